"""The head and flow that reach the nozzle."""

import math
from dataclasses import dataclass

from tailrace.constants import GRAVITY, MM, WATER_DENSITY
from tailrace.design.model import Design
from tailrace.errors import InputError, Notice
from tailrace.results import SiteFigures
from tailrace.sizing.roots import root
from tailrace.sizing.water.penstock import penstock_pipes, reynolds_number
from tailrace.sizing.water.tanks import branches, junction_head

FLOW_MISMATCH = 0.02
_HIGH_LOSS = 0.2
_TRANSITION = (2000, 4000)


@dataclass(frozen=True)
class Supply:
    """Total head in m and flow in m³/s at the nozzle's inlet.

    `static_head` is the highest water level above it, and `penstock_loss` is all that is lost.
    """

    net_head: float
    flow: float
    penstock_loss: float
    static_head: float

    @property
    def power(self) -> float:
        """Hydraulic power ρgQH in W."""
        return WATER_DENSITY * GRAVITY * self.flow * self.net_head


def spouting_velocity(head: float) -> float:
    """√(2gH) in m/s: the speed of a jet with no losses, under a head in m.

    >>> round(spouting_velocity(3.5), 1)
    8.3
    """
    return math.sqrt(2 * GRAVITY * head)


def static_head(design: Design) -> float:
    """In m: the site's head, or that of the highest open tank."""
    tanks = (branch.tank.head for branch in branches(design))
    return design.site.gross_head or design.site.net_head or max(tanks)


def net_head(design: Design, flow: float) -> float:
    """What the pipes leave of the head at this flow. It may be negative."""
    if design.site.net_head is not None:
        return design.site.net_head
    top = design.site.gross_head or junction_head(branches(design), flow)
    pipes = penstock_pipes(design.penstock) if design.penstock else []
    return top * (1 - (design.site.head_loss or 0.0)) - sum(pipe.head_loss(flow) for pipe in pipes)


def supply_at_flow(design: Design, flow: float) -> Supply:
    """Refuses pipes that leave no head."""
    head, net = static_head(design), net_head(design, flow)
    if net <= 0:
        bore = design.penstock.inner_diameter if design.penstock and not design.tanks else None
        pipe = f"penstock.inner_diameter = {bore / MM:.4g} mm is" if bore else "The pipes are"
        raise InputError(
            f"{pipe} too narrow: at {flow * 1e3:.3g} l/s the water loses {head - net:.3g} m, which "
            f"is all of its {head:g} m of head. Use a wider or shorter pipe, or less site.flow."
        )
    return Supply(net, flow, head - net, head)


def supply_through(design: Design, effective_area: float) -> Supply:
    """Solves pipe and nozzles together, for nozzles whose Cd·A adds up to this area in m²."""

    def spare_head(flow: float) -> float:
        return net_head(design, flow) - (flow / effective_area) ** 2 / (2 * GRAVITY)

    most = effective_area * spouting_velocity(static_head(design))
    return supply_at_flow(design, root(spare_head, 1e-9 * most, 1.001 * most))


def site_figures(design: Design, supply: Supply) -> SiteFigures:
    """The site's part of a sizing."""
    return SiteFigures(
        gross_head_m=None if design.site.net_head else supply.static_head,
        penstock_loss_m=supply.penstock_loss,
        net_head_m=supply.net_head,
        flow_m3_s=supply.flow,
        hydraulic_power_w=supply.power,
    )


def supply_notices(design: Design, supply: Supply) -> list[Notice]:
    """Warnings about the penstock."""
    if design.penstock is None:
        if design.site.gross_head is None or design.site.head_loss is not None:
            return []
        message = "There is no [penstock], so all of site.gross_head counts as net head."
        return [Notice("no_penstock", message)]
    if design.site.net_head is not None:
        message = "site.net_head is given, so no loss is taken off for the [penstock]."
        return [Notice("penstock_ignored", message)]

    notices, pipes = [], penstock_pipes(design.penstock)
    share = sum(pipe.head_loss(supply.flow) for pipe in pipes) / supply.static_head
    if share > _HIGH_LOSS and design.penstock.throttle is None:
        advice = "A wider penstock.inner_diameter would give more power"
        advice += ", and so would less flow." if share > 1 / 3 else "."
        notices.append(
            Notice("penstock_loss", f"The penstock loses {share:.0%} of the head. {advice}")
        )
    reynolds = min(reynolds_number(supply.flow, pipe.diameter) for pipe in pipes)
    if _TRANSITION[0] * (design.penstock.friction != "hazen-williams") < reynolds < _TRANSITION[1]:
        message = (
            f"The penstock's Reynolds number is {reynolds:.0f}, short of turbulent flow, so its "
            "loss is uncertain."
        )
        notices.append(Notice("penstock_reynolds", message))
    return notices


def flow_notices(design: Design, supply: Supply, fixed_key: str) -> list[Notice]:
    """Warns where a fixed size passes another flow than the site's."""
    wanted, passed = design.site.flow, supply.flow
    if wanted is None or abs(passed / wanted - 1) <= FLOW_MISMATCH:
        return []
    message = (
        f"{fixed_key} is fixed and passes {passed * 1e3:.3g} l/s, not the "
        f"{wanted * 1e3:.3g} l/s of site.flow. The figures are for {passed * 1e3:.3g} l/s."
    )
    if passed > wanted:
        message += " If the site has less, the penstock will drain and the head will fall."
    return [Notice("flow_mismatch", message)]
