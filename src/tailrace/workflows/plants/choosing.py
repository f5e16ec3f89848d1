"""Sizes a design's turbine with a sound shaft, choosing its type where that is left open."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from tailrace.design.model import Design, turbine_of
from tailrace.errors import InputError
from tailrace.results import Candidate, Choice
from tailrace.runner_types import RUNNER_TYPE_NAMES
from tailrace.sizing.mechanical.shaft import stronger_bearing
from tailrace.sizing.runners.choice import candidate, other_machine_notices, site_specific_speed
from tailrace.workflows.plants.inputs import waterway_of
from tailrace.workflows.plants.plant import Plant
from tailrace.workflows.plants.runner_type import runner_type


def size_turbine(design: Design) -> Plant:
    """The plant of a design whose head, flow and pipe are known."""
    if turbine_of(design).type != "auto":
        return _with_sound_shaft(Plant.sized(design))
    choice = choose(design)
    chosen = design.changed("turbine", type=choice.ranking[0].type)
    return replace(size_turbine(chosen), choice=choice)


def choose(design: Design) -> Choice:
    """Sizes every type for the site, and ranks them. Refuses a site that none can be built for."""
    waterway = waterway_of(design)
    site = waterway.figures(waterway.design_supply('turbine.type = "auto" needs it, as "1.2 l/s".'))
    ranking = _ranking(design)
    if ranking[0].shaft_power_w is None:
        reasons = (f"{entry.type}: {entry.reason}" for entry in ranking)
        others = (notice.message for notice in other_machine_notices(site))
        raise InputError("\n".join(["No runner can be built for this site.", *reasons, *others]))
    return Choice(
        ranking=ranking,
        specific_speed=site_specific_speed(site.net_head_m, site.hydraulic_power_w),
        bed_m=design.printer.bed,
    )


def best_type(design: Design) -> str | None:
    """The first of the efficient types, if any can be built."""
    first = _ranking(design, (n for n in RUNNER_TYPE_NAMES if runner_type(n).is_efficient))[0]
    return None if first.shaft_power_w is None else first.type


def _with_sound_shaft(plant: Plant) -> Plant:
    """Takes heavier bearings or a thicker shaft until both hold, or the runner has no room."""
    given, is_fixed = plant.design, turbine_of(plant.design).shaft_diameter is not None
    with suppress(InputError):
        while (shaft := plant.shaft) and (bearing := stronger_bearing(shaft, given.kit, is_fixed)):
            design = given.changed("turbine", shaft_diameter=bearing.bore)
            plant = Plant.sized(design.changed("kit", bearing=bearing.name))
    return plant


def _ranking(design: Design, kinds: Iterable[str] = RUNNER_TYPE_NAMES) -> list[Candidate]:
    """The types, best first. One that cannot be built has its refusal as its reason."""
    entries = []
    for kind in kinds:
        try:
            plant = size_turbine(design.changed("turbine", type=kind))
            entries.append(candidate(plant.sizing))
        except InputError as refusal:
            entries.append(Candidate(type=kind, score=0.0, reason=str(refusal)))
    return sorted(entries, key=lambda entry: -entry.score)
