"""Round nozzles with no runner. The runners that take a round jet extend this."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

from tailrace.constants import WATER_VISCOSITY
from tailrace.design.model import Design
from tailrace.design.options import CfdOptions
from tailrace.errors import Notice
from tailrace.results import CfdResults, ConeFigures, NozzleSimulation, Sizing, Turbines
from tailrace.sizing.mechanical.bed import check_fits_bed
from tailrace.sizing.mechanical.strength import Stress, filament
from tailrace.sizing.nozzle.body import NozzleBody, size_nozzle_body
from tailrace.sizing.nozzle.jets import Coefficients, Jets, jet_counts, jet_notices, size_jets
from tailrace.sizing.nozzle.joint import joint_figures, joint_notices
from tailrace.sizing.water.penstock import reynolds_number
from tailrace.sizing.water.supply import site_figures, spouting_velocity, supply_notices
from tailrace.workflows.plants.plant import (
    FLOW_AIM,
    FLOW_PROMISE,
    MOST_TRIES,
    JobMaker,
    Plant,
    Solver,
    coefficient_notices,
)

if TYPE_CHECKING:
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.workflows.simulation.solving import Job

_TURBULENT_FROM = 1e4  # d·√(2gH)/ν


@dataclass(frozen=True)
class NozzlePlant(Plant):
    """Site and nozzle, with no runner."""

    jets: Jets
    nozzle: NozzleBody

    @classmethod
    def sized(cls, design: Design, computed: Coefficients | None = None) -> Self:
        """Sizes the design, with the nozzle's coefficients from CFD if there are any."""
        jets = size_jets(design, jet_counts(design)[0], computed)
        return cls(design, jets, printable_nozzle(design, jets))

    def with_coefficients(self, computed: Coefficients) -> Self:
        """Sized again around the same number of nozzles on the same pipe."""
        inlet = self.jets.bore.pipe_diameter or "tank"
        return self.sized(
            self.design.changed("nozzle", count=self.jets.count, inlet=inlet), computed
        )

    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """Solves and resizes in turn, until the solved nozzle passes the flow that it should."""
        plant = self
        for _ in range(MOST_TRIES):
            solved, before = solver(plant, "nozzle"), plant.jets.coefficients
            assert isinstance(solved, NozzleSimulation)
            nozzle = solved
            velocity = min(nozzle.velocity_coefficient, 1.0)  # above 1, the case has warned already
            plant = plant.with_coefficients(
                Coefficients(nozzle.discharge_coefficient, velocity, "cfd")
            )
            if abs(plant.jets.coefficients.discharge / before.discharge - 1) <= FLOW_AIM:
                break
        notices = coefficient_notices(
            self.design,
            discharge_coefficient=nozzle.discharge_coefficient,
            velocity_coefficient=nozzle.velocity_coefficient,
        )
        miss = nozzle.flow_m3_s / plant.jets.flow_each - 1
        if self.design.nozzle.discharge_coefficient is None and abs(miss) > FLOW_PROMISE:
            message = f"After {MOST_TRIES} tries the nozzle's flow is still {miss:+.1%} off."
            notices.append(Notice("nozzle_not_settled", message))
        return plant, CfdResults(nozzle=nozzle, runner=None), notices

    def figures(self) -> Sizing:
        """Those of its site, nozzle and runner, with their warnings."""
        jets, bore = self.jets, self.jets.bore
        nozzle = ConeFigures(
            source=jets.coefficients.source,
            type=self.design.nozzle.type,
            count=jets.count,
            exit_diameter_m=bore.exit_diameter,
            length_m=bore.length,
            cone_angle_deg=bore.cone_angle and math.degrees(bore.cone_angle),
            land_length_m=bore.land or None,
            stroke_m=None if bore.spear is None else bore.spear.stroke,
            **joint_figures(self.nozzle.joint, self.nozzle.wall),
            discharge_coefficient=jets.coefficients.discharge,
            velocity_coefficient=jets.coefficients.velocity,
            contraction_coefficient=jets.coefficients.contraction,
            jet_velocity_m_s=jets.velocity,
            jet_diameter_m=jets.diameter,
            reynolds_number=reynolds_number(jets.flow_each, jets.diameter),
        )
        return Sizing(
            name=self.design.name,
            site=site_figures(self.design, jets.supply),
            nozzle=nozzle,
            turbine=self.turbine_figures(),
            warnings=self.notices(),
        )

    def turbine_figures(self) -> Turbines | None:
        """The runner's part of the sizing."""
        return None

    def notices(self) -> list[Notice]:
        """Every warning that sizing has."""
        return [
            *supply_notices(self.design, self.jets.supply),
            *jet_notices(self.design, self.jets),
            *joint_notices(self.design, self.nozzle.joint),
        ]

    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""
        bore, coefficients = self.jets.bore, self.jets.coefficients
        return self.design.changed(
            "nozzle",
            count=self.jets.count,
            inlet=bore.pipe_diameter or "tank",
            exit_diameter=bore.exit_diameter,
            cone_angle=bore.cone_angle,
            wall_thickness=self.nozzle.wall,
            velocity_coefficient=coefficients.velocity,
            discharge_coefficient=coefficients.discharge,
        )

    def assembly(self) -> "Assembly":
        """The nozzles alone."""
        from tailrace.geometry.core.hardware import Assembly
        from tailrace.geometry.nozzle.round_nozzle import lone_nozzles

        return Assembly(lone_nozzles(self.nozzle, self.jets.count))

    def stresses(self) -> list[Stress]:
        """Under the static head, and under water hammer."""
        return self.nozzle.stresses(filament(self.design))

    def cases(self) -> dict[str, JobMaker]:
        """The CFD cases that this design has, by name."""
        return {"nozzle": self._nozzle_job}

    def _nozzle_job(self, options: CfdOptions) -> "Job":
        from tailrace.cases.nozzle import nozzle_case
        from tailrace.postprocess.metrics.nozzle import evaluate_nozzle
        from tailrace.workflows.simulation.solving import Job

        bore, head = self.jets.bore, self.jets.supply.net_head
        reynolds = spouting_velocity(head) * bore.exit_diameter / WATER_VISCOSITY
        model = self.design.nozzle.turbulence or (
            "k-omega-sst" if reynolds >= _TURBULENT_FROM else "laminar"
        )
        record = {
            "reynolds_number": reynolds,
            "turbulence_model": model,
            "turbulence_chosen_by": "design"
            if self.design.nozzle.turbulence
            else "reynolds number",
        }
        return Job(
            nozzle_case(bore, head, model != "laminar", options),
            NozzleSimulation,
            lambda solved: evaluate_nozzle(solved, bore, head, record),
            adapt=lambda solved: solved.model_copy(update=record),
        )


def printable_nozzle(design: Design, jets: Jets) -> NozzleBody:
    """The nozzle's body, refused if it is larger than the printer."""
    body = size_nozzle_body(design, jets)
    advice = "Raise nozzle.cone_angle to shorten it, or give a narrower pipe as nozzle.inlet."
    check_fits_bed("nozzle", body.size, design.printer, advice)
    return body
