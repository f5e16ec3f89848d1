"""The cuts by which plastic grips a shaft: its bore, and a set screw with its nut."""

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.core.hardware import Fastener, hole_radius
from tailrace.sizing.mechanical.coupling import Collar
from tailrace.standards.hardware import ShaftEnd


def shaft_shape(shaft: ShaftEnd, clearance: float, low: float, high: float) -> cq.Workplane:
    """Draws a shaft or its bore along z, between levels in mm. A flat faces +x, a key +y."""
    radius, play = shaft.diameter / MM / 2, clearance / MM
    base = cq.Workplane(origin=(0, 0, low))
    shape = base.circle(radius + play).extrude(high - low)
    if shaft.form == "d-flat":
        beyond = base.center(2 * radius - shaft.flat / MM + play, 0).rect(2 * radius, 4 * radius)
        return shape.cut(beyond.extrude(high - low))
    if shaft.form == "keyed":
        width, depth = (side / MM for side in shaft.keyway)
        top = radius + depth + play
        return shape.union(base.center(0, top / 2).rect(width + 2 * play, top).extrude(high - low))
    return shape


def set_screw_cut(collar: Collar, clearance: float, end: float, inwards: int) -> cq.Workplane:
    """Draws the set screw's hole and its nut's slot, to cut from a collar.

    The nut drops into a slot from the collar's end, at z = `end` mm.
    """
    screw, play, level = collar.screw, clearance / MM, _level(collar, end, inwards)
    hole = cq.Workplane("YZ", origin=(0, 0, level)).circle(hole_radius(screw, clearance))
    x = (collar.shaft.diameter + screw.diameter + screw.nut_height) / MM / 2 + play
    deep, wide = (side / MM + 2 * play for side in (screw.nut_height, screw.nut_width))
    floor = level + inwards * (screw.nut_corners / MM / 2 + play)
    slot = cq.Workplane(origin=(x, 0, floor)).rect(deep, wide).extrude(end - floor - inwards)
    return hole.extrude(collar.radius / MM + 1).union(slot)


def set_screw(collar: Collar, part: str, end: float, inwards: int) -> Fastener:
    """Places a set screw from the shaft outwards, long enough to pass its nut."""
    shaft, screw = collar.shaft, collar.screw
    start = (shaft.diameter / 2 - shaft.flat) / MM, 0.0, _level(collar, end, inwards)
    grip = (shaft.flat + screw.diameter + screw.nut_height) / MM
    return Fastener("set screw", screw, start, (1.0, 0.0, 0.0), grip, (part,), turns=True)


def _level(collar: Collar, end: float, inwards: int) -> float:
    return end + inwards * min(collar.length / 2, 1.2 * collar.screw.nut_corners) / MM
