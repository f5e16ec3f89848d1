"""From the turbine's shaft to the load, at the design point and away from it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tailrace.constants import RPM
from tailrace.design.rig import Losses
from tailrace.results import CurvePoint, DriveFigures, TurbineFigures
from tailrace.sizing.power.circuit import Circuit
from tailrace.sizing.power.operating import OperatingPoint, ShaftCurve, operating_point


@dataclass(frozen=True)
class PowerTrain:
    """The turbine's torque curve, and the drive and the circuit that it turns."""

    curve: ShaftCurve
    drive: DriveFigures
    circuit: Circuit

    def point(self, head: float = 1.0, opening: float = 1.0) -> OperatingPoint:
        """The operating point at these shares of the net head, and of the nozzles' area."""
        return operating_point(self.circuit, self.drive, self.curve.scaled(head, opening))


def shaft_curve(
    turbine: TurbineFigures, solved: Sequence[CurvePoint], losses: Losses | None
) -> ShaftCurve:
    """The sizing's torque curve, bent through any speeds that CFD solved, after [losses]."""
    known = {p.speed_rpm: p.torque_nm for p in turbine.torque_curve}
    speeds, torques = np.array(sorted((known | {turbine.speed_rpm: turbine.torque_nm}).items())).T
    kept, drag = (1 - losses.leakage, losses.bearing_drag) if losses else (1, 0)
    points = {p.speed_rpm: kept * p.torque_nm - drag for p in solved if p.converged}
    points = {s: t for s, t in points.items() if t > 0 and s < speeds[-1]}
    if points:
        at, wanted = np.array(sorted(({turbine.speed_rpm: turbine.torque_nm} | points).items())).T
        finer = np.union1d(speeds, at)
        factors = np.interp(finer, at, wanted / np.interp(at, speeds, torques))
        speeds, torques = finer, factors * np.interp(finer, speeds, torques)
    return ShaftCurve(speeds * RPM, torques, turbine.speed_rpm * RPM)
