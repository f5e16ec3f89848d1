"""What wheels of buckets or cups, bolted to a hub by their stems, have in common."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, TypeVar

from tailrace.constants import MM
from tailrace.sizing.mechanical.housing import Room, Span
from tailrace.sizing.mechanical.strength import Stress, runner_material
from tailrace.sizing.runners.bowls.cup_wheel import CupWheel
from tailrace.sizing.runners.bowls.stems import stem_stresses
from tailrace.sizing.runners.pelton import PeltonRunner
from tailrace.workflows.plants.jet_wheel import JetWheelPlant

if TYPE_CHECKING:
    from cadquery import Shape

    from tailrace.cases.stress import Clamp
    from tailrace.solvers.particles.model import JetOnWheel

Stemmed = TypeVar("Stemmed", bound=PeltonRunner | CupWheel)
_HOUSING_WIDTH = 3  # in bowls, so that the spent water does not splash back


class StemmedPlant(JetWheelPlant[Stemmed], ABC):
    """Nozzles, and bowls on a hub."""

    def dimensions(self) -> dict[str, float]:
        """The keys of [turbine] that give this runner again."""
        runner = self.runner
        return {
            "pitch_diameter": runner.pitch_diameter,
            "stem_thickness": runner.hub.stem_thickness,
        }

    @abstractmethod
    def encounter(self) -> "JetOnWheel":
        """Its bowls and one jet, for the particle model."""

    def room(self) -> Room:
        """A jet's width around the rim, and room at the sides."""
        bowls, back = self.runner.bowls, self.runner.hub.faces[0]
        half, gap = bowls.width / 2 + bowls.wall, max(10 * MM, self.jets.diameter)
        levels = min(back, -half), half
        return Room(self.runner.outer_radius, levels, _HOUSING_WIDTH * bowls.width, gap)

    def hub(self) -> tuple[str, Span, float]:
        """The disc with its boss."""
        return "hub", self.runner.hub.faces, self.runner.bowls.runner_volume(self.runner.hub)

    def runner_stresses(self) -> list[Stress]:
        """At the stems' bolts."""
        material = runner_material(self.design)
        return stem_stresses(self.runner.bowls, self.runner.hub, self.jets, material)

    def held_blade(self) -> "tuple[str, Shape, Clamp]":
        """The printed part, held inside its bolt."""
        from tailrace.cases.stress import Clamp

        part, hub = self.wheel().parts[0], self.runner.hub
        inside = (hub.bolt_radius - hub.bolt.diameter / 2) / MM
        return part.name, part.solid.moved(part.locations[0]), Clamp(radius=inside)
