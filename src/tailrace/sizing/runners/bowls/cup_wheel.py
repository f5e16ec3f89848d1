"""A wheel of cups, each bolted to a hub disc by its stem."""

import math
from abc import ABC
from collections.abc import Sequence
from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError
from tailrace.sizing.mechanical.bed import check_fits_bed
from tailrace.sizing.mechanical.shaft import shaft_for
from tailrace.sizing.runners.bowls.cup import Cup
from tailrace.sizing.runners.bowls.hub import Hub, holding_hubs, hub_options
from tailrace.sizing.runners.bowls.stems import Bowls, strong_hub
from tailrace.sizing.runners.wheel import (
    Inflow,
    Wheel,
    how_to_enlarge,
    how_to_shrink,
    stall_torque_bound,
)

_NARROWEST_CUP = 1.3  # in jet diameters


@dataclass(frozen=True)
class CupWheel(Wheel, ABC):
    """`jet_angle` is between the jet and the wheel's plane."""

    cup: Cup
    hub: Hub
    jet_angle: float

    @property
    def tip_radius(self) -> float:
        """The far end of the bowls."""
        return self.pitch_radius + self.cup.inside.length / 2

    @property
    def outer_radius(self) -> float:
        """The circle that holds the whole runner."""
        back = self.cup.outside
        return math.hypot(self.pitch_radius + back.length / 2, back.depth / 2)

    @property
    def shaft_diameter(self) -> float:
        """The shaft that it is drawn for."""
        return self.hub.shaft_diameter

    @property
    def aim_level(self) -> float:
        """The z of the jet's axis where it touches the pitch circle."""
        return 0.0

    @property
    def bowls(self) -> Bowls:
        """For the stems' strength."""
        return _bowls(self.cup, self.count, self.pitch_radius, self.speed)


def mount_cups(
    design: Design,
    turbine: Turbine,
    jets: Inflow,
    radius: float,
    speed: float,
    cup: Cup,
    counts: Sequence[int],
) -> tuple[int, Hub]:
    """The first of `counts` that fits on this pitch radius, and its hub."""
    if cup.inside.width < _NARROWEST_CUP * jets.diameter:
        raise InputError(
            f"turbine.cup_width must be at least {_NARROWEST_CUP:g} times the jet's "
            f"{jets.diameter / MM:.3g} mm."
        )
    back = cup.outside
    spaced = [count for count in counts if cup.clears(radius, count)]
    if not spaced:
        advice = "Lower turbine.blade_count." if turbine.blade_count else how_to_enlarge(turbine)
        raise InputError(
            f"{counts[-1]} cups would touch on a wheel of {2 * radius / MM:.0f} mm. {advice}"
        )
    shaft = shaft_for(design, turbine, stall_torque_bound(jets, radius))
    hubs = hub_options(
        back.width, back.depth, radius - back.length / 2, shaft, design.printer.clearance
    )
    fitting = holding_hubs(turbine, radius, spaced, hubs)
    count, hub = strong_hub(design, turbine, _bowls(cup, spaced[0], radius, speed), fitting, jets)
    check_fits_bed("hub", hub.size, design.printer, how_to_shrink(turbine))
    size = radius + back.length / 2 - hub.stem_end_radius, back.width, 2 * back.depth
    check_fits_bed("cup", size, design.printer, "Lower turbine.cup_length or site.flow.")
    return count, hub


def _bowls(cup: Cup, count: int, radius: float, speed: float) -> Bowls:
    bowl = cup.inside
    return Bowls("cup", count, radius, speed, bowl.width, bowl.length, bowl.depth, cup.wall)
