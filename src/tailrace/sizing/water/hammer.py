"""The pressure in a pipe when its flow is stopped."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tailrace.constants import WATER_BULK_MODULUS, WATER_DENSITY
from tailrace.results import Load
from tailrace.sizing.water.penstock import Pipe
from tailrace.sizing.water.supply import Supply
from tailrace.sizing.water.waterway import Waterway


@dataclass(frozen=True)
class Pressures:
    """Gauge pressures at the nozzle in Pa: with the water still, and what water hammer adds."""

    static: float
    rise: float

    @property
    def loads(self) -> dict[Load, float]:
        """The pressure in Pa for each load case: the static head, and any water hammer on top."""
        loads: dict[Load, float] = {"static head": self.static}
        return loads | {"water hammer": self.static + self.rise} if self.rise else loads


def wave_speed(pipe: Pipe) -> float:
    """Speed of a pressure wave in m/s, by Korteweg: a = √(K/ρ/(1 + KD/Ee)).

    K is water's bulk modulus and E the wall's modulus, in Pa; D is the bore and e the wall, in m.
    It assumes a thin elastic wall and no air in the water. Neither is checked.

    >>> pvc = Pipe(length=100, diameter=0.050, given_wall=0.0025)
    >>> round(wave_speed(pvc))  # 1483 / √(1 + 2.2 * 50 / (3.0 * 2.5))
    375
    """
    stretch = WATER_BULK_MODULUS * pipe.diameter / (pipe.material.modulus * pipe.wall)
    return math.sqrt(WATER_BULK_MODULUS / WATER_DENSITY / (1 + stretch))


def critical_closing_time(pipes: Sequence[Pipe]) -> float:
    """Time in s for a pressure wave to run up the pipes and back: the sum of 2L/a.

    Any faster closing counts as sudden.
    """
    return sum(2 * pipe.length / wave_speed(pipe) for pipe in pipes)


def pressure_rise(pipes: Sequence[Pipe], flow: float, closing_time: float | None) -> float:
    """Water hammer in Pa, when a flow in m³/s is stopped over a time in s.

    A sudden stop gives Joukowsky's Δp = ρav, in the pipe where that is greatest. A closing time t
    over 2L/a gives Michaud's Δp = 2ρ·ΣLv/t, if that is less; it assumes that the flow falls evenly.

    >>> pvc, flow = Pipe(length=100, diameter=0.050, given_wall=0.0025), 0.003927  # 2 m/s
    >>> round(pressure_rise([pvc], flow, None) / 1e3)  # 1000 * 374.7 * 2
    749
    >>> round(pressure_rise([pvc], flow, closing_time=4) / 1e3)  # 2 * 1000 * 100 * 2 / 4
    100
    """
    sudden = max(WATER_DENSITY * wave_speed(pipe) * pipe.velocity(flow) for pipe in pipes)
    if closing_time is None or closing_time <= critical_closing_time(pipes):
        return sudden
    momentum = sum(WATER_DENSITY * pipe.length * pipe.velocity(flow) for pipe in pipes)
    return min(sudden, 2 * momentum / closing_time)


def nozzle_pressures(
    waterway: Waterway, supply: Supply, bore: float | None, count: int = 1, can_block: bool = True
) -> Pressures:
    """The static pressure and the water hammer that a nozzle's walls must hold.

    A stone can stop a round jet at once. A wide throat is stopped only by `closing_time`. With no
    [penstock], each nozzle's pipe of this `bore` in m is taken as schedule 40 PVC.
    """
    static = supply.static_pressure
    closing = waterway.penstock.closing_time if waterway.penstock else None
    if bore is None or not (can_block or closing):
        return Pressures(static, 0.0)
    if waterway.penstock is None:
        return Pressures(static, pressure_rise([Pipe(1.0, bore)], supply.flow / count, None))
    return Pressures(static, pressure_rise(waterway.pipes, supply.flow, closing))
