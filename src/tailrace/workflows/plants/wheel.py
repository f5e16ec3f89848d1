"""What all plants with a wheel in a free jet do alike: their figures, feedback and runner case."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from tailrace.constants import RPM
from tailrace.design.options import CfdOptions
from tailrace.errors import InputError, Notice
from tailrace.results import CfdResults, RunnerSimulation, SpeedPoint
from tailrace.sizing.runners.torque_curve import torque_curve
from tailrace.sizing.runners.wheel import jet_power
from tailrace.workflows.plants.housed import HousedPlant, Runner
from tailrace.workflows.plants.plant import CURVE_POINTS, SLOWEST_SIMULATED, Solver

if TYPE_CHECKING:
    from tailrace.cases.runners.passage import Passage
    from tailrace.cases.stress import LoadedBlade
    from tailrace.workflows.simulation.solving import Job


@dataclass(frozen=True)
class WheelPlant(HousedPlant[Runner], ABC):
    """A runner, and its torque in the water that strikes it."""

    @abstractmethod
    def passage(self, options: CfdOptions) -> "Passage":
        """Three of its blades and one jet, for the runner case."""

    def with_solved_runner(
        self, solver: Solver, cfd: CfdResults, notices: list[Notice]
    ) -> tuple[Self, CfdResults, list[Notice]]:
        """Solves the runner, and puts the torque curve through the result."""
        solved = solver(self, "runner")
        assert isinstance(solved, RunnerSimulation)
        curve = torque_curve(self.curve.jets, self.runner, solved.torque_nm)
        return replace(self, curve=curve), CfdResults(nozzle=cfd.nozzle, runner=solved), notices

    def loaded_blade(self) -> "LoadedBlade":
        """At each place that it has in the runner case."""
        from tailrace.cases.stress import wheel_blade

        return wheel_blade(self.passage(CfdOptions()), *self.held_blade())

    def wheel_figures(self) -> dict[str, Any]:
        """The keys of `WheelFigures`."""
        runner, curve, jets = self.runner, self.curve, self.curve.jets
        torque, runaway = curve.torque(runner.speed), curve.runaway_speed
        power = torque * runner.speed
        return {
            "source": curve.source,
            "type": self.turbine.type,
            "speed_rpm": runner.speed / RPM,
            "torque_nm": torque,
            "shaft_power_w": power,
            "efficiency": power / jets.supply.power,
            "runner_efficiency": power / jet_power(jets),
            "blade_count": runner.count,
            "pitch_diameter_m": runner.pitch_diameter,
            "outer_diameter_m": 2 * runner.outer_radius,
            "shaft_diameter_m": runner.shaft_diameter,
            "jet_ratio": runner.pitch_diameter / jets.diameter,
            "speed_ratio": runner.speed_ratio(jets),
            "caught_share": runner.caught_share(jets, runner.speed),
            "stall_torque_nm": curve.torque(0.0),
            "runaway_speed_rpm": runaway / RPM,
            "torque_curve": [
                SpeedPoint.of(speed, curve.torque(speed))
                for speed in np.linspace(0, runaway, CURVE_POINTS).tolist()
            ],
        }

    def runner_job(self, options: CfdOptions) -> "Job":
        """The rotating case."""
        from tailrace.cases.impact import PICTURED_MOMENTS
        from tailrace.cases.runners.passage import passage_case
        from tailrace.postprocess.metrics.passage import evaluate_passage
        from tailrace.workflows.simulation.solving import Job

        jets = self.curve.jets
        if self.runner.speed_ratio(jets) < SLOWEST_SIMULATED:
            raise InputError(
                f"turbine.speed moves the blades at under {SLOWEST_SIMULATED:.0%} of the jet's "
                "speed, too slowly to simulate a pass. Raise it."
            )
        passage = self.passage(options)
        return Job(
            passage_case(passage, options),
            RunnerSimulation,
            partial(evaluate_passage, passage=passage, jets=jets),
            kept_times=(1.0,) if passage.reach is None else PICTURED_MOMENTS,
            other_inputs=f"{jets.count} jets, each {1 / passage.share:.9g} of the case",
        )
