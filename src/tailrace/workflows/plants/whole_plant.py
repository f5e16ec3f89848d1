"""Adds the plant around the turbine to a sizing: pipes, tanks, rain, generator, load and losses."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tailrace.constants import RPM
from tailrace.design.model import Design
from tailrace.errors import Notice
from tailrace.results import CurvePoint, DriveFigures, Sizing, TankFigures, TankFlow, TurbineFigures
from tailrace.sizing.mechanical.material_choice import ranked_materials
from tailrace.sizing.power.generator import (
    demand,
    generator_figures,
    generator_notices,
    load_figures,
    margin_notices,
)
from tailrace.sizing.power.operating import Operating, ShaftCurve, operating_point
from tailrace.sizing.power.power_flow import power_flow
from tailrace.sizing.water import flow_record, rain
from tailrace.sizing.water.pipework import penstock_figures, rating_notices
from tailrace.sizing.water.pump import pump_figures, pump_notices
from tailrace.sizing.water.supply import net_head, spouting_velocity, static_head, supply_through
from tailrace.sizing.water.tanks import branches, drain_tanks, junction_head
from tailrace.workflows.survey.command import survey_figures
from tailrace.workflows.survey.field_data import record_flows

_SHORT_OF_WATER = 0.9


@dataclass(frozen=True)
class PowerTrain:
    """From the turbine's shaft to the load."""

    design: Design
    drive: DriveFigures
    curve: ShaftCurve

    def point(self, head: float = 1.0, opening: float = 1.0) -> Operating:
        """At these shares of the net head, and of the nozzles' area."""
        return operating_point(self.design, self.drive, self.curve.scaled(head, opening))


def shaft_curve(
    turbine: TurbineFigures, solved: Sequence[CurvePoint], design: Design
) -> ShaftCurve:
    """The sizing's curve. It is bent through any speeds that CFD solved, after [losses]."""
    known = {p.speed_rpm: p.torque_nm for p in turbine.torque_curve}
    speeds, torques = np.array(sorted((known | {turbine.speed_rpm: turbine.torque_nm}).items())).T
    kept, drag = (
        (1 - design.losses.leakage, design.losses.bearing_drag) if design.losses else (1, 0)
    )
    points = {p.speed_rpm: kept * p.torque_nm - drag for p in solved if p.converged}
    points = {s: t for s, t in points.items() if t > 0 and s < speeds[-1]}
    if points:
        at, wanted = np.array(sorted(({turbine.speed_rpm: turbine.torque_nm} | points).items())).T
        finer = np.union1d(speeds, at)
        factors = np.interp(finer, at, wanted / np.interp(at, speeds, torques))
        speeds, torques = finer, factors * np.interp(finer, speeds, torques)
    return ShaftCurve(speeds * RPM, torques, turbine.speed_rpm * RPM)


def with_whole_plant(design: Design, sizing: Sizing, train: PowerTrain | None) -> Sizing:
    """`train` is None for a nozzle alone."""
    flow, point = sizing.site.flow_m3_s, train.point() if train else None
    sizing = sizing.model_copy(update={"penstock": penstock_figures(design, flow)})
    notices, powers = rating_notices(sizing.penstock), power_flow(design, sizing, point)
    added: dict[str, Any] = {"power_flow": powers, "materials": ranked_materials(design)}
    if design.survey:
        found = [survey_figures(readings) for readings in design.survey]
        added["survey"] = [figures for figures, _ in found]
        notices += [notice for _, own in found for notice in own]
    if train and point:
        parts = design, train.drive, train.curve, point
        added["drive"] = train.drive if design.drive or design.generator else None
        added["generator"] = generator_figures(*parts, powers.source)
        added["load"] = load_figures(design, point.delivered, powers.source)
        notices += generator_notices(*parts) + margin_notices(design, point.delivered)
    pumped = flow
    if design.tanks:
        added["tanks"] = tanks = _tank_figures(design, flow)
        pumped = sum(max(tank.flow_m3_s, 0.0) for tank in tanks.tanks)
        notices += _backflow_notices(tanks)
    if design.pump:
        given = powers.delivered_power_w if train else 0.0
        added["pump"] = pump_figures(design.pump, static_head(design), pumped, given)
        notices += pump_notices(design.pump, added["pump"])
    if design.rain:
        falling = (lambda share: train.point(head=share**2).delivered) if train else None
        added["rain"] = rain.rain_figures(design.rain, rain.store_of(design, flow), falling)
        asked = demand(design)
        notices += rain.rain_notices(added["rain"], flow, design, asked[1] if asked else None)
    if design.record:
        flows, own = record_flows(design.record)
        record = flow_record.record_figures(design.record, flows, flow)
        if train:
            record = flow_record.with_energy(
                record, flows, lambda s: _at_part_flow(sizing, train, s)
            )
        added["record"] = record
        notices += own + _dry_notices(design, record.design_exceedance)
    return sizing.model_copy(update=added | {"warnings": sizing.warnings + notices})


def _at_part_flow(sizing: Sizing, train: PowerTrain, share: float) -> float:
    """The power in W from this share of the design flow."""
    design, site, jets = train.design, sizing.site, sizing.nozzle.count
    assert design.record is not None
    is_throttled = design.record.throttled
    if design.nozzle.type == "spear" if is_throttled is None else is_throttled:
        head = net_head(design, share * site.flow_m3_s) / site.net_head_m
        kept = flow_record.part_flow_efficiency(share, sizing.nozzle.type == "spiral", jets)
        return train.point(head, kept * share / head**0.5).delivered
    # Whole jets can be shut off. Short of what the open ones pass, the level in the pipe falls.
    area, powers = site.flow_m3_s / spouting_velocity(site.net_head_m), []
    for opening in (count / jets for count in range(1, jets + 1)):
        passed = min(share, supply_through(design, opening * area).flow / site.flow_m3_s)
        powers.append(train.point((passed / opening) ** 2, opening).delivered)
    return max(powers)


def _tank_figures(design: Design, flow: float) -> TankFigures:
    joined = branches(design)
    junction, draining = junction_head(joined, flow), drain_tanks(joined, flow)
    opened, tanks = iter(zip(joined, draining.emptied, strict=True)), []
    for number, tank in enumerate(design.tanks or (), 1):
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
    return TankFigures(tanks=tanks, junction_head_m=junction, time_to_empty_s=draining.time)


def _backflow_notices(figures: TankFigures) -> list[Notice]:
    filled = [tank.name for tank in figures.tanks if tank.flow_m3_s < 0]
    message = (
        f"Water runs back into {', '.join(filled)}, below the junction's head of "
        f"{figures.junction_head_m:.3g} m, and spills. Close it, or fit a check_valve."
    )
    return [Notice("tank_backflow", message)] if filled else []


def _dry_notices(design: Design, reached: float) -> list[Notice]:
    assert design.record is not None
    message = f"The stream has the turbine's flow to spare for only {reached:.0%} of the time."
    is_short = reached < _SHORT_OF_WATER * design.record.exceedance
    return [Notice("short_of_water", message)] if is_short else []
