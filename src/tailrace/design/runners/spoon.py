"""The keys of a spoon wheel."""

from typing import Annotated, Literal

from tailrace.design.fields import ANY_CASE, quantity
from tailrace.design.runners.cups import CupTurbine
from tailrace.reading.units import LENGTH


class SpoonTurbine(CupTurbine):
    """The [turbine] of a spoon wheel. Cup sizes are inside ones, as a spoon is measured."""

    type: Annotated[Literal["spoon"], ANY_CASE] = "spoon"
    cup_depth: Annotated[float, quantity(LENGTH, "1 mm", "0.5 m")] | None = None


KEYS = SpoonTurbine
