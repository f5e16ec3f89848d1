"""The printed cross-flow turbine around its runner: nozzle, transition, housing and side plates."""

import math
from collections.abc import Callable

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.core.hardware import UP, Assembly, Fastener, hole_radius
from tailrace.geometry.core.solids import Part, checked_solid, in_mm, laid_on_bed, revolved, turned
from tailrace.geometry.kit.coupon import coupon
from tailrace.geometry.kit.drive_end import shaft_assembly, with_generator_mount
from tailrace.geometry.nozzle.thread import with_thread
from tailrace.geometry.runners.crossflow import KEYS
from tailrace.sizing.mechanical.shaft import Shaft
from tailrace.sizing.runners.crossflow.casing import LUG_RADIUS, ROD, SHOULDER, Casing
from tailrace.sizing.runners.crossflow.section import Point, polar

_LUG, _SHOULDER = LUG_RADIUS / MM, SHOULDER / MM
_SLEEVE = 12.0  # mm: the transition's grip
_SEAL = math.radians(12)  # how far the nozzle's tip follows the rim


def crossflow_kit(runner: Assembly, casing: Casing, shaft: Shaft) -> Assembly:
    """Assembles the runner, its casing and its shaft. The corner bolts hold any mount too."""
    outside = (casing.half_width + casing.wall) / MM
    corners, beside_nozzle = (
        [
            Fastener(
                "bolt", ROD, (x, y, -outside), UP, 2 * outside, ("back-plate", name, "front-plate")
            )
            for x, y in in_mm(centres)
        ]
        for name, centres in (("housing", casing.housing_bolts), ("nozzle", casing.nozzle_bolts))
    )
    return (
        runner
        + Assembly(_casing_parts(casing), beside_nozzle)
        + shaft_assembly(shaft, casing.rotor.clearance)
        + with_generator_mount(shaft, corners, casing.rotor.clearance)
        + Assembly([coupon()])
    )


def _casing_parts(casing: Casing) -> list[Part]:
    """Draws the casing's parts. The runner turns about +z, and water arrives from +x."""
    here = cq.Location()

    def part(
        name: str,
        draw: Callable[[Casing], cq.Shape],
        turn: cq.Location = here,
    ) -> Part:
        return laid_on_bed(
            name, KEYS, checked_solid(name, KEYS, lambda: draw(casing)), turn, [here]
        )

    return [
        part("nozzle", _nozzle, turned((0, 1, 0), 90)),
        part("transition", _transition, turned((0, 1, 0), 90)),
        part("housing", _housing),
        part("back-plate", lambda c: _side_plate(c).mirror("XY"), turned((1, 0, 0), 180)),
        part("front-plate", _side_plate),
    ]


def _posts(casing: Casing, centres: list[Point], radius: float) -> cq.Workplane:
    posts = cq.Workplane().pushPoints(in_mm(centres)).circle(radius)
    return posts.extrude(casing.half_width / MM, both=True)


def _channel_end(casing: Casing) -> float:
    """Returns the x in mm at which the nozzle, past the side plates, meets the transition."""
    return casing.room[0] / MM + _LUG + 1 + _SLEEVE


def _nozzle(casing: Casing) -> cq.Shape:
    section, wall, end = casing.turbine.section, casing.wall / MM, _channel_end(casing)
    floor, roof = section.lower_lip[1] / MM, section.throat_top[1] / MM
    inner, outer = in_mm(section.back_wall()), in_mm(section.back_wall(casing.wall))
    past_tip = section.entry_start + section.entry_arc + _SEAL
    seal = polar(section.casing_radius / MM + wall, past_tip)

    body = cq.Workplane().polyline(
        [(0, 0), (0, floor - wall), (end, floor - wall), (end, roof + wall)]
    )
    body = (
        body.lineTo(outer[0][0], roof + wall)
        .spline(outer[1:], includeCurrent=True)
        .lineTo(*seal)
        .close()
    )
    body = body.extrude(casing.half_width / MM, both=True).union(
        _posts(casing, casing.nozzle_bolts, _LUG)
    )
    # The channel runs on into the runner's room, so that its walls cross the rim cleanly.
    beyond = 2 * inner[-1][0] - inner[-2][0], 2 * inner[-1][1] - inner[-2][1]
    channel = cq.Workplane().polyline(
        [(0, 0), (0, floor), (end + 1, floor), (end + 1, roof), inner[0]]
    )
    channel = channel.spline([*inner[1:], beyond], includeCurrent=True).close()
    return (
        body.cut(channel.extrude(casing.rotor.blade_length / MM / 2, both=True))
        .cut(_posts(casing, [(0, 0)], section.casing_radius / MM))
        .cut(_posts(casing, casing.nozzle_bolts, hole_radius(ROD, casing.rotor.clearance)))
        .findSolid()
    )


