"""The Pelton's passage: a pair of half buckets, with a symmetry plane through their splitters."""

import math

import numpy as np

from tailrace.cases.impact import JetInflow
from tailrace.cases.runners.passage import Passage
from tailrace.design.options import CfdOptions, Quality
from tailrace.geometry.runners.bowls import bowls, bucket_place
from tailrace.sizing.runners.pelton import PeltonRunner
from tailrace.sizing.runners.wheel import Inflow

CELLS_ACROSS_JET: dict[Quality, int] = {"draft": 9, "standard": 14, "fine": 20}
_COURANT = 3.5
# In jet diameters:
_INLET_DISTANCE = 0.5  # from where the jet is imposed, to the trailing bucket's rim
_SHORTEST_DRAINING = 1.5  # so that the trailing bucket's back, too, gets through the jet
_LONGEST_DRAINING = 0.8  # past the tip's way out; any further, and the mesh would leave the jet


def pelton_passage(runner: PeltonRunner, jets: Inflow, options: CfdOptions) -> Passage:
    """Lays out the passage of a pair of half buckets.

    It runs from just before the leading bucket touches the jet, until that one has drained.
    """
    shape, radius, jet = runner.bucket, runner.pitch_radius, jets.diameter
    cell, outer = jet / options.cells(CELLS_ACROSS_JET), runner.outer_radius + 0.3 * jet
    tip_radius, tip_angle = shape.tip(radius)
    touching, pitch = math.acos((radius - 0.6 * jet) / tip_radius), runner.pitch_angle
    start = -touching - tip_angle
    turn = touching + min(_drained_angle(runner, jets), touching + _LONGEST_DRAINING * jet / radius)
    # Where buckets are few, the trailing one needs longer to do its part.
    end = start + max(turn, pitch + min(pitch, turn))
    lean = abs(math.sin(shape.tilt)) * shape.length / 2
    return Passage(
        wheel=runner,
        blade=bowls(shape, runner.notch_angle).moved(bucket_place(runner, 0.0)),
        jet=JetInflow(jet, jets.velocity, radius, cell, start=-2 * outer, front=2 * outer),
        cell=cell,
        angles=(start, end),
        reach=((_INLET_DISTANCE * jet + lean) / radius, (shape.depth + shape.wall + lean) / radius),
        radii=(shape.radial_extent(radius)[0] - 0.25 * jet, outer),
        levels=(0.0, shape.width / 2 + shape.wall + 0.4 * jet),
        sides=("atmosphere", "midplane", "atmosphere"),
        share=0.5,
        courant=_COURANT,
        fed=(start + min(pitch, touching), touching - tip_angle),
        is_pair=True,
    )


def _drained_angle(runner: PeltonRunner, jets: Inflow) -> float:
    """Returns the tip's angle once the last water has caught up, and run a bucket's width."""
    radius, ratio = runner.pitch_radius, runner.speed_ratio(jets)
    tip_radius = runner.bucket.tip(radius)[0]
    offsets = radius + jets.diameter * np.array([[-0.5], [0.0], [0.5]])
    leaving = np.arccos(np.minimum(offsets / tip_radius, 1))
    # The following tip cuts each layer of the jet at the angle -leaving.
    angles = np.linspace(-1, 1, 400) * leaving
    flown = (angles + leaving - runner.pitch_angle) * radius / ratio
    is_caught = flown >= offsets * (np.tan(angles) + np.tan(leaving))
    last = np.where(is_caught, angles, leaving).min(axis=1).max()
    travel = runner.bucket.width * ratio / max(1 - ratio, 1e-3)
    return float(last + max(travel, _SHORTEST_DRAINING * jets.diameter) / radius)
