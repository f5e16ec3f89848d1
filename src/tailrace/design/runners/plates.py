"""The keys that flat-blade and V-blade runners share."""

from typing import Annotated

from tailrace.design.fields import number, quantity
from tailrace.design.nozzle import ROUND_JET_KEYS
from tailrace.design.turbine import BladeThickness, OuterDiameter, Turbine, Width
from tailrace.reading.units import ANGLE


class PlateTurbine(Turbine):
    """The [turbine] of plates on a drum. `hub_ratio` is its diameter over the runner's."""

    DIAMETER_KEY = "outer_diameter"
    OTHER_KEYS = frozenset(ROUND_JET_KEYS)

    outer_diameter: OuterDiameter | None = None
    width: Width | None = None
    blade_thickness: BladeThickness | None = None
    hub_ratio: Annotated[float, number(0.2, 0.85)] | None = None
    twist: Annotated[float, quantity(ANGLE, "-60 deg", "60 deg")] | None = None
