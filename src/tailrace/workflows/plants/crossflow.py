"""The cross-flow turbine: joins its sizing, parts and case."""

import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

import numpy as np

from tailrace.constants import RPM
from tailrace.design.model import Design, Turbine
from tailrace.design.options import CfdOptions
from tailrace.errors import InputError, Notice
from tailrace.results import (
    CfdResults,
    CrossflowFigures,
    CrossflowSimulation,
    Sizing,
    SlotFigures,
    Solved,
    Source,
    SpeedPoint,
)
from tailrace.sizing.mechanical.shaft import Shaft
from tailrace.sizing.mechanical.strength import Stress
from tailrace.sizing.nozzle.joint import joint_figures, joint_notices
from tailrace.sizing.runners.crossflow.casing import Casing, size_casing
from tailrace.sizing.runners.crossflow.turbine import (
    ASSUMED_EFFICIENCY,
    WIDTH_RATIOS,
    crossflow_notices,
    size_crossflow,
)
from tailrace.sizing.water.supply import flow_notices, site_figures, supply_notices
from tailrace.workflows.plants.plant import (
    CURVE_POINTS,
    FLOW_AIM,
    MOST_TRIES,
    SLOWEST_SIMULATED,
    JobMaker,
    Plant,
    Solver,
    coefficient_notices,
    first_that_builds,
)

if TYPE_CHECKING:
    from tailrace.cases.stress import LoadedBlade
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.workflows.simulation.solving import Job


