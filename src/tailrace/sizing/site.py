"""The head and flow that reach the nozzle."""

import math
from dataclasses import dataclass

from scipy.optimize import brentq

from tailrace.constants import GRAVITY, MM, WATER_DENSITY
from tailrace.design.model import Design
from tailrace.errors import InputError, Notice
from tailrace.results import SiteFigures
from tailrace.sizing.penstock import head_loss, reynolds_number

FLOW_MISMATCH = 0.02
_HIGH_LOSS = 0.2
_TRANSITION = (2000, 4000)


@dataclass(frozen=True)
class Supply:
    """Total head in m and flow in m³/s at the nozzle's inlet."""

    net_head: float
    flow: float
    penstock_loss: float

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


def supply_at_flow(design: Design, flow: float) -> Supply:
    """What the penstock leaves of the head at this flow."""
    head, loss = _head(design), _loss(design, flow)
    if design.penstock is not None and loss >= head:
        raise InputError(
            f"penstock.inner_diameter = {design.penstock.inner_diameter / MM:g} mm is too narrow: "
            f"at {flow * 1e3:.3g} l/s the penstock loses {loss:.3g} m, which is all of the "
            f"{head:g} m of site.gross_head. Use a wider or shorter pipe, or less site.flow."
        )
    return Supply(net_head=head - loss, flow=flow, penstock_loss=loss)


def supply_through(design: Design, effective_area: float) -> Supply:
    """Solves pipe and nozzles together, for nozzles whose Cd·A adds up to this area in m²."""

    def spare_head(flow: float) -> float:
        return _head(design) - _loss(design, flow) - (flow / effective_area) ** 2 / (2 * GRAVITY)

    most = effective_area * spouting_velocity(_head(design))
    flow = brentq(spare_head, 1e-9 * most, 1.001 * most, xtol=1e-13 * most)
    return supply_at_flow(design, flow)


def site_figures(design: Design, supply: Supply) -> SiteFigures:
    """The site's part of a sizing."""
    return SiteFigures(
        gross_head_m=design.site.gross_head,
        penstock_loss_m=supply.penstock_loss,
        net_head_m=supply.net_head,
        flow_m3_s=supply.flow,
        hydraulic_power_w=supply.power,
    )


def supply_notices(design: Design, supply: Supply) -> list[Notice]:
    """Warnings about the penstock."""
    if design.penstock is None:
        if design.site.gross_head is None:
            return []
        message = "There is no [penstock], so all of site.gross_head counts as net head."
        return [Notice("no_penstock", message)]
    if design.site.gross_head is None:
        message = "site.net_head is given, so no loss is taken off for the [penstock]."
        return [Notice("penstock_ignored", message)]

    notices = []
    share = supply.penstock_loss / design.site.gross_head
    if share > _HIGH_LOSS:
        advice = "A wider penstock.inner_diameter would give more power"
        advice += ", and so would less flow." if share > 1 / 3 else "."
        notices.append(
            Notice("penstock_loss", f"The penstock loses {share:.0%} of the head. {advice}")
        )
    reynolds = reynolds_number(supply.flow, design.penstock.inner_diameter)
    if _TRANSITION[0] < reynolds < _TRANSITION[1]:
        message = (
            f"The penstock's Reynolds number is {reynolds:.0f}, between laminar and turbulent "
            "flow, so its loss is uncertain."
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


def _head(design: Design) -> float:
    head = design.site.gross_head or design.site.net_head
    assert head is not None  # the design model requires one of them
    return head


def _loss(design: Design, flow: float) -> float:
    if design.penstock is None or design.site.gross_head is None:
        return 0.0
    return head_loss(design.penstock, flow)
