"""A sized design. Workflows see only this class, and each runner type extends it.

Subclasses import CAD and case modules where they use them, so that sizing loads neither.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Self, TypeVar

from tailrace.design.model import Design, Turbine
from tailrace.design.options import CfdOptions
from tailrace.design.water import Site
from tailrace.errors import InputError, Notice
from tailrace.results import CfdResults, Choice, CurvePoint, Sizing, Solved
from tailrace.sizing.mechanical.coupling import coupling_notices
from tailrace.sizing.mechanical.shaft import Shaft
from tailrace.sizing.mechanical.strength import Stress, filament, strength_figures, strength_notices
from tailrace.sizing.power.drive import size_drive
from tailrace.sizing.power.losses import with_losses
from tailrace.sizing.runners.choice import other_machine_notices
from tailrace.workflows.plants.whole_plant import PowerTrain, shaft_curve, with_whole_plant

if TYPE_CHECKING:
    from tailrace.cases.stress import LoadedBlade
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.geometry.export.flat_patterns import Pattern
    from tailrace.workflows.simulation.solving import Job

_Sized = TypeVar("_Sized")
JobMaker = Callable[[CfdOptions], "Job"]
Solver = Callable[["Plant", str], Solved]
"""Solves a plant's case of that name."""

_AROUND_THE_TURBINE = (
    *("survey", "record", "rain", "tanks", "penstock", "pump"),
    *("drive", "generator", "battery", "load", "rig", "losses"),
)
CURVE_POINTS = 41
FLOW_AIM, FLOW_PROMISE = 0.002, 0.01  # feedback goes on until the first, and warns past the second
MOST_TRIES = 4
SLOWEST_SIMULATED = 0.05  # blade over water speed; a case's length grows as one over it


@dataclass(frozen=True)
class Plant(ABC):
    """What every kind of design can do."""

    design: Design
    choice: Choice | None = field(default=None, kw_only=True)  # what type = "auto" weighed
    solved_speeds: tuple[CurvePoint, ...] = field(default=(), kw_only=True)

    @classmethod
    @abstractmethod
    def sized(cls, design: Design) -> Self:
        """Sizes the design from formulas."""

    @abstractmethod
    def figures(self) -> Sizing:
        """Those of its site, nozzle and runner, with their warnings."""

    @abstractmethod
    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""

    @abstractmethod
    def assembly(self) -> "Assembly":
        """The solids to print and the pieces to buy, in their places."""

    @abstractmethod
    def stresses(self) -> list[Stress]:
        """Those in its nozzle and its runner."""

    @abstractmethod
    def cases(self) -> dict[str, JobMaker]:
        """The CFD cases that this design has, by name."""

    @abstractmethod
    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """The plant corrected by CFD, its solved cases, and the feedback's own warnings."""

    def sizing(self) -> Sizing:
        """The figures that `size` prints."""
        sizing = self._at_the_shaft(self._with_kit(self.figures()))
        sizing = with_whole_plant(self.design, sizing, self._power_train(sizing))
        if self.choice is None:
            return sizing
        warnings = other_machine_notices(sizing.site) + sizing.warnings
        return sizing.model_copy(update={"choice": self.choice, "warnings": warnings})

    def delivered(self) -> float:
        """In W: at the load, or at the shaft if there is no generator."""
        train = self._power_train(self._at_the_shaft(self.figures()))
        return train.point().delivered if train else 0.0

    def design_point(self) -> tuple[float, float] | None:
        """Its speed in rad/s, and the formula's torque in N·m, for which its drive is sized."""
        return None

    @property
    def turbine(self) -> Turbine:
        """The design's [turbine], or an empty one."""
        return self.design.turbine or Turbine()

    def shaft(self) -> Shaft | None:
        """In its bearings. Raises InputError where no housing can be drawn."""
        return None

    def on_a_rig(self) -> Design:
        """The same parts, under a net head, for cases at other speeds and flows."""
        site = self.figures().site
        water = Site.model_construct(net_head=site.net_head_m, flow=site.flow_m3_s)
        without = dict.fromkeys(_AROUND_THE_TURBINE)
        return self.resolved().model_copy(update={"site": water, **without})

    def patterns(self) -> "list[Pattern]":
        """The pieces to cut from sheet metal, where the runner can be made that way too."""
        return []

    def at_speed(self, speed: float) -> Self:
        """The same parts, turning at another speed in rad/s."""
        raise InputError("--speeds needs a [turbine].")

    def loaded_blade(self) -> "LoadedBlade":
        """The piece that `--stress` solves."""
        raise InputError("--stress needs a [turbine].")

    def _at_the_shaft(self, sizing: Sizing) -> Sizing:
        return with_losses(sizing, self.design.losses) if self.design.losses else sizing

    def _power_train(self, sizing: Sizing) -> PowerTrain | None:
        if (point := self.design_point()) is None or sizing.turbine is None:
            return None
        curve = shaft_curve(sizing.turbine, self.solved_speeds, self.design)
        return PowerTrain(self.design, size_drive(self.design, *point), curve)

    def _with_kit(self, sizing: Sizing) -> Sizing:
        design, stresses, notices = self.design, self.stresses(), []
        try:
            shaft = self.shaft()
        except InputError as refusal:
            shaft, notices = None, [Notice("no_housing", f"The kit cannot be built. {refusal}")]
        if shaft is not None:
            stresses += shaft.stresses(design)
            if shaft.coupling is not None:
                stresses += shaft.coupling.stresses(filament(design), shaft.duty.stall_torque)
            notices += shaft.bearing_notices(design)
            notices += coupling_notices(design, shaft.coupling, shaft.duty.torque)
        return sizing.model_copy(
            update={
                "kit": shaft and shaft.figures(),
                "strength": strength_figures(design, stresses),
                "warnings": [*strength_notices(design, stresses), *sizing.warnings, *notices],
            }
        )


def first_that_builds(size: Callable[[float], _Sized], options: Iterable[float]) -> _Sized:
    """What `size` gives for the first option that it accepts; failing all, its first refusal."""
    refusals = []
    for option in options:
        try:
            return size(option)
        except InputError as refusal:
            refusals.append(refusal)
    raise refusals[0]


def coefficient_notices(design: Design, **computed: float) -> list[Notice]:
    """Warns where the design fixes a coefficient that CFD disagrees with."""
    notices = []
    for key, value in computed.items():
        kept = getattr(design.nozzle, key)
        if kept is not None and abs(kept / value - 1) > FLOW_PROMISE:
            message = (
                f"nozzle.{key} = {kept:.3f} was kept, but CFD gives {value:.3f}. "
                "Leave the key out to use the computed value."
            )
            notices.append(Notice("coefficient_kept", message))
    return notices
