"""A part to print, and the check that a CAD operation gave one sound solid."""

from collections.abc import Callable
from dataclasses import dataclass

import cadquery as cq

from tailrace.constants import MM
from tailrace.errors import InputError

_FLAT = 0.8  # where a shaft's flat lies, as a share of its radius


@dataclass(frozen=True)
class Part:
    """`solid` is in mm and lies as it prints. Each location puts one copy into the assembly."""

    name: str
    solid: cq.Shape
    locations: tuple[cq.Location, ...]
    keys: str  # the design keys that shape it, for messages


def sound_solid(name: str, keys: str, draw: Callable[[], cq.Shape]) -> cq.Shape:
    """What `draw` returns, if that is one valid solid."""
    try:
        solids = draw().Solids()
    except Exception as error:  # Open CASCADE's errors share no base class
        fault = f"the CAD kernel stopped with {type(error).__name__}"
    else:
        if len(solids) == 1 and solids[0].isValid() and solids[0].Volume() > 0:
            return solids[0]
        fault = "it is not a valid solid" if len(solids) == 1 else f"it has {len(solids)} pieces"
    raise InputError(f"The {name} cannot be built: {fault}. Change {keys}.")


def laid_on_bed(
    name: str, keys: str, solid: cq.Shape, turn: cq.Location, places: list[cq.Location]
) -> Part:
    """Turns a solid for printing and centres it on z = 0. `places` hold copies of it as drawn."""
    box = solid.moved(turn).BoundingBox()
    to_bed = cq.Location(cq.Vector(-box.center.x, -box.center.y, -box.zmin)) * turn
    return Part(name, solid.moved(to_bed), tuple(p * to_bed.inverse for p in places), keys)


def turned(axis: tuple[float, float, float], degrees: float) -> cq.Location:
    """A rotation about an axis through the origin."""
    return cq.Location(cq.Vector(), cq.Vector(*axis), degrees)


def flatted_shaft(diameter: float, clearance: float, reach: float) -> cq.Workplane:
    """The hole for a shaft with a flat, `reach` either way along z. Takes m, and gives mm."""
    shaft, play = diameter / MM / 2, clearance / MM
    past_flat = cq.Workplane().center(_FLAT * shaft + play + shaft, 0).rect(2 * shaft, 4 * shaft)
    hole = cq.Workplane().circle(shaft + play).extrude(reach / MM, both=True)
    return hole.cut(past_flat.extrude(reach / MM, both=True))
