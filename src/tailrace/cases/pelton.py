"""The rotating Pelton case: three half buckets pass through one jet.

The wheel turns about +z. An angle is zero where a radius meets the jet squarely, on -y.
"""

import math
from dataclasses import dataclass

from tailrace.cases.case import Case, Clock, Vector, check_cell_count, render_case
from tailrace.cases.impact import COURANT, MESH_STEPS, WALLS, JetInflow
from tailrace.geometry.bowls import bowls, bucket_place
from tailrace.geometry.triangles import surface_in_metres
from tailrace.options import Quality
from tailrace.sizing.nozzle import Jets
from tailrace.sizing.pelton import PeltonRunner

CELLS_ACROSS_JET: dict[Quality, int] = {"draft": 9, "standard": 14, "fine": 20}
_WRITES_PER_PITCH = 12
_TRAVEL_PER_WRITE = 0.25  # at most, in jet diameters; the balances are sampled at the writes
_WETTED_PATH = 2.5  # the water's way through a bucket, in jet diameters
_LONGEST_DRAINING = 0.8  # any further, and the mesh would turn out of the jet
_HEAD_START = 2.0  # the last water arrives about this many before the tip leaves the jet


@dataclass(frozen=True)
class Passage:
    """The middle bucket's way through the jet, as the angles of its origin in rad."""

    start: float
    end: float


def passage(runner: PeltonRunner, jets: Jets) -> Passage:
    """From just before the leading bucket touches the jet, until the middle one has drained."""
    radius, jet = runner.pitch_radius, jets.diameter
    tip_radius, tip_angle = runner.bucket.tip(radius)
    touching = math.acos((radius - 0.6 * jet) / tip_radius)
    start = -touching - tip_angle - runner.pitch_angle
    bucket_speed = runner.speed * radius
    draining = _WETTED_PATH * bucket_speed / (jets.velocity - bucket_speed) - _HEAD_START
    return Passage(
        start, touching - tip_angle + min(max(draining, 0.0), _LONGEST_DRAINING) * jet / radius
    )


def runner_case(runner: PeltonRunner, jets: Jets, quality: Quality, cores: int) -> Case:
    """The leading and trailing buckets cut the jet and splash as the rest of the wheel would."""
    shape, radius, jet = runner.bucket, runner.pitch_radius, jets.diameter
    cell = jet / CELLS_ACROSS_JET[quality]
    way, pitch = passage(runner, jets), runner.pitch_angle

    inner = shape.radial_extent(radius)[0] - 0.25 * jet
    outer = runner.outer_radius + 0.3 * jet
    height = shape.width / 2 + shape.wall + 0.4 * jet
    lean = abs(math.sin(shape.tilt)) * shape.length / 2
    # A whole number of cells to the pitch gives the three buckets the same mesh.
    step = pitch / math.ceil(pitch * radius / cell)
    behind = math.ceil((pitch + (0.6 * jet + lean) / radius) / step)
    ahead = math.ceil((pitch + (shape.depth + shape.wall + 0.4 * jet + lean) / radius) / step)
    first, last = way.start - behind * step, way.start + ahead * step
    divisions = (math.ceil((outer - inner) / cell), behind + ahead, math.ceil(height / cell))
    check_cell_count(math.prod(divisions), "Use a lower --quality, or raise turbine.blade_count.")

    middle, levels = (first + last) / 2, (0.0, height)
    corners = ((inner, first), (outer, first), (outer, last), (inner, last))
    values = {
        "cores": cores,
        "mesh_steps": MESH_STEPS,
        "walls": WALLS,
        "wall_level": 0,
        "jet_patches": ("rim", "behind"),
        "jet": JetInflow(jet, jets.velocity, radius, cell, start=-2 * outer, front=2 * outer),
        "speed": runner.speed,
        "vertices": [_point(r, angle, z) for z in levels for r, angle in corners],
        "arcs": [
            (4 * level + start, 4 * level + end, _point(r, middle, z))
            for level, z in enumerate(levels)
            for start, end, r in ((0, 3, inner), (1, 2, outer))
        ],
        "divisions": divisions,
        "point_in_fluid": _point(radius, middle, height - 0.37 * cell),
    }
    interval = min(pitch / _WRITES_PER_PITCH, _TRAVEL_PER_WRITE * jet / radius) / runner.speed
    writes = math.ceil((way.end - way.start) / runner.speed / interval)
    clock = Clock(writes * interval, interval, 0.2 * cell / jets.velocity, COURANT)
    bucket = bowls(shape, runner.notch_angle)
    surfaces = {
        wall: surface_in_metres(bucket.moved(bucket_place(runner, way.start + (1 - place) * pitch)))
        for place, wall in enumerate(WALLS)
    }
    return render_case("runner", ("impact", "runner"), clock, values, surfaces)


def _point(radius: float, angle: float, z: float) -> Vector:
    return radius * math.sin(angle), -radius * math.cos(angle), z
