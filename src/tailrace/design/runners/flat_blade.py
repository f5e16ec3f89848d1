"""The keys of a flat-blade runner."""

from typing import Annotated, Literal

from tailrace.design.fields import ANY_CASE
from tailrace.design.runners.plates import PlateTurbine


class FlatBladeTurbine(PlateTurbine):
    """Each blade is one flat plate."""

    type: Annotated[Literal["flat-blade"], ANY_CASE] = "flat-blade"


KEYS = FlatBladeTurbine
