"""Cd, Cv, Cc and the jet's profile, from a solved nozzle case."""

import math

import numpy as np

from tailrace.cases.nozzle import WRITES_PER_ROUND
from tailrace.cases.wedge import FULL_CIRCLE
from tailrace.errors import SolverError
from tailrace.postprocess.checks import Check, Evaluation
from tailrace.postprocess.series import Series, SolvedCase
from tailrace.results import ProfilePoint
from tailrace.sizing.nozzle import Cone
from tailrace.sizing.site import spouting_velocity

_DRIFT_LIMIT = 0.002
_WATER_LIMIT = 0.005


def evaluate_nozzle(case: SolvedCase, cone: Cone, net_head: float) -> Evaluation:
    """Averages over the last quarter of a round, and compares with the quarter before."""
    recent = list(case.snapshots())[-(WRITES_PER_ROUND // 2 + 1) :]
    times = np.array([snapshot.time for snapshot in recent])
    early, middle, end = times[0], times[len(times) // 2], times[-1]
    jets = [snapshot.crossing("outlet") for snapshot in recent]

    if case.function_objects:
        inflow = case.table("inflow", "surfaceFieldValue", 1)
    else:
        inflow = Series(times, np.array([s.crossing("inlet").volume.sum() for s in recent]))
    flow = -FULL_CIRCLE * inflow.mean(middle, end)
    drift = inflow.mean(middle, end) / inflow.mean(early, middle) - 1

    water = Series(times, np.array([jet.water.sum() for jet in jets])).mean(middle, end)
    if water <= 0:
        raise SolverError("No jet left the nozzle", log=case.folder / "log.interFoam")
    momentum = Series(times, np.array([jet.water @ jet.velocity[:, 0] for jet in jets]))
    velocity = momentum.mean(middle, end) / water
    balance = FULL_CIRCLE * water / flow - 1

    ideal = spouting_velocity(net_head)
    discharge = flow / (cone.exit_area * ideal)
    last, fraction = jets[-1], recent[-1].on_patch("alpha.water", "outlet")
    profile = [
        ProfilePoint(
            radius_m=last.position[face, 1],
            velocity_m_s=last.velocity[face, 0],
            water_fraction=min(max(fraction[face], 0.0), 1.0),
        )
        for face in np.argsort(last.position[:, 1])
    ]
    figures = {
        "net_head_m": net_head,
        "exit_diameter_m": cone.exit_diameter,
        "flow_m3_s": flow,
        "flow_drift": drift,
        "water_balance": balance,
        "discharge_coefficient": discharge,
        "velocity_coefficient": velocity / ideal,
        "contraction_coefficient": discharge * ideal / velocity,
        "jet_velocity_m_s": velocity,
        "jet_diameter_m": math.sqrt(4 * flow / (math.pi * velocity)),
        "velocity_profile": profile,
    }
    checks = [
        Check("the drift in its flow", drift, _DRIFT_LIMIT),
        Check("the gap in its water balance", balance, _WATER_LIMIT),
        Check("the jet's excess over √(2gH)", max(velocity / ideal - 1, 0.0), 0.0),
    ]
    return Evaluation(figures, checks, may_settle=not all(check.passes for check in checks[:2]))
