"""The one table through which a runner type is found, and the choice among its types."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError
from tailrace.results import Candidate, Choice
from tailrace.sizing.mechanical.shaft import stronger_bearing
from tailrace.sizing.runners.choice import candidate, other_machine_notices, site_specific_speed
from tailrace.sizing.water.supply import site_figures, supply_at_flow
from tailrace.workflows.plants.crossflow import CrossflowPlant
from tailrace.workflows.plants.plant import Plant
from tailrace.workflows.plants.round_nozzles import NozzlePlant
from tailrace.workflows.plants.runners.flat_blade import FlatBladePlant, VBladePlant
from tailrace.workflows.plants.runners.pelton import PeltonPlant
from tailrace.workflows.plants.runners.stream_wheel import StreamWheelPlant
from tailrace.workflows.plants.runners.turgo import SpoonPlant, TurgoPlant

_RUNNER_TYPES: dict[str, type[Plant]] = {
    "pelton": PeltonPlant,
    "turgo": TurgoPlant,
    "crossflow": CrossflowPlant,
    "spoon": SpoonPlant,
    "v-blade": VBladePlant,
    "flat-blade": FlatBladePlant,
    "stream-wheel": StreamWheelPlant,
}


def size_runner_type(design: Design) -> Plant:
    """For a design whose head, flow and pipe are known."""
    if design.is_nozzle_alone:
        return NozzlePlant.sized(design)
    kind = (design.turbine or Turbine()).type
    if kind == "auto":
        choice = choose(design)
        chosen = design.changed("turbine", type=choice.ranking[0].type)
        return replace(size_runner_type(chosen), choice=choice)
    return _with_sound_shaft(_RUNNER_TYPES[kind].sized(design))


def choose(design: Design) -> Choice:
    """Sizes every type for the site, and ranks them. Refuses a site that none can be built for."""
    if design.site.flow is None:
        raise InputError('site.flow is missing. turbine.type = "auto" needs it, as "1.2 l/s".')
    site = site_figures(design, supply_at_flow(design, design.site.flow))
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
    """The first of the three efficient types, if any can be built."""
    first = _ranking(design, ("pelton", "turgo", "crossflow"))[0]
    return None if first.shaft_power_w is None else first.type


def _with_sound_shaft(plant: Plant) -> Plant:
    """Takes heavier bearings or a thicker shaft until both hold, or the runner has no room."""
    given = plant.design
    with suppress(InputError):
        while (shaft := plant.shaft()) and (bearing := stronger_bearing(given, shaft)):
            design = given.changed("turbine", shaft_diameter=bearing.bore)
            plant = plant.sized(design.changed("kit", bearing=bearing.name))
    return plant


def _ranking(design: Design, kinds: Iterable[str] = _RUNNER_TYPES) -> list[Candidate]:
    """The types, best first. One that cannot be built has its refusal as its reason."""
    entries = []
    for kind in kinds:
        try:
            plant = size_runner_type(design.changed("turbine", type=kind))
            entries.append(candidate(plant.sizing()))
        except InputError as refusal:
            entries.append(Candidate(type=kind, score=0.0, reason=str(refusal)))
    return sorted(entries, key=lambda entry: -entry.score)
