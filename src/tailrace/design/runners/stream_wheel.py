"""The keys of a stream wheel."""

from typing import Annotated, Literal

from tailrace.design.fields import ANY_CASE, number, quantity
from tailrace.design.turbine import BladeThickness, PitchDiameter, Turbine, Width
from tailrace.reading.units import LENGTH


class StreamWheelTurbine(Turbine):
    """The [turbine] of a paddle wheel in a flat stream.

    `speed_ratio` is the blades' speed over the water's.
    """

    type: Annotated[Literal["stream-wheel"], ANY_CASE] = "stream-wheel"
    pitch_diameter: PitchDiameter | None = None
    width: Width | None = None
    blade_thickness: BladeThickness | None = None
    blade_depth: Annotated[float, quantity(LENGTH, "5 mm", "1.5 m")] | None = None
    speed_ratio: Annotated[float, number(0.1, 0.7)] | None = None

    @property
    def fixes_speed(self) -> bool:
        """Whether the design gives the speed, directly or by its ratio to the water's."""
        return self.speed is not None or self.speed_ratio is not None


KEYS = StreamWheelTurbine
