"""Round nozzles and a wheel: the search for a size, and the feedback through both."""

from abc import abstractmethod
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from typing import TYPE_CHECKING, ClassVar, Self

from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError, Notice
from tailrace.results import CfdResults
from tailrace.sizing.mechanical.port import Aim, Port, level_aim
from tailrace.sizing.mechanical.strength import Stress, holds
from tailrace.sizing.nozzle.jets import Coefficients, Jets, jet_counts, size_jets
from tailrace.sizing.runners.torque_curve import torque_curve, wheel_notices
from tailrace.workflows.plants.housed import Runner
from tailrace.workflows.plants.plant import JobMaker, Solver
from tailrace.workflows.plants.round_nozzles import NozzlePlant, printable_nozzle
from tailrace.workflows.plants.wheel import WheelPlant

if TYPE_CHECKING:
    from cadquery import Location

    from tailrace.geometry.core.solids import Part

_LARGER_TRIES = 2


@dataclass(frozen=True)
class JetWheelPlant(WheelPlant[Runner], NozzlePlant):
    """Each type says how large its wheel may be, and sizes one of a given diameter."""

    USUAL_JET_RATIOS: ClassVar[tuple[float, float]]
    MOST_JETS: ClassVar[int] = 1  # unless the design asks for more

    @staticmethod
    @abstractmethod
    def diameters(turbine: Turbine, jets: Jets) -> Iterable[float]:
        """Those that the design leaves open, the most usual first."""

    @staticmethod
    @abstractmethod
    def size_runner(design: Design, turbine: Turbine, jets: Jets, diameter: float, /) -> Runner:
        """Raises InputError where a runner of this diameter cannot be built."""

    @abstractmethod
    def dimensions(self) -> dict[str, float]:
        """The keys of [turbine] that give this runner again, beside its speed, count and shaft."""

    @classmethod
    def sized(cls, design: Design, computed: Coefficients | None = None) -> Self:
        """The fewest jets that give a usual jet ratio; failing that, the best ratio there is."""
        turbine = design.turbine or Turbine()
        cramped: list[Self] = []
        refusals: list[InputError] = []
        for count in jet_counts(design, cls.MOST_JETS):
            try:
                jets = size_jets(design, count, computed)
                nozzle = printable_nozzle(design, jets)
            except InputError as refusal:
                refusals.append(refusal)
                continue
            for diameter in cls.diameters(turbine, jets):
                try:
                    runner = cls.size_runner(design, turbine, jets, diameter)
                except InputError as refusal:
                    refusals.append(refusal)
                    continue
                plant = cls(design, jets, nozzle, runner, torque_curve(jets, runner))
                if plant.jet_ratio >= cls.USUAL_JET_RATIOS[0]:
                    return plant._or_a_larger_that_holds()
                cramped.append(plant)
        if not cramped:
            raise refusals[0]
        return max(cramped, key=lambda plant: plant.jet_ratio)

    def _or_a_larger_that_holds(self) -> Self:
        """A little more diameter gives the blades' roots more room."""
        design, jets = self.design, self.jets
        if holds(design, self.runner_stresses()):
            return self
        larger = (d for d in self.diameters(self.turbine, jets) if d > 2 * self.runner.outer_radius)
        for diameter in islice(larger, _LARGER_TRIES):
            with suppress(InputError):
                runner = self.size_runner(design, self.turbine, jets, diameter)
                plant = replace(self, runner=runner, curve=torque_curve(jets, runner))
                if holds(design, plant.runner_stresses()):
                    return plant
        return self

    @property
    def jet_ratio(self) -> float:
        """Pitch diameter over jet diameter."""
        return self.runner.pitch_diameter / self.jets.diameter

    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """Corrects the nozzle, then solves the runner that was sized for its jet."""
        plant, cfd, notices = super().refined(solver)
        return plant.with_solved_runner(solver, cfd, notices)

    def at_speed(self, speed: float) -> Self:
        """The same parts, turning at another speed in rad/s."""
        design = self._pinned(self.design, speed).changed("nozzle", count=self.jets.count)
        coefficients = self.jets.coefficients
        return self.sized(design, coefficients if coefficients.source == "cfd" else None)

    def notices(self) -> list[Notice]:
        """Every warning that sizing has."""
        notices, (low, high) = super().notices(), self.USUAL_JET_RATIOS
        if not low <= self.jet_ratio <= high:
            cost = (
                "The blades meet the jet at poor angles"
                if self.jet_ratio < low
                else "Air drag on so large a wheel is not counted"
            )
            message = (
                f"The pitch diameter is {self.jet_ratio:.1f} jet diameters, outside the usual "
                f"{low:g} to {high:g}. {cost}: expect less power."
            )
            notices.append(Notice("jet_ratio", message))
        return notices + wheel_notices(self.curve) + self.grip_notices()

    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""
        return self._pinned(super().resolved(), self.runner.speed)

    def stresses(self) -> list[Stress]:
        """Those in its nozzle and its runner."""
        return [*self.runner_stresses(), *NozzlePlant.stresses(self)]

    def port(self) -> Port:
        """The nozzle's barrel or flange."""
        return self.nozzle.port

    def closest_aim(self) -> Aim:
        """At the pitch circle, in the wheel's plane."""
        return level_aim(self.nozzle.envelope(), self.runner.pitch_radius, self.runner.outer_radius)

    def nozzles(self, places: "list[Location]") -> "list[Part]":
        """With any spears."""
        from tailrace.geometry.nozzle.round_nozzle import nozzle_parts

        return nozzle_parts(self.nozzle, places)

    def cases(self) -> dict[str, JobMaker]:
        """The CFD cases that this design has, by name."""
        return super().cases() | {"runner": self.runner_job}

    def _pinned(self, design: Design, speed: float) -> Design:
        runner = self.runner
        return design.changed(
            "turbine",
            speed=speed,
            blade_count=runner.count,
            shaft_diameter=runner.shaft_diameter,
            **self.dimensions(),
        )
