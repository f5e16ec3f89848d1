"""The printed nozzle. Its bore is the wall that the nozzle case meshes."""

import math
from functools import partial

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.core.hardware import Assembly, hole_radius
from tailrace.geometry.core.solids import Part, checked_solid, in_mm, laid_on_bed, revolved, turned
from tailrace.geometry.nozzle.thread import with_thread
from tailrace.sizing.mechanical.port import FLANGE_BOLT, Aim
from tailrace.sizing.nozzle.body import NozzleBody

_KEYS = "nozzle.exit_diameter, nozzle.joint, or the keys of the nozzle's shape"
_SMALLEST_TAPPED_RADIUS = 0.8 * MM  # for M2


def nozzle_parts(body: NozzleBody, places: list[cq.Location]) -> list[Part]:
    """Draws the nozzle, and any spear with its guide.

    Each place holds a nozzle that is drawn with its exit at the origin, pointing along +x.
    """
    drawings = {"nozzle": _nozzle} | (
        {"spear": _spear, "spear-guide": _guide} if body.bore.spear else {}
    )
    upright = turned((0, 1, 0), -90)
    return [
        laid_on_bed(name, _KEYS, checked_solid(name, _KEYS, partial(draw, body)), upright, places)
        for name, draw in drawings.items()
    ]


def lone_nozzles(body: NozzleBody, count: int) -> Assembly:
    """Places nozzles side by side, for a design with no wheel to aim at."""
    spacing = 1.2 * body.size[0] / MM
    return Assembly(
        nozzle_parts(body, [cq.Location(cq.Vector(0, n * spacing, 0)) for n in range(count)])
    )


def nozzle_places(aim: Aim, angles: list[float]) -> list[cq.Location]:
    """Returns the move from a nozzle's frame to the wheel's, for each jet's angle in rad."""
    first = cq.Location(cq.Vector(0, -aim.radius / MM, aim.level / MM))
    first *= turned((0, 1, 0), math.degrees(aim.angle))
    first *= cq.Location(cq.Vector(-aim.standoff / MM, 0, 0))
    return [turned((0, 0, 1), math.degrees(angle)) * first for angle in angles]


def _nozzle(body: NozzleBody) -> cq.Shape:
    shoulder = cq.Location(cq.Vector(-body.bore.length / MM, 0, 0))
    return with_thread(_with_flange_holes(body, revolved(body.outline())), body.joint, shoulder)


def _spear(body: NozzleBody) -> cq.Shape:
    """Draws the spear. Its stem passes the guide even when closed, and takes a threaded rod."""
    spear = body.bore.spear
    assert spear is not None
    rod, reach = spear.rod_radius, body.bore.length + body.guide_length + spear.stroke
    hole = min(rod - 0.8 * MM, 0.6 * rod)
    tapped = [(6 * hole - reach, 0.0), (6 * hole - reach, hole), (-reach, hole)]
    end = tapped if hole >= _SMALLEST_TAPPED_RADIUS else [(-reach, 0.0)]
    return revolved([*end, (-reach, rod), *spear.head]).findSolid()


def _guide(body: NozzleBody) -> cq.Shape:
    """Draws the spear's guide: a ring with three ribs and a bush.

    The pipe holds it in the socket, or else the flange's bolts do.
    """
    assert body.bore.spear is not None
    (front, entry), back = body.bore.wall()[0], -body.bore.length - body.guide_length
    outer = body.joint.narrowest_radius - body.clearance if body.joint else body.flange_radius
    hole, rib = body.bore.spear.rod_radius + body.clearance, max(0.8 * MM, 0.08 * entry)
    entry = min(entry, outer - 0.8 * MM)

    def ring(inside: float, outside: float) -> cq.Workplane:
        return revolved([(back, inside), (front, inside), (front, outside), (back, outside)])

    guide = ring(entry, outer).union(ring(hole, hole + rib))
    first, last = (hole + rib / 2) / MM, (entry + min(outer - entry, rib) / 2) / MM
    blade = cq.Workplane().box(body.guide_length / MM, last - first, rib / MM, (False, False, True))
    for turn in (0, 120, 240):
        guide = guide.union(
            blade.translate((back / MM, first, 0)).rotate((0, 0, 0), (1, 0, 0), turn)
        )
    return _with_flange_holes(body, guide)


def _with_flange_holes(body: NozzleBody, solid: cq.Workplane) -> cq.Shape:
    if body.joint is None:
        holes = cq.Workplane("YZ").pushPoints(in_mm(body.flange_bolts))
        holes = holes.circle(hole_radius(FLANGE_BOLT, body.clearance))
        solid = solid.cut(holes.extrude(4 * body.size[2] / MM, both=True))
    return solid.findSolid()
