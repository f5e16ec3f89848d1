"""Tanks joined at a junction: the flow from each, and how they empty."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tailrace.design.water import Penstock, Segment, Tank
from tailrace.errors import Notice
from tailrace.results import TankFigures, TankFlow
from tailrace.sizing.roots import find_root
from tailrace.sizing.water.penstock import Pipe, segment_pipe
from tailrace.standards.pipes import ENTRANCES

_STEPS = 300  # time steps that would empty all the tanks, if the first flow held


@dataclass(frozen=True)
class Branch:
    """An open tank with its pipe. A check valve among its fittings stops any flow back."""

    tank: Tank
    pipe: Pipe

    @property
    def has_check_valve(self) -> bool:
        """Whether a check valve keeps a higher tank from filling this one."""
        return bool((self.tank.fittings or {}).get("check_valve"))

    def flow(self, junction: float) -> float:
        """The flow in m³/s out of the full tank, when the junction has this total head in m.

        It is the flow at which the pipe's loss equals the difference of heads, and is negative
        where water runs back.
        """
        drop = self.tank.head - junction
        if drop == 0 or (drop < 0 and self.has_check_valve):
            return 0.0
        most = math.sqrt(abs(drop) / self.pipe.fittings_loss(1.0))
        return math.copysign(
            find_root(lambda q: self.pipe.head_loss(q) - abs(drop), 0.0, most), drop
        )


@dataclass(frozen=True)
class Emptying:
    """The steps of an emptying: each is its duration in s, and its flow over the first flow."""

    steps: list[tuple[float, float]]
    emptied: list[float]  # when each tank first ran dry, in s

    @property
    def time(self) -> float:
        """The time in s until all is dry."""
        return sum(seconds for seconds, _ in self.steps)


def branches(tanks: Sequence[Tank], penstock: Penstock | None) -> list[Branch]:
    """The open tanks, each with a pipe of the penstock's material."""
    return [
        Branch(tank, segment_pipe(penstock, _segment(tank), ENTRANCES["sharp"]))
        for tank in tanks
        if tank.open
    ]


def junction_head(joined: Sequence[Branch], flow: float) -> float:
    """The junction's total head in m at which the full tanks' flows add up to this one in m³/s."""
    top = max(joined, key=lambda branch: branch.tank.head)
    lowest = min(branch.tank.head - 1.01 * branch.pipe.head_loss(flow) for branch in joined)
    return find_root(
        lambda head: sum(b.flow(head) for b in joined) - flow, lowest - 1e-6, top.tank.head
    )


def drain_tanks(joined: Sequence[Branch], flow: float) -> Emptying:
    """Empties the tanks step by step, from full and from this first flow in m³/s.

    By continuity, each level falls as A·dh/dt = -q, and the flows q add up to the outlet's, which
    goes with the root of the junction's head. Each pipe keeps its first friction factor.

    Steps are implicit, since two tanks at one level would otherwise trade water back and forth. A
    tank that is filled past its full level spills.
    """
    junction = junction_head(joined, flow)
    outlet = junction / flow**2
    firsts = [max(abs(branch.flow(junction)), 0.05 * flow) for branch in joined]
    losses = [b.pipe.head_loss(q) / q**2 for b, q in zip(joined, firsts, strict=True)]
    depths = [branch.tank.depth for branch in joined]
    step = sum(b.tank.surface * b.tank.depth for b in joined) / flow / _STEPS
    emptied, steps, now = [math.inf] * len(joined), [], 0.0

    def flows(head: float) -> list[float]:
        found = []
        for branch, loss, depth in zip(joined, losses, depths, strict=True):
            tank = branch.tank
            drop, give = tank.head - tank.depth + depth - head, step / (2 * tank.surface)
            if drop < 0 and depth >= tank.depth:
                give = 0.0
            out = math.copysign((math.sqrt(give**2 + 4 * loss * abs(drop)) - give) / 2 / loss, drop)
            out = max(out, 0.0) if branch.has_check_valve else out
            found.append(min(out, depth * tank.surface / step))
        return found

    while any(depths):
        top = max(branch.tank.head for branch in joined)
        head = find_root(lambda h: sum(flows(h)) - math.sqrt(h / outlet), 0.0, top)
        for index, (branch, out) in enumerate(zip(joined, flows(head), strict=True)):
            left = min(depths[index] - out * step / branch.tank.surface, branch.tank.depth)
            depths[index] = left if left > 1e-6 * branch.tank.depth else 0.0
            if not depths[index]:
                emptied[index] = min(emptied[index], now + step)
        steps.append((step, math.sqrt(head / junction)))
        now += step
        step *= 1.02 if len(steps) > 5 * _STEPS else 1.0  # a narrow pipe from the last tank
    return Emptying(steps, emptied)


def tank_figures(given: Sequence[Tank], joined: Sequence[Branch], flow: float) -> TankFigures:
    """The flow from each of the given tanks, open or shut, when together they give this flow."""
    junction, emptying = junction_head(joined, flow), drain_tanks(joined, flow)
    opened, tanks = iter(zip(joined, emptying.emptied, strict=True)), []
    for number, tank in enumerate(given, 1):
        branch, time = next(opened) if tank.open else (None, None)
        tanks.append(
            TankFlow(
                name=tank.name or f"Tank {number}",
                head_m=tank.head,
                volume_m3=tank.surface * tank.depth,
                flow_m3_s=branch.flow(junction) if branch else 0.0,
                time_to_empty_s=time,
            )
        )
    return TankFigures(tanks=tanks, junction_head_m=junction, time_to_empty_s=emptying.time)


def backflow_notices(figures: TankFigures) -> list[Notice]:
    """Warns of a tank that the others fill."""
    filled = [tank.name for tank in figures.tanks if tank.flow_m3_s < 0]
    message = (
        f"Water runs back into {', '.join(filled)}, below the junction's head of "
        f"{figures.junction_head_m:.3g} m, and spills. Close it, or fit a check_valve."
    )
    return [Notice("tank_backflow", message)] if filled else []


def _segment(tank: Tank) -> Segment:
    return Segment.model_construct(
        length=tank.pipe_length,
        inner_diameter=tank.pipe_diameter,
        fittings=tank.fittings or {},
        fittings_loss=tank.fittings_loss,
    )
