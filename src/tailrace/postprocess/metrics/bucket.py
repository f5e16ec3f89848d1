"""Force, wall pressure and leaving angle, from a solved case of the jet on a fixed target."""

import numpy as np

from tailrace.cases.impact import WALL
from tailrace.constants import WATER_DENSITY
from tailrace.postprocess.foam.series import Series, SolvedCase
from tailrace.postprocess.foam.snapshot import Snapshot
from tailrace.postprocess.metrics.checks import MOMENTUM_LIMIT, WATER_LIMIT, Check, Evaluation
from tailrace.sizing.nozzle.jets import Jets

_WRITES_PER_WINDOW = 6  # writes that each average spans
_DRIFT_LIMIT = 0.01
_HALVES = 2  # the case holds the half at z > 0


def evaluate_bucket(case: SolvedCase, jets: Jets, target: str) -> Evaluation:
    """The jet's force on a fixed target, its balances, and how the water leaves, in SI units.

    By conservation of momentum, the steady force along the jet equals the net inflow of momentum
    ΣṁU through the open boundaries; the gap is the momentum balance. With no loss the force is
    ρQV(1 - cos θ) for a leaving angle θ. Figures are means over the last writes, and the drift
    compares them with as many before.
    """
    rows = np.array([_measure(s) for s in list(case.snapshots())[-(2 * _WRITES_PER_WINDOW + 1) :]])
    times = rows[:, 0]
    early, middle, end = times[0], times[-_WRITES_PER_WINDOW - 1], times[-1]
    from_fields, *others = (Series(times, column) for column in rows.T[1:])
    fed, net_water, momentum, pressure, angle, speed = (s.mean(middle, end) for s in others)
    force = case.table(WALL, "force", 1) if case.function_objects else from_fields

    jet_momentum = WATER_DENSITY * jets.flow_each * jets.velocity
    mean_force = force.mean(middle, end)
    figures = {
        "dimensions": 3,
        "target": target,
        "jet_velocity_m_s": jets.velocity,
        "jet_diameter_m": jets.diameter,
        "force_n": _HALVES * mean_force,
        "jet_momentum_n": jet_momentum,
        "force_drift": mean_force / force.mean(early, middle) - 1,
        "water_balance": net_water / fed,
        "momentum_balance": mean_force / -momentum - 1,
        "peak_wall_pressure_pa": pressure,
        "stagnation_pressure_pa": WATER_DENSITY * jets.velocity**2 / 2,
        "leaving_angle_deg": np.degrees(angle),
        "leaving_velocity_m_s": speed,
    }
    checks = [
        Check("the drift in its force", figures["force_drift"], _DRIFT_LIMIT),
        Check("the gap in its water balance", figures["water_balance"], WATER_LIMIT),
        Check("the gap in its momentum balance", figures["momentum_balance"], MOMENTUM_LIMIT),
        Check("the error in its inflow", _HALVES * fed / jets.flow_each - 1, WATER_LIMIT),
    ]
    return Evaluation(figures, checks)


def _measure(snapshot: Snapshot) -> list[float]:
    """The time, force, inflow, net outflows of water and momentum, and the wall and exit values."""
    crossing = snapshot.crossing("behind", "atmosphere")
    leaving = np.maximum(crossing.water, 0) + 1e-300
    speeds = np.linalg.norm(crossing.velocity, axis=1)
    angles = np.arctan2(np.linalg.norm(crossing.velocity[:, 1:], axis=1), crossing.velocity[:, 0])
    return [
        snapshot.time,
        snapshot.wall_load(WALL)[0][0],
        crossing.jet_inflow(),
        crossing.water.sum(),
        crossing.momentum[0],
        snapshot.on_patch("p", WALL).max(),
        float(np.average(angles, weights=leaving)),
        float(np.average(speeds, weights=leaving)),
    ]
