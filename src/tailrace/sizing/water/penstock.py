"""Head lost between the intake and the nozzle."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from fluids.friction import friction_factor

from tailrace.constants import GRAVITY, WATER_VISCOSITY
from tailrace.design.water import Penstock, Segment
from tailrace.sizing.water.standard_pipe import standard_wall
from tailrace.standards.pipes import ENTRANCES, FITTINGS, PIPE_MATERIALS, THROTTLE, PipeMaterial

_CONTRACTION = 0.42


@dataclass(frozen=True)
class Pipe:
    """One length of one bore, in m. `loss` is the sum of K, on its own velocity.

    With `hazen_williams`, that is its C, and the roughness is not used.
    """

    length: float
    diameter: float
    material: PipeMaterial = PIPE_MATERIALS["pvc"]
    loss: float = 0.0
    roughness: float | None = None
    hazen_williams: float | None = None
    given_wall: float | None = None
    given_rating: float | None = None

    @property
    def wall(self) -> float:
        """As given, or else schedule 40's."""
        return self.given_wall or standard_wall(self.diameter)

    @property
    def rating(self) -> float | None:
        """In Pa: as given, or else 2σe/(D + e) for its material's design stress."""
        stress = self.material.design_stress
        return self.given_rating or (
            stress and 2 * stress * self.wall / (self.diameter + self.wall)
        )

    def velocity(self, flow: float) -> float:
        """The mean, in m/s."""
        return flow / (math.pi * self.diameter**2 / 4)

    def friction_loss(self, flow: float) -> float:
        """In m: fL/D·v²/2g with f by Colebrook or 64/Re; or 6.87·L/D^1.165·(v/C)^1.85."""
        velocity = self.velocity(flow)
        if self.hazen_williams or not flow:
            slope = 6.87 / self.diameter**1.165 * (velocity / (self.hazen_williams or 1)) ** 1.85
            return float(slope * self.length)
        roughness = self.material.roughness if self.roughness is None else self.roughness
        factor = friction_factor(reynolds_number(flow, self.diameter), roughness / self.diameter)
        return float(factor * self.length / self.diameter * velocity**2 / (2 * GRAVITY))

    def fittings_loss(self, flow: float) -> float:
        """In m."""
        return self.loss * self.velocity(flow) ** 2 / (2 * GRAVITY)

    def head_loss(self, flow: float) -> float:
        """The two together."""
        return self.friction_loss(flow) + self.fittings_loss(flow)


def reynolds_number(flow: float, diameter: float) -> float:
    """Re = 4Q/(πdν) for water in a round pipe or jet, with Q in m³/s and d in m.

    >>> round(reynolds_number(0.0012, 0.040))
    38197
    """
    return 4 * flow / (math.pi * diameter * WATER_VISCOSITY)


def step_loss(before: float, after: float) -> float:
    """K of a sudden step between two bores, on the velocity after it.

    A contraction has 0.42(1 - (d/D)²). An expansion loses the difference of speeds, by Borda.

    >>> step_loss(0.08, 0.04), step_loss(0.04, 0.08)
    (0.315, 9.0)
    """
    ratio = (after / before) ** 2
    return _CONTRACTION * (1 - ratio) if ratio < 1 else (ratio - 1) ** 2


def fittings_loss(fittings: dict[str, int] | None, other: float) -> float:
    """The sum of K for named fittings, and for others."""
    return other + sum(FITTINGS[name] * count for name, count in (fittings or {}).items())


def pipe_like(penstock: Penstock | None, segment: Segment, loss: float) -> Pipe:
    """With the penstock's material and law of friction, where the segment names none."""
    given = penstock or Penstock.model_construct()
    material = PIPE_MATERIALS[segment.material or given.material]
    is_hazen = given.friction == "hazen-williams"
    return Pipe(
        segment.length,
        segment.inner_diameter,
        material,
        loss + fittings_loss(segment.fittings, segment.fittings_loss),
        None if segment.material else given.roughness,
        (given.hazen_williams_c or material.hazen_williams) if is_hazen else None,
        segment.wall_thickness or given.wall_thickness,
        segment.pressure_rating or given.pressure_rating,
    )


def penstock_pipes(penstock: Penstock) -> list[Pipe]:
    """From the intake down. The table's own fittings and its throttle are on the last."""
    only = Segment.model_construct(length=penstock.length, inner_diameter=penstock.inner_diameter)
    segments, pipes = penstock.segments or (only,), list[Pipe]()
    for number, segment in enumerate(segments, 1):
        loss = ENTRANCES[penstock.entrance]
        if pipes:
            loss = step_loss(pipes[-1].diameter, segment.inner_diameter)
        if number == len(segments):
            loss += fittings_loss(penstock.fittings, penstock.fittings_loss)
            loss += _throttle_loss(penstock.throttle) if penstock.throttle else 0.0
        pipes.append(pipe_like(penstock, segment, loss))
    return pipes


@lru_cache
def _throttle_loss(opening: float) -> float:
    openings, losses = np.array(THROTTLE).T
    return float(np.exp(np.interp(opening, openings, np.log(losses))))
