"""The figures that every runner has, and those of every wheel in a free jet."""

from typing import Self

from tailrace.constants import RPM
from tailrace.results.base import Figures, Source


class SpeedPoint(Figures):
    """One point of the torque curve."""

    speed_rpm: float
    torque_nm: float
    shaft_power_w: float

    @classmethod
    def of(cls, speed: float, torque: float) -> Self:
        """From a speed in rad/s."""
        return cls(speed_rpm=speed / RPM, torque_nm=torque, shaft_power_w=torque * speed)


class TurbineFigures(Figures):
    """The runner. `source` is that of the torque; the curve's shape is always from formulas."""

    source: Source
    type: str
    speed_rpm: float
    torque_nm: float
    shaft_power_w: float
    efficiency: float  # shaft power over ρgQH at the net head
    blade_count: int
    outer_diameter_m: float
    shaft_diameter_m: float
    speed_ratio: float
    stall_torque_nm: float
    runaway_speed_rpm: float
    torque_curve: list[SpeedPoint]


class WheelFigures(TurbineFigures):
    """A runner in a free jet."""

    runner_efficiency: float  # shaft power over the jets' power
    pitch_diameter_m: float
    jet_ratio: float
    caught_share: float
