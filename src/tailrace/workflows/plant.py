"""A sized design. Workflows see only this class, and each runner type extends it.

Subclasses import CAD and case modules where they use them, so that sizing loads neither.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

from tailrace.design.model import Design
from tailrace.errors import InputError, Notice
from tailrace.options import Quality
from tailrace.results import CfdResults, SiteFigures, Sizing, Solved
from tailrace.sizing.site import Supply

if TYPE_CHECKING:
    from tailrace.geometry.solids import Part
    from tailrace.workflows.solving import Job

JobMaker = Callable[[Quality, int], "Job"]
Solver = Callable[["Plant", str], Solved]
"""Solves a plant's case of that name."""

CURVE_POINTS = 41
FLOW_AIM, FLOW_PROMISE = 0.002, 0.01  # feedback goes on until the first, and warns past the second
MOST_TRIES = 4
SLOWEST_SIMULATED = 0.05  # blade over water speed; a case's length grows as one over it


@dataclass(frozen=True)
class Plant(ABC):
    """What every kind of design can do."""

    design: Design

    @classmethod
    @abstractmethod
    def sized(cls, design: Design) -> Self:
        """Sizes the design from formulas."""

    @abstractmethod
    def sizing(self) -> Sizing:
        """The figures that `size` prints."""

    @abstractmethod
    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""

    @abstractmethod
    def parts(self) -> "list[Part]":
        """The solids to print, with their places in the assembly."""

    @abstractmethod
    def cases(self) -> dict[str, JobMaker]:
        """The CFD cases that this design has, by name."""

    @abstractmethod
    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """The plant corrected by CFD, its solved cases, and the feedback's own warnings."""

    def at_speed(self, speed: float) -> Self:
        """The same parts, turning at another speed in rad/s."""
        raise InputError("--speeds needs a [turbine].")

    def site_figures(self, supply: Supply) -> SiteFigures:
        """The site's part of the sizing."""
        return SiteFigures(
            gross_head_m=self.design.site.gross_head,
            penstock_loss_m=supply.penstock_loss,
            net_head_m=supply.net_head,
            flow_m3_s=supply.flow,
            hydraulic_power_w=supply.power,
        )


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
