"""Meshes a cross-flow section with gmsh: the rotor, the nozzle, and the air around the runner.

The three are meshed apart, and meet on the sliding interface at the casing's radius.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

import gmsh
import numpy as np

from tailrace.cases.mesh.gmsh_session import gmsh_session
from tailrace.cases.mesh.planar_mesh import Edge, PlanarMesh
from tailrace.sizing.runners.crossflow.section import Point, Section, polar

_AIR_RADIUS = 1.35  # in runner radii
_FAR_CELL_RATIO = 2.2  # cells away from the blades, over those at them


class _Outline:
    """Draws closed loops, in units of the cell size, and remembers each curve's patch."""

    def __init__(self, cell: float) -> None:
        self.cell = cell
        self.patches: dict[str, list[int]] = {}

    def point(self, point: Point, size: float = 1.0) -> int:
        return int(gmsh.model.geo.addPoint(point[0] / self.cell, point[1] / self.cell, 0, size))

    def curve(self, patch: str, *points: int) -> int:
        draw = gmsh.model.geo
        curve = draw.addLine(*points) if len(points) == 2 else draw.addSpline(list(points))
        self.patches.setdefault(patch, []).append(curve)
        return int(curve)

    def arc(
        self, patch: str, start: int, end: int, radius: float, *angles: float, size: float = 1.0
    ) -> list[int]:
        """Draws an arc about the origin, between two points at the given angles.

        It is drawn in three pieces, since gmsh needs each to be under half a turn.
        """
        between = [
            self.point(polar(radius, a), size) for a in np.linspace(angles[0], angles[1], 4)[1:-1]
        ]
        centre = self.point((0, 0))
        arcs = [
            gmsh.model.geo.addCircleArc(a, centre, b) for a, b in pairwise([start, *between, end])
        ]
        self.patches.setdefault(patch, []).extend(arcs)
        return arcs

    def circle(self, patch: str, radius: float, size: float) -> list[int]:
        start = self.point((radius, 0), size)
        return self.arc(patch, start, start, radius, 0, 2 * math.pi, size=size)


def section_mesh(section: Section, cell: float) -> PlanarMesh:
    """Meshes the section, mostly in quadrilaterals, of about `cell` m at the blades."""
    with gmsh_session({"RecombineAll": 1, "RecombinationAlgorithm": 0, "Smoothing": 10}):
        outline = _Outline(cell)
        # Nozzle and air share their corners, or the interface would miss the faces beside them.
        lip, tip = outline.point(section.lower_lip), outline.point(section.back_wall()[-1])
        stator = [draw(outline, section, lip, tip) for draw in (_nozzle, _air)]
        regions = [_rotor(outline, section), *stator]
        surfaces = [
            gmsh.model.geo.addPlaneSurface([gmsh.model.geo.addCurveLoop(loop) for loop in loops])
            for loops in regions
        ]
        gmsh.model.geo.synchronize()
        gmsh.model.mesh.generate(2)
        return _read_mesh(surfaces, outline)


def _rotor(outline: _Outline, section: Section) -> list[list[int]]:
    shaft = section.shaft_diameter / 2
    loops = [
        outline.circle("rotorSlide", section.casing_radius, 1.0),
        outline.circle("rotor", shaft, min(_FAR_CELL_RATIO, shaft / outline.cell / 2)),
    ]
    for index in range(section.blade_count):
        p = [outline.point(point) for point in section.blade(index)]
        pieces = (p[0:2], p[1:4], p[3:5], p[4:6], p[5:8], (p[7], p[0]))
        loops.append([outline.curve("rotor", *piece) for piece in pieces])
    return loops


def _nozzle(outline: _Outline, section: Section, lip: int, tip: int) -> list[list[int]]:
    spiral, (_, floor) = section.back_wall(), section.lower_lip
    low, high = (
        outline.point((section.channel_start, y), _FAR_CELL_RATIO) for y in (floor, spiral[0][1])
    )
    back = [*(outline.point(point, (1 + _FAR_CELL_RATIO) / 2) for point in spiral[:-1]), tip]
    opening = _angle(spiral[-1]), _angle(section.lower_lip)
    return [
        [
            outline.curve("inlet", low, high),
            outline.curve("nozzle", high, back[0]),
            outline.curve("nozzle", *back),
            *outline.arc("statorSlide", back[-1], lip, section.casing_radius, *opening),
            outline.curve("nozzle", lip, low),
        ]
    ]


def _air(outline: _Outline, section: Section, lip: int, tip: int) -> list[list[int]]:
    far, tip_point = _AIR_RADIUS * section.radius, section.back_wall()[-1]
    floor = section.lower_lip[1]
    first, last = _angle(tip_point), 2 * math.pi + _angle(section.lower_lip)
    far_last = 2 * math.pi + math.asin(floor / far)
    far_tip, far_lip = (
        outline.point(polar(far, angle), _FAR_CELL_RATIO) for angle in (first, far_last)
    )
    return [
        [
            *outline.arc("statorSlide", tip, lip, section.casing_radius, first, last),
            outline.curve("nozzle", lip, far_lip),
            *outline.arc(
                "atmosphere", far_lip, far_tip, far, far_last, first, size=_FAR_CELL_RATIO
            ),
            outline.curve("atmosphere", far_tip, tip),
        ]
    ]


def _angle(point: Point) -> float:
    return math.atan2(point[1], point[0]) % (2 * math.pi)


def _elements(dimension: int, tag: int) -> list[list[int]]:
    _, tags, nodes = gmsh.model.mesh.getElements(dimension, tag)
    return [row for t, n in zip(tags, nodes, strict=True) for row in n.reshape(len(t), -1).tolist()]


def _read_mesh(surfaces: Sequence[int], outline: _Outline) -> PlanarMesh:
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    place = dict(
        zip(tags.tolist(), (coordinates.reshape(-1, 3)[:, :2] * outline.cell).tolist(), strict=True)
    )
    regions = [_elements(2, surface) for surface in surfaces]
    used = sorted({node for region in regions for cell in region for node in cell})
    index = {node: number for number, node in enumerate(used)}

    def anticlockwise(cell: list[int]) -> list[int]:
        corners = [place[node] for node in cell]
        area = sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([*corners, corners[0]]))
        return [index[node] for node in (cell if area > 0 else cell[::-1])]

    patches: dict[str, list[Edge]] = {
        name: [(index[a], index[b]) for curve in curves for a, b in _elements(1, curve)]
        for name, curves in outline.patches.items()
    }
    cells = [anticlockwise(cell) for region in regions for cell in region]
    points = [(place[node][0], place[node][1]) for node in used]
    rotor, nozzle = len(regions[0]), len(regions[1])
    zones = {"rotor": range(rotor), "nozzle": range(rotor, rotor + nozzle)}
    return PlanarMesh(points, cells, zones, patches)
