"""The Pelton turbine: joins its sizing, parts and cases."""

import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

import numpy as np

from tailrace.constants import RPM, WATER_DENSITY
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError, Notice
from tailrace.results import (
    BucketFigures,
    BucketSimulation,
    CfdResults,
    PeltonFigures,
    RunnerSimulation,
    SpeedPoint,
)
from tailrace.sizing.nozzle import Coefficients, jet_counts, size_jets
from tailrace.sizing.pelton import (
    LOWEST_USUAL_JET_RATIO,
    PeltonRunner,
    pitch_diameters,
    size_runner,
)
from tailrace.sizing.pelton_performance import TorqueCurve, runner_notices, torque_curve
from tailrace.workflows.nozzle import NozzlePlant, printable_nozzle
from tailrace.workflows.plant import CURVE_POINTS, SLOWEST_SIMULATED, JobMaker, Solver

if TYPE_CHECKING:
    from tailrace.cases.case import Case
    from tailrace.geometry.solids import Part
    from tailrace.options import Quality
    from tailrace.workflows.solving import Job


@dataclass(frozen=True)
class PeltonPlant(NozzlePlant):
    """Nozzles and a Pelton runner."""

    runner: PeltonRunner
    curve: TorqueCurve

    @classmethod
    def sized(cls, design: Design, computed: Coefficients | None = None) -> Self:
        """The fewest jets that give a usual jet ratio; failing that, the best ratio there is."""
        turbine = design.turbine or Turbine()
        cramped: list[Self] = []
        refusals: list[InputError] = []
        for count in jet_counts(design):
            try:
                jets = size_jets(design, count, computed)
                nozzle = printable_nozzle(design, jets)
            except InputError as refusal:
                refusals.append(refusal)
                continue
            for diameter in pitch_diameters(turbine, jets):
                try:
                    runner = size_runner(design, turbine, jets, diameter)
                except InputError as refusal:
                    refusals.append(refusal)
                    continue
                plant = cls(design, jets, nozzle, runner, torque_curve(jets, runner))
                if plant.jet_ratio >= LOWEST_USUAL_JET_RATIO:
                    return plant
                cramped.append(plant)
        if not cramped:
            raise refusals[0]
        return max(cramped, key=lambda plant: plant.jet_ratio)

    @property
    def jet_ratio(self) -> float:
        """Pitch diameter over jet diameter."""
        return self.runner.pitch_diameter / self.jets.diameter

    @property
    def speed_ratio(self) -> float:
        """Bucket speed over jet speed."""
        return self.runner.speed * self.runner.pitch_radius / self.jets.velocity

    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """Corrects the nozzle, then solves the runner that was sized for its jet."""
        plant, cfd, notices = super().refined(solver)
        runner = solver(plant, "runner")
        assert isinstance(runner, RunnerSimulation)
        curve = torque_curve(plant.jets, plant.runner, runner.torque_nm)
        return replace(plant, curve=curve), CfdResults(nozzle=cfd.nozzle, runner=runner), notices

    def at_speed(self, speed: float) -> Self:
        """The same parts, turning at another speed in rad/s."""
        design = self._pinned(self.design, speed).changed("nozzle", count=self.jets.count)
        coefficients = self.jets.coefficients
        return self.sized(design, coefficients if coefficients.source == "cfd" else None)

    def turbine_figures(self) -> PeltonFigures:
        """The runner's part of the sizing."""
        runner, curve, shape, supply = self.runner, self.curve, self.runner.bucket, self.jets.supply
        torque, runaway = curve.torque(runner.speed), curve.runaway_speed
        power = torque * runner.speed
        return PeltonFigures(
            source=curve.source,
            type="pelton",
            speed_rpm=runner.speed / RPM,
            torque_nm=torque,
            shaft_power_w=power,
            efficiency=power / supply.power,
            runner_efficiency=power / (WATER_DENSITY * supply.flow * self.jets.velocity**2 / 2),
            blade_count=runner.count,
            pitch_diameter_m=runner.pitch_diameter,
            outer_diameter_m=2 * runner.outer_radius,
            shaft_diameter_m=runner.hub.shaft_diameter,
            set_screw=runner.hub.set_screw.name,
            jet_ratio=self.jet_ratio,
            speed_ratio=self.speed_ratio,
            caught_share=curve.caught_share(runner.speed),
            stall_torque_nm=curve.torque(0.0),
            runaway_speed_rpm=runaway / RPM,
            bucket=BucketFigures(
                width_m=shape.width,
                length_m=shape.length,
                depth_m=shape.depth,
                notch_width_m=shape.notch_width,
                wall_thickness_m=shape.wall,
                splitter_angle_deg=math.degrees(shape.splitter_angle),
                exit_angle_deg=math.degrees(shape.exit_angle),
                tilt_deg=math.degrees(shape.tilt),
                bolt=runner.hub.bolt.name,
                bolt_length_m=runner.hub.bolt_length,
            ),
            torque_curve=[
                SpeedPoint.of(speed, curve.torque(speed))
                for speed in np.linspace(0, runaway, CURVE_POINTS).tolist()
            ],
        )

    def notices(self) -> list[Notice]:
        """Every warning that sizing has."""
        return super().notices() + runner_notices(self.curve)

    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""
        shape = self.runner.bucket
        return self._pinned(super().resolved(), self.runner.speed).changed(
            "bucket", wall_thickness=shape.wall, exit_angle=shape.exit_angle
        )

    def _pinned(self, design: Design, speed: float) -> Design:
        return design.changed(
            "turbine",
            speed=speed,
            pitch_diameter=self.runner.pitch_diameter,
            blade_count=self.runner.count,
            shaft_diameter=self.runner.hub.shaft_diameter,
        )

    def parts(self) -> "list[Part]":
        """The solids to print, with their places in the assembly."""
        from tailrace.geometry.pelton import pelton_parts

        return pelton_parts(self.runner, self.nozzle, self.jets.count)

    def cases(self) -> dict[str, JobMaker]:
        """The CFD cases that this design has, by name."""
        own = {"bucket": self._bucket_job, "plate": self._plate_job, "runner": self._runner_job}
        return super().cases() | own

    def _bucket_job(self, quality: "Quality", cores: int) -> "Job":
        from tailrace.cases.bucket import bucket_case

        return self._target_job(bucket_case(self.runner, self.jets, quality, cores))

    def _plate_job(self, quality: "Quality", cores: int) -> "Job":
        from tailrace.cases.bucket import plate_case

        return self._target_job(plate_case(self.jets, quality, cores))

    def _target_job(self, case: "Case") -> "Job":
        from tailrace.postprocess.bucket import evaluate_bucket
        from tailrace.workflows.solving import Job

        return Job(case, BucketSimulation, lambda s: evaluate_bucket(s, self.jets, case.name))

    def _runner_job(self, quality: "Quality", cores: int) -> "Job":
        from tailrace.cases.pelton import runner_case
        from tailrace.postprocess.pelton import evaluate_runner
        from tailrace.workflows.solving import Job

        if self.speed_ratio < SLOWEST_SIMULATED:
            raise InputError(
                f"turbine.speed moves the buckets at under {SLOWEST_SIMULATED:.0%} of the jet's "
                "speed, too slowly to simulate a pass. Use --case bucket for a wheel held still."
            )
        return Job(
            runner_case(self.runner, self.jets, quality, cores),
            RunnerSimulation,
            lambda solved: evaluate_runner(solved, self.runner, self.jets),
            speed=self.runner.speed,
            kept_times=9,
            other_inputs=f"{self.jets.count} jets",
        )
