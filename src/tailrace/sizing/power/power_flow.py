"""Where the power goes, from the gross head to the load."""

from tailrace.constants import GRAVITY, WATER_DENSITY
from tailrace.design.model import Design
from tailrace.results import PowerFlow, PowerLoss, Sizing, SlotFigures
from tailrace.sizing.power.operating import Operating
from tailrace.sizing.water.tanks import branches, junction_head

_NEGLIGIBLE = 1e-12


def power_flow(design: Design, sizing: Sizing, point: Operating | None) -> PowerFlow:
    """Each loss is worked out for itself, but for the runner's, which is what the jet has left."""
    site, weight = sizing.site, WATER_DENSITY * GRAVITY
    per_metre = weight * site.flow_m3_s
    gross = per_metre * (site.gross_head_m or site.net_head_m)
    losses = {"intake and pipe": gross * (design.site.head_loss or 0.0)}
    if joined := branches(design):
        junction = junction_head(joined, site.flow_m3_s)
        flows = [(branch, branch.flow(junction)) for branch in joined]
        gross = sum(weight * flow * branch.tank.head for branch, flow in flows)
        losses["tanks' pipes"] = sum(weight * abs(q) * b.pipe.head_loss(abs(q)) for b, q in flows)
    if sizing.penstock is not None and site.gross_head_m is not None:
        losses["penstock friction"] = per_metre * sizing.penstock.friction_loss_m
        losses["penstock fittings"] = per_metre * sizing.penstock.fittings_loss_m
    delivered = site.hydraulic_power_w
    runner = "nozzle and runner" if isinstance(sizing.nozzle, SlotFigures) else "runner"
    if runner == "runner":
        delivered = WATER_DENSITY * site.flow_m3_s * sizing.nozzle.jet_velocity_m_s**2 / 2
        losses["nozzle"] = site.hydraulic_power_w - delivered
    if point is not None:
        shaft = before = point.speed * point.torque
        if (rig := design.losses) is not None:
            before = (shaft + rig.bearing_drag * point.speed) / (1 - rig.leakage)
        losses |= {runner: delivered - before, "bearings and leaks": before - shaft, **point.losses}
        delivered = point.delivered
    return PowerFlow(
        source=(sizing.turbine or sizing.nozzle).source,
        gross_power_w=gross,
        losses=[
            PowerLoss(stage=stage, power_w=power)
            for stage, power in losses.items()
            if abs(power) > _NEGLIGIBLE * gross
        ],
        delivered_to="jet" if point is None else "shaft" if design.generator is None else "load",
        delivered_power_w=delivered,
        efficiency=delivered / gross,
    )
