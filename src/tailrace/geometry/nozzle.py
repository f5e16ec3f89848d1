"""The printed nozzle. Its bore is the wall that the nozzle case meshes."""

import math

import cadquery as cq
import numpy as np
from numpy.typing import NDArray

from tailrace.constants import MM
from tailrace.geometry.solids import Part, laid_on_bed, sound_solid, turned
from tailrace.sizing.nozzle_body import NozzleBody
from tailrace.sizing.turgo import TurgoWheel
from tailrace.sizing.wheel import Wheel, jet_angles

_KEYS = "nozzle.exit_diameter, nozzle.length or nozzle.cone_angle"
FLANGE_HOLE = 5.5  # mm, for M5
WHEEL_GAP = 3 * MM


def nozzle_part(body: NozzleBody, places: list[cq.Location]) -> Part:
    """Each place holds a nozzle that is drawn with its exit at the origin, pointing along +x."""
    solid = sound_solid("nozzle", _KEYS, lambda: _nozzle(body))
    return laid_on_bed("nozzle", _KEYS, solid, turned((0, 1, 0), -90), places)


def lone_nozzles(body: NozzleBody, count: int) -> Part:
    """Nozzles with no wheel to aim at, side by side."""
    spacing = 1.2 * body.size[0] / MM
    return nozzle_part(body, [cq.Location(cq.Vector(0, n * spacing, 0)) for n in range(count)])


def tangential_nozzles(body: NozzleBody, count: int, wheel: Wheel) -> Part:
    """In the wheel's plane, as near as clears it. The first points along +x below the shaft."""
    x, radius = _outline_points(body)
    height = np.maximum(wheel.pitch_radius - radius, 0.0)
    standoff = np.max(x + np.sqrt((wheel.outer_radius + WHEEL_GAP) ** 2 - height**2))
    return _around(body, count, cq.Location(cq.Vector(-standoff / MM, -wheel.pitch_radius / MM, 0)))


def dipping_nozzles(body: NozzleBody, count: int, wheel: TurgoWheel) -> Part:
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


def _around(body: NozzleBody, count: int, first: cq.Location) -> Part:
    places = [turned((0, 0, 1), math.degrees(angle)) * first for angle in jet_angles(count)]
    return nozzle_part(body, places)


def _outline_points(body: NozzleBody) -> NDArray[np.float64]:
    outline = np.array(body.outline())
    return np.asarray(np.linspace(outline, np.roll(outline, 1, axis=0), 50).reshape(-1, 2).T)


def _nozzle(body: NozzleBody) -> cq.Shape:
    outline = [(x / MM, radius / MM) for x, radius in body.outline()]
    nozzle = cq.Workplane().polyline(outline).close().revolve(360, (0, 0, 0), (1, 0, 0))
    if body.pipe_outer_diameter is None:
        holes = cq.Workplane("YZ").polarArray(body.flange_bolt_radius / MM, 45, 360, 4)
        nozzle = nozzle.cut(holes.circle(FLANGE_HOLE / 2).extrude(-2 * body.cone.length / MM))
    return nozzle.findSolid()
