"""A permanent-magnet or stepper generator with its rectifier, as the DC machine that it acts as.

Its voltage E = kω drives a current through the windings' resistance R and reactance X, two diodes,
and the load's voltage V: E² = (V + 2Vd + IR)² + (IX)².
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from tailrace.design.electrical import Generator

Array = NDArray[np.float64]
_DIODE = 0.7  # V
_DETENT = 0.05  # of a stepper's holding torque, where its data sheet gives none
_STEPS_PER_TURN, _STEPS_PER_CYCLE = 200, 4


@dataclass(frozen=True)
class Dynamo:
    """`constant` is k in V·s/rad, and `reactance` is X for each rad/s. All else is in SI units."""

    constant: float
    resistance: float
    reactance: float
    diodes: float
    drag: float
    starting_torque: float

    @classmethod
    def of(cls, sheet: Generator) -> Self:
        """A stepper's k is its holding torque over its rated current."""
        assert sheet.resistance is not None
        drag, detent = sheet.drag_torque or 0.0, _DETENT * (sheet.holding_torque or 0.0)
        if sheet.holding_torque and sheet.rated_current:
            constant = sheet.holding_torque / sheet.rated_current
            cycles = (sheet.steps_per_turn or _STEPS_PER_TURN) / _STEPS_PER_CYCLE
        else:
            constant, cycles = (
                sheet.voltage_constant or 1 / (sheet.kv or 1.0),
                (sheet.poles or 0) / 2,
            )
        return cls(
            constant,
            sheet.resistance,
            cycles * (sheet.inductance or 0.0),
            2 * (_DIODE if sheet.diode_drop is None else sheet.diode_drop),
            drag,
            max(drag, detent if sheet.starting_torque is None else sheet.starting_torque),
        )

    def current_into(self, speed: Array, voltage: float, resistance: float = 0.0) -> Array:
        """Into a load of this voltage and resistance, at speeds in rad/s."""
        back, total = voltage + self.diodes, self.resistance + resistance
        square = total**2 + (self.reactance * speed) ** 2
        surplus = np.maximum((self.constant * speed) ** 2 - back**2, 0.0)
        return np.asarray(
            surplus / (back * total + np.sqrt((back * total) ** 2 + square * surplus) + 1e-300)
        )

    def current_for(self, speed: Array, torque: Array) -> Array:
        """The current that holds this torque, or NaN where none can."""
        useful = np.maximum(torque - self.drag, 0.0)
        with np.errstate(invalid="ignore"):
            spare = np.sqrt(self.constant**4 - (2 * self.reactance * useful) ** 2)
        return np.asarray(useful * np.sqrt(2 / (self.constant**2 + spare)))

    def torque(self, current: Array) -> Array:
        """What the shaft must give."""
        return self.drag + current * self._in_phase(current)

    def voltage(self, speed: Array, current: Array) -> Array:
        """After the rectifier."""
        return speed * self._in_phase(current) - current * self.resistance - self.diodes

    def _in_phase(self, current: Array) -> Array:
        return np.sqrt(np.maximum(self.constant**2 - (current * self.reactance) ** 2, 0.0))
