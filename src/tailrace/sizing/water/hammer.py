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
    """In Pa at the nozzle: with the water still, and what water hammer adds."""

    static: float
    rise: float

    @property
    def loads(self) -> dict[Load, float]:
        """The static head, and with it any hammer."""
        loads: dict[Load, float] = {"static head": self.static}
        return loads | {"water hammer": self.static + self.rise} if self.rise else loads


def wave_speed(pipe: Pipe) -> float:
    """Korteweg's a = √(K/ρ/(1 + KD/Ee)) in m/s, for a wall of thickness e and modulus E."""
    stretch = WATER_BULK_MODULUS * pipe.diameter / (pipe.material.modulus * pipe.wall)
    return math.sqrt(WATER_BULK_MODULUS / WATER_DENSITY / (1 + stretch))


def round_trip(pipes: Sequence[Pipe]) -> float:
    """2L/a in s. Any faster closing counts as sudden."""
    return sum(2 * pipe.length / wave_speed(pipe) for pipe in pipes)


def pressure_rise(pipes: Sequence[Pipe], flow: float, closing_time: float | None) -> float:
    """In Pa: Joukowsky's ρav for a sudden stop, or Michaud's 2ρLv/t if that is less."""
    sudden = max(WATER_DENSITY * wave_speed(pipe) * pipe.velocity(flow) for pipe in pipes)
    if closing_time is None or closing_time <= round_trip(pipes):
        return sudden
    momentum = sum(WATER_DENSITY * pipe.length * pipe.velocity(flow) for pipe in pipes)
    return min(sudden, 2 * momentum / closing_time)


def nozzle_pressures(
    waterway: Waterway, supply: Supply, bore: float | None, count: int = 1, can_block: bool = True
) -> Pressures:
    """A stone can stop a round jet at once. A wide throat is stopped only by `closing_time`.

    With no [penstock], each nozzle's pipe of this `bore` is taken as schedule 40 PVC.
    """
    static = supply.static_pressure
    closing = waterway.penstock.closing_time if waterway.penstock else None
    if bore is None or not (can_block or closing):
        return Pressures(static, 0.0)
    if waterway.penstock is None:
        return Pressures(static, pressure_rise([Pipe(1.0, bore)], supply.flow / count, None))
    return Pressures(static, pressure_rise(waterway.pipes, supply.flow, closing))
