"""Where the power goes, from the gross head to the load."""

from tailrace.constants import GRAVITY, WATER_DENSITY
from tailrace.design.rig import Losses
from tailrace.results import PowerFlow, PowerLoss, Source
from tailrace.sizing.power.operating import OperatingPoint
from tailrace.sizing.water.supply import Supply
from tailrace.sizing.water.tanks import junction_head
from tailrace.sizing.water.waterway import Waterway

_NEGLIGIBLE = 1e-12  # of the gross power; a smaller loss is only rounding


def power_flow(
    waterway: Waterway,
    supply: Supply,
    jet_power: float | None,
    point: OperatingPoint | None,
    rig: Losses | None,
    *,
    has_generator: bool,
    source: Source,
) -> PowerFlow:
    """The energy balance in W, from the gross power ρgQH through each loss to what is delivered.

    Each loss is worked out for itself, but for the runner's, which is what the jet has left.
    `jet_power` is None where no free jet stands between nozzle and runner. `point` is None for a
    nozzle alone.
    """
    gross, losses = _to_the_nozzle(waterway, supply)
    delivered, runner = supply.power, "nozzle and runner"
    if jet_power is not None:
        losses["nozzle"] = supply.power - jet_power
        delivered, runner = jet_power, "runner"
    if point is not None:
        shaft = before = point.speed * point.torque
        if rig is not None:
            before = (shaft + rig.bearing_drag * point.speed) / (1 - rig.leakage)
        losses |= {runner: delivered - before, "bearings and leaks": before - shaft, **point.losses}
        delivered = point.delivered
    return PowerFlow(
        source=source,
        gross_power_w=gross,
        losses=[
            PowerLoss(stage=stage, power_w=power)
            for stage, power in losses.items()
            if abs(power) > _NEGLIGIBLE * gross
        ],
        delivered_to="jet" if point is None else "load" if has_generator else "shaft",
        delivered_power_w=delivered,
        efficiency=delivered / gross,
    )


def _to_the_nozzle(waterway: Waterway, supply: Supply) -> tuple[float, dict[str, float]]:
    """The gross power in W, and what each stage before the nozzle takes of it."""
    weight, flow = WATER_DENSITY * GRAVITY, supply.flow
    gross = weight * flow * supply.static_head
    losses = {"intake and pipe": gross * (waterway.site.head_loss or 0.0)}
    if joined := waterway.branches:
        junction = junction_head(joined, flow)
        flows = [(branch, branch.flow(junction)) for branch in joined]
        gross = sum(weight * q * branch.tank.head for branch, q in flows)
        losses["tanks' pipes"] = sum(weight * abs(q) * b.pipe.head_loss(abs(q)) for b, q in flows)
    if waterway.site.net_head is None:
        pipes = waterway.pipes
        losses["penstock friction"] = weight * flow * sum(p.friction_loss(flow) for p in pipes)
        losses["penstock fittings"] = weight * flow * sum(p.fittings_loss(flow) for p in pipes)
    return gross, losses
