"""What wheels of buckets or cups, bolted to a hub by their stems, have in common."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field

from tailrace.constants import MM
from tailrace.design.fields import DesignKeys
from tailrace.sizing.mechanical.housing import RunnerSpace
from tailrace.sizing.mechanical.strength import Stress
from tailrace.sizing.runners.bowls.hub import Hub
from tailrace.sizing.runners.bowls.stems import BowlSizes, stem_stresses
from tailrace.sizing.runners.wheel import HubPart, Inflow, Wheel
from tailrace.standards.materials import Material

_HOUSING_WIDTH = 3  # in bowls, so that the spent water does not splash back


@dataclass(frozen=True)
class BowlWheel(Wheel, ABC):
    """Bowls on a hub disc. `jet_angle` is between the jet and the wheel's plane."""

    hub: Hub
    jet_angle: float = field(default=0.0, kw_only=True)

    @property
    @abstractmethod
    def bowls(self) -> BowlSizes:
        """The bowls' sizes, for the strength of their stems."""

    @property
    def shaft_diameter(self) -> float:
        """The diameter of the shaft that the hub is drawn for."""
        return self.hub.shaft_diameter

    @property
    def aim_level(self) -> float:
        """The z of the jet's axis where it touches the pitch circle."""
        return 0.0

    @property
    def hub_part(self) -> HubPart:
        """The part that grips the shaft, which is the disc with its boss."""
        return HubPart("hub", self.hub.faces, self.bowls.runner_volume(self.hub))

    def room(self, jets: Inflow) -> RunnerSpace:
        """The room that it needs: a jet's width around the rim, and three bowls across."""
        bowls, back = self.bowls, self.hub.faces[0]
        half, gap = bowls.width / 2 + bowls.wall, max(10 * MM, jets.diameter)
        return RunnerSpace(
            self.outer_radius, (min(back, -half), half), _HOUSING_WIDTH * bowls.width, gap
        )

    def stresses(self, jets: Inflow, material: Material) -> list[Stress]:
        """The stresses at the stems' bolts."""
        return stem_stresses(self.bowls, self.hub, jets, material)

    def design_keys(self) -> DesignKeys:
        """The design keys that fix its pitch circle and its stems."""
        return {
            "turbine.pitch_diameter": self.pitch_diameter,
            "turbine.stem_thickness": self.hub.stem_thickness,
        }
