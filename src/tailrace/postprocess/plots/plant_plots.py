"""Plots of the whole plant: where the power goes, and the stream's flow through the year."""

from tailrace.postprocess.plots.figures import (
    BLUE,
    GREY,
    ORANGE,
    Picture,
    label,
    new_figure,
    picture,
)
from tailrace.results import PowerFlow, RecordFigures


def power_steps(flow: PowerFlow) -> Picture:
    """Plots each loss as a step down from the gross power."""
    bars, left = [("gross power", 0.0, flow.gross_power_w, GREY)], flow.gross_power_w
    for loss in flow.losses:
        left -= loss.power_w
        bars.append((loss.stage, left, loss.power_w, ORANGE))
    bars.append((f"at the {flow.delivered_to}", 0.0, flow.delivered_power_w, BLUE))
    figure = new_figure(0.8 + 0.36 * len(bars))
    axes = figure.subplots()
    names, starts, widths, colours = zip(*bars, strict=True)
    drawn = axes.barh(names, widths, left=starts, color=colours, height=0.65)
    axes.bar_label(drawn, [f"{width:.4g} W" for width in widths], padding=4)
    axes.invert_yaxis()
    axes.set_xlim(0, 1.12 * flow.gross_power_w)
    label(axes, "Power [W]", "")
    return picture(figure, f"From the gross head to the {flow.delivered_to}.")


def duration_curve(record: RecordFigures) -> Picture:
    """Plots the flow-duration curve with the turbine's share, and its power if there is one."""
    curve, has_power = record.duration_curve, record.yearly_energy_j is not None
    figure, shares = new_figure(3.6), [100 * point.exceedance for point in curve]
    panels = figure.subplots(1, 1 + has_power, squeeze=False)[0]
    left, used = record.residual_flow_m3_s * 1e3, record.design_flow_m3_s * 1e3
    flows = [point.flow_m3_s * 1e3 for point in curve]
    panels[0].plot(shares, flows, color=BLUE, label="stream")
    taken = [min(max(flow, left), left + used) for flow in flows]
    panels[0].fill_between(
        shares, left, taken, color=ORANGE, alpha=0.5, linewidth=0, label="turbine"
    )
    panels[0].axhline(left, color=GREY, linestyle="--", label="left in the stream")
    panels[0].set_ylim(0, 1.1 * max(flows[5], left + used))
    panels[0].legend(frameon=False)
    if has_power:
        panels[1].plot(shares, [point.power_w for point in curve], color=ORANGE)
        panels[1].set_ylim(bottom=0)
    for axes, name in zip(panels, ("Flow [l/s]", "Delivered power [W]"), strict=False):
        label(axes, "Time for which it is reached [%]", name)
        axes.set_xlim(0, 100)
    return picture(figure, "The flow-duration curve.")
