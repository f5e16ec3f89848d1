"""The printed nozzle. Its bore is the wall that the nozzle case meshes."""

import math
from functools import partial

import cadquery as cq
import numpy as np
from numpy.typing import NDArray

from tailrace.constants import MM
from tailrace.geometry.solids import Part, laid_on_bed, sound_solid, turned
from tailrace.sizing.bore import Point
from tailrace.sizing.nozzle_body import NozzleBody
from tailrace.sizing.turgo import TurgoWheel
from tailrace.sizing.wheel import Wheel, jet_angles

_KEYS = "nozzle.exit_diameter, or the keys of the nozzle's shape"
_SMALLEST_TAPPED_RADIUS = 0.8 * MM  # for M2
FLANGE_HOLE = 5.5  # mm, for M5
WHEEL_GAP = 3 * MM


def nozzle_parts(body: NozzleBody, places: list[cq.Location]) -> list[Part]:
    """Each place holds a nozzle that is drawn with its exit at the origin, pointing along +x."""
    drawings = {"nozzle": _nozzle} | (
        {"spear": _spear, "spear-guide": _guide} if body.bore.spear else {}
    )
    upright = turned((0, 1, 0), -90)
    return [
        laid_on_bed(name, _KEYS, sound_solid(name, _KEYS, partial(draw, body)), upright, places)
        for name, draw in drawings.items()
    ]


def lone_nozzles(body: NozzleBody, count: int) -> list[Part]:
    """Nozzles with no wheel to aim at, side by side."""
    spacing = 1.2 * body.size[0] / MM
    return nozzle_parts(body, [cq.Location(cq.Vector(0, n * spacing, 0)) for n in range(count)])


def tangential_nozzles(body: NozzleBody, count: int, wheel: Wheel) -> list[Part]:
    """In the wheel's plane, as near as clears it. The first points along +x below the shaft."""
    x, radius = _outline_points(body)
    height = np.maximum(wheel.pitch_radius - radius, 0.0)
    standoff = np.max(x + np.sqrt((wheel.outer_radius + WHEEL_GAP) ** 2 - height**2))
    return _around(body, count, cq.Location(cq.Vector(-standoff / MM, -wheel.pitch_radius / MM, 0)))


def dipping_nozzles(body: NozzleBody, count: int, wheel: TurgoWheel) -> list[Part]:
    """Above the wheel at the jet's angle, as near as clears the cups and the bolts' heads."""
    (x, radius), angle = _outline_points(body), wheel.jet_angle
    highest = max(
        wheel.cup.outside.width / 2, wheel.hub.stem_thickness / 2 + wheel.hub.bolt.diameter
    )
    rise = highest + WHEEL_GAP - wheel.aim_level
    standoff = np.max(x + (rise + radius * math.cos(angle)) / math.sin(angle))
    aim = cq.Location(cq.Vector(0, -wheel.pitch_radius / MM, wheel.aim_level / MM))
    aim *= turned((0, 1, 0), math.degrees(angle)) * cq.Location(cq.Vector(-standoff / MM, 0, 0))
    return _around(body, count, aim)


def _around(body: NozzleBody, count: int, first: cq.Location) -> list[Part]:
    places = [turned((0, 0, 1), math.degrees(angle)) * first for angle in jet_angles(count)]
    return nozzle_parts(body, places)


def _outline_points(body: NozzleBody) -> NDArray[np.float64]:
    """All along the body, and the tip of any spear when it is closed."""
    outline, spear = np.array(body.outline()), body.bore.spear
    points = np.linspace(outline, np.roll(outline, 1, axis=0), 50).reshape(-1, 2)
    tip = [] if spear is None else [(spear.head[-1][0] + spear.stroke, 0.0)]
    return np.array([*points, *tip]).T


def _nozzle(body: NozzleBody) -> cq.Shape:
    return _with_flange_holes(body, _revolved(body.outline()))


def _spear(body: NozzleBody) -> cq.Shape:
    """Its stem reaches through the guide even when closed, and is bored for a threaded rod."""
    spear = body.bore.spear
    assert spear is not None
    rod, reach = spear.rod_radius, body.bore.length + body.guide_length + spear.stroke
    hole = min(rod - 0.8 * MM, 0.6 * rod)
    tapped = [(6 * hole - reach, 0.0), (6 * hole - reach, hole), (-reach, hole)]
    end = tapped if hole >= _SMALLEST_TAPPED_RADIUS else [(-reach, 0.0)]
    return _revolved([*end, (-reach, rod), *spear.head]).findSolid()


def _guide(body: NozzleBody) -> cq.Shape:
    """A ring with three ribs and a bush. The pipe holds it in the socket, or the flange's bolts."""
    assert body.bore.spear is not None
    (front, entry), back = body.bore.wall()[0], -body.bore.length - body.guide_length
    outer = body.flange_radius if body.pipe_outer_diameter is None else body.pipe_outer_diameter / 2
    hole, rib = body.bore.spear.rod_radius + body.clearance, max(0.8 * MM, 0.08 * entry)

    def ring(inside: float, outside: float) -> cq.Workplane:
        return _revolved([(back, inside), (front, inside), (front, outside), (back, outside)])

    guide = ring(entry, outer).union(ring(hole, hole + rib))
    first, last = (hole + rib / 2) / MM, (entry + min(outer - entry, rib) / 2) / MM
    blade = cq.Workplane().box(body.guide_length / MM, last - first, rib / MM, (False, False, True))
    for turn in (0, 120, 240):
        guide = guide.union(
            blade.translate((back / MM, first, 0)).rotate((0, 0, 0), (1, 0, 0), turn)
        )
    return _with_flange_holes(body, guide)


def _revolved(outline: list[Point]) -> cq.Workplane:
    section = cq.Workplane().polyline([(x / MM, radius / MM) for x, radius in outline]).close()
    return section.revolve(360, (0, 0, 0), (1, 0, 0))


def _with_flange_holes(body: NozzleBody, solid: cq.Workplane) -> cq.Shape:
    if body.pipe_outer_diameter is None:
        holes = cq.Workplane("YZ").polarArray(body.flange_bolt_radius / MM, 45, 360, 4)
        solid = solid.cut(holes.circle(FLANGE_HOLE / 2).extrude(4 * body.size[2] / MM, both=True))
    return solid.findSolid()