@dataclass(frozen=True)
class CrossflowPlant(Plant):
    """`computed` is the discharge coefficient from CFD, and `cfd_torque` its torque."""

    casing: Casing
    computed: float | None = None
    cfd_torque: float | None = None

    @classmethod
    def sized(cls, design: Design, computed: float | None = None) -> Self:
        """Sizes the design, with the discharge coefficient from CFD if there is one."""

        def of_ratio(width_ratio: float) -> Casing:
            turbine = size_crossflow(design, design.turbine or Turbine(), computed, width_ratio)
            return size_casing(design, turbine)

        return cls(design, first_that_builds(of_ratio, WIDTH_RATIOS), computed)

    def figures(self) -> Sizing:
        """Those of its site, nozzle and runner, with their warnings."""
        casing, turbine = self.casing, self.casing.turbine
        section, supply = turbine.section, turbine.supply
        area = section.throat * turbine.width
        from_cfd = self.computed is not None and not self.design.nozzle.discharge_coefficient
        nozzle = SlotFigures(
            source="cfd" if from_cfd else "formula",
            type="spiral",
            count=1,
            throat_m=section.throat,
            spiral_slope_m=section.spiral_slope,
            **joint_figures(casing.joint, casing.wall),
            discharge_coefficient=turbine.discharge_coefficient,
            jet_velocity_m_s=supply.flow / area,
            jet_diameter_m=math.sqrt(4 * area / math.pi),
        )
        warnings = [
            *supply_notices(self.design, supply),
            *flow_notices(self.design, supply, "turbine.width"),
            *joint_notices(self.design, casing.joint),
            *casing.notices(self.design),
            *crossflow_notices(turbine),
        ]
        if self.computed is None and self.design.nozzle.discharge_coefficient is None:
            message = (
                "The formula lets the water in at its full speed, but the blades hold it back: "
                'expect 12 to 22 % less flow through this width. "tailrace run" corrects it.'
            )
            warnings.append(Notice("width_from_formula", message))
        site, runner = site_figures(self.design, supply), self._runner_figures()
        return Sizing(
            name=self.design.name, site=site, nozzle=nozzle, turbine=runner, warnings=warnings
        )

    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""
        turbine = self.casing.turbine
        return self._pinned(
            speed=turbine.speed, width=turbine.width, middle_discs=self.casing.middle_discs
        ).changed(
            "nozzle",
            wall_thickness=self.casing.wall,
            velocity_coefficient=turbine.velocity_coefficient,
            discharge_coefficient=turbine.discharge_coefficient,
        )

    def on_a_rig(self) -> Design:
        """A rig's flow is known better than its head, so the case imposes that."""
        return super().on_a_rig().changed("turbine", imposed="flow")

    def at_speed(self, speed: float) -> Self:
        """The same parts, turning at another speed in rad/s."""
        return self.sized(self._pinned(speed=speed), self.computed)

    def assembly(self) -> "Assembly":
        """The solids to print and the pieces to buy, in their places."""
        from tailrace.geometry.core.hardware import Assembly
        from tailrace.geometry.kit.coupon import coupon
        from tailrace.geometry.kit.crossflow_casing import crossflow_assembly

        return crossflow_assembly(self.casing, self.shaft()) + Assembly([coupon()])

    def stresses(self) -> list[Stress]:
        """Those in its blades and its nozzle's walls."""
        return self.casing.runner_stresses(self.design) + self.casing.nozzle_stresses(self.design)

    def design_point(self) -> tuple[float, float]:
        """Its speed in rad/s, and the formula's torque in N·m."""
        turbine = self.casing.turbine
        return turbine.speed, turbine.formula_torque(turbine.speed)

    def shaft(self) -> Shaft:
        """Its housing is part of the turbine, so it always has one."""
        return self.casing.shaft(self.design)

    def loaded_blade(self) -> "LoadedBlade":
        """One blade between two discs."""
        from tailrace.cases.stress import crossflow_blade

        return crossflow_blade(self.casing)

    def cases(self) -> dict[str, JobMaker]:
        """The nozzle and the runner are one case."""
        return {"runner": self._runner_job}

    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """Resets the width. The case is a slice, so only a change of head makes it solve again."""
        plant = self
        for _ in range(MOST_TRIES):
            solved = solver(plant, "runner")
            assert isinstance(solved, CrossflowSimulation)
            pinned = plant._pinned(speed=plant.casing.turbine.speed)
            plant = self.sized(pinned, solved.discharge_coefficient)
            if abs(plant.casing.turbine.supply.net_head / solved.inlet_head_m - 1) <= FLOW_AIM:
                break
        assert isinstance(solved, CrossflowSimulation)
        solved = solved.at_width(plant.casing.turbine.width)
        if solved.torque_nm <= 0:
            raise InputError("turbine.speed is past runaway: CFD gives no torque. Lower it.")
        # A given coefficient is kept, and so is the flow that follows from it.
        torque = solved.efficiency * plant.casing.turbine.supply.power / plant.casing.turbine.speed
        notices = coefficient_notices(
            self.design, discharge_coefficient=solved.discharge_coefficient
        )
        return replace(plant, cfd_torque=torque), CfdResults(nozzle=None, runner=solved), notices

    def _pinned(self, **more: float) -> Design:
        section = vars(self.casing.turbine.section)
        return self.design.changed("turbine", **section, **more).changed(
            "nozzle", inlet=self.casing.joint.bore
        )

    def _runner_figures(self) -> CrossflowFigures:
        turbine, section = self.casing.turbine, self.casing.turbine.section
        source: Source = "formula" if self.cfd_torque is None else "cfd"
        best = ASSUMED_EFFICIENCY
        if self.cfd_torque is not None:
            best = self.cfd_torque / turbine.torque(turbine.speed, 1.0)
        torque, runaway = turbine.torque(turbine.speed, best), turbine.speed / turbine.speed_ratio
        return CrossflowFigures(
            source=source,
            type="crossflow",
            speed_rpm=turbine.speed / RPM,
            torque_nm=torque,
            shaft_power_w=torque * turbine.speed,
            efficiency=torque * turbine.speed / turbine.supply.power,
            blade_count=section.blade_count,
            outer_diameter_m=section.outer_diameter,
            inner_diameter_m=2 * section.inner_radius,
            width_m=turbine.width,
            blade_radius_m=section.blade_radius,
            blade_thickness_m=section.blade_thickness,
            blade_angle_deg=math.degrees(section.blade_angle),
            blade_arc_deg=math.degrees(section.blade_arc),
            attack_angle_deg=math.degrees(section.attack_angle),
            entry_arc_deg=math.degrees(section.entry_arc),
            running_clearance_m=section.running_clearance,
            middle_discs=self.casing.middle_discs,
            bearing=self.casing.bearing.name,
            shaft_diameter_m=section.shaft_diameter,
            speed_ratio=turbine.speed_ratio,
            stall_torque_nm=turbine.torque(0.0, best),
            runaway_speed_rpm=runaway / RPM,
            torque_curve=[
                SpeedPoint.of(speed, turbine.torque(speed, best))
                for speed in np.linspace(0, runaway, CURVE_POINTS).tolist()
            ],
        )

    def _runner_job(self, options: CfdOptions) -> "Job":
        from tailrace.cases.runners.crossflow import crossflow_case
        from tailrace.postprocess.metrics.crossflow import evaluate_crossflow
        from tailrace.workflows.simulation.solving import Job

        turbine = self.casing.turbine
        section, head = turbine.section, turbine.supply.net_head
        if turbine.speed_ratio < SLOWEST_SIMULATED:
            raise InputError("turbine.speed is too slow to simulate: under a tenth of the best.")

        def at_this_width(solved: Solved) -> Solved:
            assert isinstance(solved, CrossflowSimulation)
            return solved.at_width(turbine.width)

        imposed = turbine.supply.flow / turbine.width if self.turbine.imposed == "flow" else None
        return Job(
            crossflow_case(section, turbine.speed, head, imposed, options),
            CrossflowSimulation,
            lambda solved: evaluate_crossflow(
                solved, section, turbine.width, None if imposed else head
            ),
            speed=turbine.speed,
            adapt=at_this_width,
            further=0.5,
        )
