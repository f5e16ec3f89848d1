"""A Pelton runner's torque against speed, and the rules of thumb that it leaves."""

import math
from dataclasses import dataclass
from typing import Literal

from scipy.optimize import bisect

from tailrace.constants import WATER_DENSITY
from tailrace.errors import InputError, Notice
from tailrace.sizing import jet_capture
from tailrace.sizing.bucket import clearing_angle
from tailrace.sizing.nozzle import Jets
from tailrace.sizing.pelton import LOWEST_USUAL_JET_RATIO, SPEED_RATIO, PeltonRunner

_ASSUMED_EFFICIENCY = 0.823  # of a small runner at its best (Nasir, Seriki and Onche 2023)
_HIGHEST_USUAL_JET_RATIO = 30
_USUAL_SPEED_RATIOS = (0.40, 0.53)
_MOST_JETS_ON_A_LEVEL_SHAFT = 2


def ideal_efficiency(speed_ratio: float, exit_angle: float) -> float:
    """2φ(1 - φ)(1 + cos β), for a lossless bucket at φ = u/V that turns the jet by 180° - β.

    >>> ideal_efficiency(0.5, 0.0)
    1.0
    """
    return 2 * speed_ratio * (1 - speed_ratio) * (1 + math.cos(exit_angle))


@dataclass(frozen=True)
class TorqueCurve:
    """Momentum and kinematics give the curve its shape; `loss_factor` sets its height."""

    jets: Jets
    runner: PeltonRunner
    loss_factor: float
    source: Literal["formula", "cfd"]

    def caught_share(self, speed: float) -> float:
        """The share of the water that reaches a bucket at this speed in rad/s."""
        return jet_capture.caught_share(
            self.runner.pitch_radius,
            self.runner.tip_radius,
            self.jets.diameter,
            self.runner.count,
            speed / self.jets.velocity,
        )

    def torque(self, speed: float) -> float:
        """T = k·ρQR(V - ωR)(1 + cos β) on the water caught, in N·m."""
        radius = self.runner.pitch_radius
        slip = max(self.jets.velocity - speed * radius, 0.0)
        turning = 1 + math.cos(self.runner.bucket.exit_angle)
        caught = WATER_DENSITY * self.jets.supply.flow * self.caught_share(speed)
        return self.loss_factor * caught * radius * slip * turning

    @property
    def runaway_speed(self) -> float:
        """Where the torque ends, in rad/s. Bearings and air would stop it a little sooner."""
        jet_speed = self.jets.velocity / self.runner.pitch_radius
        return float(bisect(lambda speed: (self.torque(speed) > 0) - 0.5, 0.0, 1.01 * jet_speed))


def torque_curve(jets: Jets, runner: PeltonRunner, cfd_torque: float | None = None) -> TorqueCurve:
    """The curve through the torque computed at the runner's speed, or else the assumed one."""
    if cfd_torque is None:
        factor = _ASSUMED_EFFICIENCY / ideal_efficiency(SPEED_RATIO, runner.bucket.exit_angle)
        return TorqueCurve(jets, runner, factor, "formula")
    if cfd_torque <= 0:
        raise InputError("turbine.speed is past runaway: CFD gives the runner no torque. Lower it.")
    lossless = TorqueCurve(jets, runner, 1.0, "formula").torque(runner.speed)
    return TorqueCurve(jets, runner, cfd_torque / lossless, "cfd")


def runner_notices(curve: TorqueCurve) -> list[Notice]:
    """Warnings where the runner leaves a rule of thumb."""
    jets, runner, notices = curve.jets, curve.runner, []
    jet_ratio = runner.pitch_diameter / jets.diameter
    if not LOWEST_USUAL_JET_RATIO <= jet_ratio <= _HIGHEST_USUAL_JET_RATIO:
        cost = (
            "The buckets meet the jet at poor angles"
            if jet_ratio < LOWEST_USUAL_JET_RATIO
            else "Air drag on so large a wheel is not counted"
        )
        message = (
            f"The pitch diameter is {jet_ratio:.1f} jet diameters, outside the usual "
            f"{LOWEST_USUAL_JET_RATIO} to {_HIGHEST_USUAL_JET_RATIO}. {cost}: expect less power."
        )
        notices.append(Notice("jet_ratio", message))
    speed_ratio = runner.speed * runner.pitch_radius / jets.velocity
    if not _USUAL_SPEED_RATIOS[0] <= speed_ratio <= _USUAL_SPEED_RATIOS[1]:
        message = (
            f"The buckets move at {speed_ratio:.2f} of the jet's speed; about {SPEED_RATIO} is "
            "best. Leave turbine.speed or turbine.pitch_diameter out to get that."
        )
        if curve.source == "cfd":
            message += (
                " The torque curve is scaled to CFD at this speed, so trust it only near here."
            )
        notices.append(Notice("speed_ratio", message))
    missed = 1 - curve.caught_share(runner.speed)
    if missed > 1e-6:
        message = (
            f"{missed:.1%} of the water slips between the {runner.count} buckets. "
            "Raise turbine.blade_count, or lower turbine.speed."
        )
        notices.append(Notice("water_slips", message))
    clearing = clearing_angle(
        runner.bucket, jets.diameter, runner.pitch_radius * runner.pitch_angle
    )
    if runner.bucket.exit_angle < clearing - 1e-9:
        message = (
            "Water that leaves a bucket will brush the back of the next. It clears with a "
            f"bucket.exit_angle of {math.ceil(math.degrees(clearing))} deg, or with fewer buckets."
        )
        notices.append(Notice("water_hits_back", message))
    if jets.count > 1:
        message = (
            f"The {jets.count} jets count as separate. Put their manifold's loss in "
            "penstock.fittings_loss."
        )
        if jets.count > _MOST_JETS_ON_A_LEVEL_SHAFT:
            message += " With more than two jets the shaft must be vertical."
        notices.append(Notice("several_jets", message))
    return notices
