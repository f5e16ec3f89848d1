"""The keys of a flat-blade runner."""

from typing import Annotated, Literal

from tailrace.design.fields import ANY_CASE
from tailrace.design.runners.plates import PlateTurbine


class FlatBladeTurbine(PlateTurbine):
    """The [turbine] of a runner whose blades are each one flat plate."""

    type: Annotated[Literal["flat-blade"], ANY_CASE] = "flat-blade"


KEYS = FlatBladeTurbine