def _transition(casing: Casing) -> cq.Shape:
    section, wall, play = casing.turbine.section, casing.wall / MM, casing.rotor.clearance / MM
    throat, width, bore = (
        side / MM for side in (section.throat, casing.rotor.blade_length, casing.joint.bore)
    )
    start, middle = _channel_end(casing), section.lower_lip[1] / MM + throat / 2
    # No wall leans more than about 20° from the flow.
    end = start + max(1.4 * max(abs(bore - throat), abs(bore - width)), bore / 2)
    socket = casing.joint.wetted_radius / MM
    grip = throat + 2 * (wall + play), 2 * (casing.half_width / MM + play)
    outside = grip[0] + 2 * wall, grip[1] + 2 * wall

    def at(x: float) -> cq.Workplane:
        return cq.Workplane("YZ", origin=(x, middle, 0))

    def duct(sides: tuple[float, float], radius: float) -> cq.Solid:
        # Both outlines start at a corner and have four edges, so the loft does not twist.
        rim = [
            cq.Vector(end, middle, 0) + cq.Vector(0, *polar(radius, math.pi / 4 * n))
            for n in range(1, 10)
        ]
        arcs = [cq.Edge.makeThreePointArc(*rim[n : n + 3]) for n in range(0, 8, 2)]
        signs = ((1, 1), (-1, 1), (-1, -1), (1, -1))
        corners = [(start, middle + y * sides[0] / 2, z * sides[1] / 2) for y, z in signs]
        return cq.Solid.makeLoft(
            [cq.Wire.makePolygon(corners, close=True), cq.Wire.assembleEdges(arcs)], ruled=True
        )

    sleeve = at(start).rect(*outside).rect(*grip).extrude(-_SLEEVE)
    shoulder = cq.Location(cq.Vector(end, middle, 0)) * turned((0, 0, 1), 180)
    cuff = revolved(casing.joint.outline(casing.wall)).findSolid().moved(shoulder)
    body = duct(outside, socket + wall).cut(duct((throat, width), bore / 2))
    return body.fuse(sleeve.findSolid(), with_thread(cuff, casing.joint, shoulder), tol=1e-4)


def _plate_outline(casing: Casing, z: float, margin: float) -> cq.Workplane:
    side, floor, roof = (length / MM for length in casing.room)
    return cq.Workplane(origin=(0, (roof + floor) / 2, z)).rect(
        2 * (side + margin), roof - floor + 2 * margin
    )


def _housing(casing: Casing) -> cq.Shape:
    section, half, play = (
        casing.turbine.section,
        casing.half_width / MM,
        casing.rotor.clearance / MM,
    )
    side, floor, _ = (length / MM for length in casing.room)
    frame = _plate_outline(casing, -half, _LUG).extrude(2 * half)
    frame = frame.cut(_plate_outline(casing, -half, _LUG / 2).extrude(2 * half))
    frame = frame.union(_posts(casing, casing.housing_bolts, _LUG - 0.5))
    low, height = (section.lower_lip[1] - casing.wall) / MM, (section.throat + 2 * casing.wall) / MM
    for_nozzle = cq.Solid.makeBox(
        4 * _LUG, height + 2 * play, 4 * half, (side - 2 * _LUG, low - play, -2 * half)
    )
    # One thin bar stays along the drain, to hold the walls together.
    drain = cq.Solid.makeBox(
        2 * (side - _LUG), 2 * _LUG, 2 * half, (_LUG - side, floor - 2 * _LUG, 3 - half)
    )
    holes = _posts(casing, casing.housing_bolts, hole_radius(ROD, casing.rotor.clearance))
    return frame.cut(for_nozzle).cut(drain).cut(holes).findSolid()


def _side_plate(casing: Casing) -> cq.Shape:
    face, wall = casing.half_width / MM, casing.wall / MM
    seat = (casing.bearing.diameter + casing.rotor.clearance) / MM / 2
    depth = casing.seat_depth / MM
    inner_face = cq.Workplane(origin=(0, 0, face))
    bolts = in_mm(casing.housing_bolts + casing.nozzle_bolts)
    return (
        _plate_outline(casing, face, _LUG)
        .extrude(wall)
        .union(inner_face.circle(seat + wall).extrude(depth))
        .cut(inner_face.workplane(offset=_SHOULDER).circle(seat).extrude(depth))
        .cut(inner_face.circle(seat - 2).extrude(depth))
        .cut(
            inner_face.pushPoints(bolts)
            .circle(hole_radius(ROD, casing.rotor.clearance))
            .extrude(depth)
        )
        .findSolid()
    )
