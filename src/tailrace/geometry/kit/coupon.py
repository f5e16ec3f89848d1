"""A small test print that shows which clearance a printer needs."""

from functools import cache

import cadquery as cq

from tailrace.geometry.core.solids import Part, checked_solid, laid_on_bed

CLEARANCES = (0.05, 0.1, 0.15, 0.2, 0.3, 0.4)  # mm, on the radius
GAUGE = 8.0  # mm: a drill's shank
_HEIGHT, _CELL = 5.0, 15.0


def coupon() -> Part:
    """Draws the test print: a hole for each clearance, numbered by the notches beside it."""
    keys = "printer.bed"
    return laid_on_bed("coupon", keys, checked_solid("coupon", keys, _draw), cq.Location(), [])


@cache
def _draw() -> cq.Shape:
    block = cq.Workplane().rect(3 * _CELL, 2 * _CELL).extrude(_HEIGHT)
    for index, clearance in enumerate(CLEARANCES):
        x, side = (index % 3 - 1) * _CELL, 1 if index < 3 else -1
        hole = cq.Workplane().center(x, side * (_CELL / 2 - 0.5)).circle(GAUGE / 2 + clearance)
        marks = [(x + 2.2 * (mark - index / 2), side * _CELL) for mark in range(index + 1)]
        notches = cq.Workplane().pushPoints(marks).rect(1.0, 2.0)
        block = block.cut(hole.extrude(_HEIGHT)).cut(notches.extrude(_HEIGHT))
    return block.findSolid()
