"""Torque, efficiency and the balances, from a solved case of rotating Pelton buckets."""

import math

import numpy as np

from tailrace.cases.impact import WALLS
from tailrace.cases.pelton import passage
from tailrace.constants import RPM, WATER_DENSITY
from tailrace.postprocess.checks import MOMENTUM_LIMIT, WATER_LIMIT, Check, Evaluation
from tailrace.postprocess.foam_files import Array
from tailrace.postprocess.series import Series, SolvedCase
from tailrace.postprocess.snapshot import Snapshot
from tailrace.results import AnglePoint
from tailrace.sizing.nozzle import Jets
from tailrace.sizing.pelton import PeltonRunner, jet_angles

_HALVES = 2  # the case holds the half at z > 0
_LEFT_OVER_LIMIT = 0.03
_BUCKET_POINTS, _PITCH_POINTS = 160, 25


def evaluate_runner(case: SolvedCase, runner: PeltonRunner, jets: Jets) -> Evaluation:
    """Each bucket does the middle one's work once a turn for each jet, which gives the mean."""
    rows = np.array([_measure(snapshot) for snapshot in case.snapshots()])
    times, stored_water, stored_spin = rows.T[:3]
    fed, net_water, net_spin, *from_fields = (Series(times, column) for column in rows.T[3:])
    torques = (
        [case.table(wall, "moment", 3) for wall in WALLS] if case.function_objects else from_fields
    )
    middle = torques[WALLS.index("middle")]
    # The first write comes before any water strikes, and after the start's spike in the air.
    start, end = times[0], times[-1]

    work = _HALVES * middle.integral(start, end) * runner.speed
    torque = jets.count * work / runner.pitch_angle
    jet_power = WATER_DENSITY * jets.supply.flow * jets.velocity**2 / 2
    efficiency = torque * runner.speed / jet_power

    water_gap = net_water.integral(start, end) + stored_water[-1] - stored_water[0]
    spin_lost = stored_spin[0] - stored_spin[-1] - net_spin.integral(start, end)
    water_balance = water_gap / fed.integral(start, end)
    spin_balance = sum(series.integral(start, end) for series in torques) / spin_lost - 1
    inflow_error = _HALVES * fed.mean(start, end) / jets.flow_each - 1
    # A dry bucket has a little drag from the air, which is no water left over.
    left_over = max(middle.values[-1], 0.0) / np.abs(middle.values[middle.times >= start]).max()

    first_angle = passage(runner, jets).start
    angles = first_angle + runner.speed * np.linspace(start, end, _BUCKET_POINTS)
    one_bucket = _HALVES * np.interp(
        (angles - first_angle) / runner.speed, middle.times, middle.values
    )
    figures = {
        "speed_rpm": runner.speed / RPM,
        "torque_nm": torque,
        "shaft_power_w": torque * runner.speed,
        "jet_velocity_m_s": jets.velocity,
        "jet_diameter_m": jets.diameter,
        "jet_power_w": jet_power,
        "efficiency": efficiency,
        "water_balance": water_balance,
        "angular_momentum_balance": spin_balance,
        "inflow_error": inflow_error,
        "bucket_torque": _points(angles, one_bucket),
        "runner_torque": _points(*_whole_runner(angles, one_bucket, runner, jets.count)),
    }
    checks = [
        Check("the gap in its water balance", water_balance, WATER_LIMIT),
        Check("the gap in its angular-momentum balance", spin_balance, MOMENTUM_LIMIT),
        Check("the error in its inflow", inflow_error, WATER_LIMIT),
        Check("the torque left on the bucket at the end", left_over, _LEFT_OVER_LIMIT),
        Check("its efficiency's excess over 1", max(efficiency - 1, 0.0), 0.0),
    ]
    return Evaluation(figures, checks)


def _measure(snapshot: Snapshot) -> list[float]:
    crossing = snapshot.crossing("rim", "behind", "atmosphere")
    return [
        snapshot.time,
        snapshot.water_volume(),
        snapshot.angular_momentum(),
        crossing.water_fed,
        crossing.water.sum(),
        crossing.angular_momentum,
        *(snapshot.wall_load(wall)[1][2] for wall in WALLS),
    ]


def _whole_runner(
    angles: Array, one_bucket: Array, runner: PeltonRunner, jet_count: int
) -> tuple[Array, Array]:
    """Adds up every bucket at every jet, over one pitch."""
    turned = np.linspace(0, runner.pitch_angle, _PITCH_POINTS)
    buckets = np.arange(runner.count) * runner.pitch_angle
    places = turned[:, None, None] + buckets[None, :, None] - np.array(jet_angles(jet_count))
    from_jet = (places + math.pi) % (2 * math.pi) - math.pi
    return turned, np.interp(from_jet, angles, one_bucket, left=0, right=0).sum(axis=(1, 2))


def _points(angles: Array, torques: Array) -> list[AnglePoint]:
    pairs = zip(np.degrees(angles), torques, strict=True)
    return [AnglePoint(angle_deg=angle, torque_nm=torque) for angle, torque in pairs]
