"""Takes the losses that a rig has shown off a runner's figures."""

import numpy as np

from tailrace.constants import RPM
from tailrace.design.rig import Losses
from tailrace.errors import InputError, Notice
from tailrace.results import SpeedPoint, TurbineFigures


def with_losses(turbine: TurbineFigures, losses: Losses) -> TurbineFigures:
    """The turbine's figures at the shaft: T' = (1 - leakage)·T - bearing drag, in N·m.

    This is Tailrace's own model, for a leakage from 0 to 0.9. Runaway is where the runner only just
    turns its bearings. Refuses a drag that takes all of the running torque.
    """

    def at_shaft(torque: float) -> float:
        return (1 - losses.leakage) * torque - losses.bearing_drag

    torque = at_shaft(turbine.torque_nm)
    if torque <= 0:
        raise InputError("losses.bearing_drag takes all of the runner's torque at turbine.speed.")
    speeds = [point.speed_rpm for point in turbine.torque_curve]
    torques = [at_shaft(point.torque_nm) for point in turbine.torque_curve]
    runaway = float(np.interp(0.0, torques[::-1], speeds[::-1]))
    curve = [SpeedPoint.of(s * RPM, t) for s, t in zip(speeds, torques, strict=True) if t > 0]
    scaled = {"torque_nm", "shaft_power_w", "efficiency"}
    update = {key: getattr(turbine, key) * torque / turbine.torque_nm for key in scaled} | {
        "stall_torque_nm": torques[0],
        "runaway_speed_rpm": runaway,
        "torque_curve": [*curve, SpeedPoint.of(runaway * RPM, 0.0)],
    }
    return turbine.model_copy(update=update)


def losses_notice(losses: Losses) -> Notice:
    """Says which figures are after the losses."""
    message = (
        f"The turbine's figures are after [losses]: {losses.leakage:.1%} of leakage, and "
        f"{losses.bearing_drag:.3g} N·m of bearing drag. A CFD case's own figures are before them."
    )
    return Notice("losses_applied", message)
