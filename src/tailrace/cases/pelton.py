"""The Pelton's passage: three half buckets, with a symmetry plane through their splitters."""

import math

from tailrace.cases.impact import JetInflow
from tailrace.cases.passage import Passage
from tailrace.geometry.bowls import bowls, bucket_place
from tailrace.options import CfdOptions, Quality
from tailrace.sizing.pelton import PeltonRunner
from tailrace.sizing.wheel import Inflow

CELLS_ACROSS_JET: dict[Quality, int] = {"draft": 9, "standard": 14, "fine": 20}
_WETTED_PATH = 2.5  # the water's way through a bucket, in jet diameters
_LONGEST_DRAINING = 0.8  # any further, and the mesh would turn out of the jet
_HEAD_START = 2.0  # the last water arrives about this many before the tip leaves the jet


def pelton_passage(runner: PeltonRunner, jets: Inflow, options: CfdOptions) -> Passage:
    """From just before the leading bucket touches the jet, until the middle one has drained."""
    shape, radius, jet = runner.bucket, runner.pitch_radius, jets.diameter
    cell, outer = jet / options.cells(CELLS_ACROSS_JET), runner.outer_radius + 0.3 * jet
    tip_radius, tip_angle = shape.tip(radius)
    touching = math.acos((radius - 0.6 * jet) / tip_radius)
    bucket_speed = runner.speed * radius
    draining = _WETTED_PATH * bucket_speed / (jets.velocity - bucket_speed) - _HEAD_START
    drained = min(max(draining, 0.0), _LONGEST_DRAINING) * jet / radius
    lean = abs(math.sin(shape.tilt)) * shape.length / 2
    return Passage(
        wheel=runner,
        blade=bowls(shape, runner.notch_angle).moved(bucket_place(runner, 0.0)),
        jet=JetInflow(jet, jets.velocity, radius, cell, start=-2 * outer, front=2 * outer),
        cell=cell,
        angles=(-touching - tip_angle - runner.pitch_angle, touching - tip_angle + drained),
        reach=((0.6 * jet + lean) / radius, (shape.depth + shape.wall + 0.4 * jet + lean) / radius),
        radii=(shape.radial_extent(radius)[0] - 0.25 * jet, outer),
        levels=(0.0, shape.width / 2 + shape.wall + 0.4 * jet),
        sides=("atmosphere", "midplane", "atmosphere"),
        share=0.5,
    )
