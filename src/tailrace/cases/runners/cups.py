"""The passages of spoons, which are symmetric, and of Turgo cups, which are not."""

import math

from tailrace.cases.impact import JetInflow
from tailrace.cases.runners.passage import Passage
from tailrace.design.options import CfdOptions, Quality
from tailrace.geometry.runners.cups import bowl
from tailrace.sizing.runners.bowls.cup_wheel import CupWheel
from tailrace.sizing.runners.turgo import TurgoWheel
from tailrace.sizing.runners.wheel import Inflow

CELLS_ACROSS_JET: dict[Quality, int] = {"draft": 8, "standard": 12, "fine": 18}
_MARGIN = 0.4  # of air around the cups, in jet diameters


def spoon_passage(wheel: CupWheel, jets: Inflow, options: CfdOptions) -> Passage:
    """Lays out the passage of three half spoons.

    It runs from just before the leading spoon touches the jet, until the middle one has drained.
    """
    radius, jet, back = wheel.pitch_radius, jets.diameter, wheel.cup.outside
    cell, margin = jet / options.cells(CELLS_ACROSS_JET), _MARGIN * jet
    outer = wheel.outer_radius + margin
    touching = math.acos((radius - 0.6 * jet) / (radius + back.length / 2))
    start = -touching - wheel.pitch_angle
    return Passage(
        wheel=wheel,
        blade=bowl(wheel),
        jet=JetInflow(jet, jets.velocity, radius, cell, start=-2 * outer, front=2 * outer),
        cell=cell,
        angles=(start, touching + 0.6 * back.length / radius),
        reach=(2 * margin / radius, (back.depth + margin) / radius),
        radii=(radius - back.length / 2 - margin, outer),
        levels=(0.0, back.width / 2 + margin),
        sides=("atmosphere", "midplane", "atmosphere"),
        share=0.5,
        fed=(start + wheel.pitch_angle / 4, wheel.pitch_angle),
        upstream={"rim": 0.0, "behind": 0.0},
    )


def turgo_passage(wheel: TurgoWheel, jets: Inflow, options: CfdOptions) -> Passage:
    """Lays out the passage of three Turgo cups.

    It runs from before the leading cup's edge enters the jet, until the middle cup has drained.
    """
    radius, jet, cup = wheel.pitch_radius, jets.diameter, wheel.cup
    cell, margin = jet / options.cells(CELLS_ACROSS_JET), _MARGIN * jet
    outer, top = wheel.outer_radius + margin, cup.outside.width / 2 + margin
    # The jet crosses the plane of the inlet edges in a long ellipse, from x = first to x = last.
    centre = (wheel.aim_level - wheel.edge_level) / math.tan(wheel.jet_angle)
    first, last = (centre + side * 0.6 * jet / math.sin(wheel.jet_angle) for side in (-1, 1))
    swing, pitch = cup.reach[0], wheel.pitch_angle
    cup_speed = wheel.speed * radius
    relative = math.hypot(
        jets.velocity * math.cos(wheel.jet_angle) - cup_speed,
        jets.velocity * math.sin(wheel.jet_angle),
    )
    draining = 1.3 * cup.inside.width * cup_speed / relative
    start = math.atan2(first - swing, radius) - pitch
    return Passage(
        wheel=wheel,
        blade=bowl(wheel),
        jet=JetInflow(
            jet,
            jets.velocity,
            radius,
            cell,
            -2 * outer,
            2 * outer,
            wheel.jet_angle,
            wheel.aim_level,
        ),
        cell=cell,
        angles=(start, (last - swing + draining) / radius + pitch),
        reach=((swing + 2 * margin) / radius, (cup.reach[1] + margin) / radius),
        radii=(radius - cup.outside.length / 2 - margin, outer),
        levels=(-top, top),
        sides=("atmosphere", "atmosphere", "top"),
        share=1.0,
        fed=(last / radius - pitch, centre / radius + pitch),
        upstream={"rim": 0.0, "behind": last, "top": last},
    )
