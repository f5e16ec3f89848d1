"""Fills in what a design leaves to its surveys, its tables and its load, and then sizes it."""

from contextlib import suppress

from tailrace.constants import GRAVITY, WATER_DENSITY
from tailrace.design.fields import bare
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError, Notice
from tailrace.sizing.mechanical.material_choice import ranked_materials
from tailrace.sizing.power.drive import wanted_speed
from tailrace.sizing.power.generator import demand
from tailrace.sizing.water.flow_record import record_figures
from tailrace.sizing.water.pipework import with_stock_pipe
from tailrace.sizing.water.supply import static_head
from tailrace.standards.materials import MATERIALS
from tailrace.workflows.plants.choosing import size_runner_type
from tailrace.workflows.plants.plant import Plant
from tailrace.workflows.survey.command import survey_figures
from tailrace.workflows.survey.field_data import rainfall, record_flows

_CLOSE, _MOST_TRIES = 5e-4, 40
_LIMITS = {"flow": (1e-6, 1.0), "gross_head": (0.05, 1000.0), "net_head": (0.05, 1000.0)}
_USUAL_EFFICIENCY = 0.6
_AFTER_CFD = 0.02  # spare flow, since more of it also loses more head


def size_plant(design: Design) -> Plant:
    """With no flow and nothing that fixes one, the flow is the least that meets the load."""
    design = with_readings(design)
    asked = _asked(design)
    if asked is None or design.site.flow is not None or _passes_its_own_flow(design):
        return _sized(design)
    guess = asked / (_USUAL_EFFICIENCY * WATER_DENSITY * GRAVITY * static_head(design))
    flow, plant = _least(design, "flow", guess, asked)
    if flow is None:
        raise InputError(shortfall(design, plant, asked))
    return plant


def delivering_plant(design: Design) -> Plant:
    """Refuses a site that cannot deliver what its load asks."""
    plant, asked = size_plant(design), _asked(design)
    if asked is not None and plant.delivered() < asked * (1 - 1e-6):
        raise InputError(shortfall(with_readings(design), plant, asked))
    return plant


def with_readings(design: Design) -> Design:
    """With the head, flow, rain and material that its surveys and tables give, if it has none."""
    found = [survey_figures(readings)[0] for readings in design.survey or ()]
    heads = [(f.head_m, f.head_uncertainty_m) for f in found if f.head_m and f.head_uncertainty_m]
    flows = [(f.flow_m3_s, f.flow_uncertainty_m3_s or 0.0) for f in found if f.flow_m3_s]
    site = design.site
    if heads and not (site.gross_head or site.net_head or design.tanks):
        design = _with_found(design, "gross_head", _surest(heads))
    if site.flow is None and design.record is not None:
        flow = record_figures(design.record, record_flows(design.record)[0]).design_flow_m3_s
        design = _with_found(design, "flow", flow)
    elif site.flow is None and flows:
        design = _with_found(design, "flow", _surest(flows))
    if (rain := design.rain) is not None and rain.daily_depth is None and rain.monthly:
        design = design.changed(
            "rain", daily_depth=rainfall(rain.monthly, rain.place).daily_depth_m
        )
    if (ranking := ranked_materials(design)) and design.kit.runner_material is None:
        known = {bare(name): name for name in MATERIALS}
        design = design.changed("kit", runner_material=known.get(bare(ranking[0].material)))
    return design


def with_more_flow(design: Design, solved: Plant) -> Plant | None:
    """Sized again, if its flow was worked out from its load and CFD has left it short."""
    design, asked, given = with_readings(design), _asked(design), solved.delivered()
    if design.site.flow or _passes_its_own_flow(design) or not (given and short_notices(solved)):
        return None
    assert asked is not None
    with suppress(InputError):
        flow = solved.figures().site.flow_m3_s * asked / given * (1 + _AFTER_CFD)
        return _sized(design.changed("site", flow=flow))
    return None


def short_notices(plant: Plant) -> list[Notice]:
    """For a plant that CFD has left short of its load."""
    asked, given = _asked(plant.design), plant.delivered()
    if asked is None or given >= asked * (1 - 0.005):
        return []
    message = f"By CFD the plant delivers {given:.4g} W, and the load asks for {asked:.4g} W."
    if given:
        message += f" That takes about {asked / given:.2f} times the flow."
    return [Notice("load_not_met", message)]


def shortfall(design: Design, plant: Plant, asked: float) -> str:
    """What is missing, and each change that would close it on its own."""
    given, site, ways = plant.delivered(), plant.figures().site, []
    growth = asked / given if given else 2.0
    freed = design.changed("nozzle", exit_diameter=None)
    if design.turbine is not None and design.turbine.type == "crossflow":
        freed = freed.changed("turbine", width=None)
    wider = freed
    if design.penstock is not None and not design.penstock.segments and not design.site.net_head:
        wider = freed.changed("penstock", inner_diameter=None, wall_thickness=None)
    for option in [freed] if wider == freed else [freed, wider]:
        with suppress(InputError):
            guess = site.flow_m3_s * min(growth, 1.5)
            flow, found = _least(option, "flow", guess, asked)
            if flow is not None:
                ways.append(f"a flow of {flow * 1e3:.4g} l/s{_through(design, found)}")
                break
    if not design.tanks:
        key = "net_head" if design.site.net_head else "gross_head"
        pinned = (
            design if _passes_its_own_flow(design) else design.changed("site", flow=site.flow_m3_s)
        )
        with suppress(InputError):
            guess = static_head(design) * growth**0.5
            if head := _least(pinned, key, guess, asked)[0]:
                ways.append(f"a {key.replace('_', ' ')} of {head:.4g} m")
    ways.append("a load that is smaller by that much")
    causes = (
        n.message
        for n in plant.sizing().warnings
        if n.code in ("cannot_start", "generator_mismatch")
    )
    return " ".join(
        [
            f"The load asks for {asked:.4g} W, and this site delivers {given:.4g} W with "
            f"{site.flow_m3_s * 1e3:.4g} l/s: it is {asked - given:.4g} W short.",
            f"That would be closed by {', or by '.join(ways)}.",
            *causes,
        ]
    )


def _through(design: Design, plant: Plant) -> str:
    """The sizes that had to change with the flow."""
    sizing, sizes = plant.sizing(), []
    if design.nozzle.exit_diameter is not None:
        sizes.append(f"a nozzle of {getattr(sizing.nozzle, 'exit_diameter_m', 0) * 1e3:.3g} mm")
    given = design.penstock.last_diameter if design.penstock else None
    if given and sizing.penstock and sizing.penstock.inner_diameter_m != given:
        sizes.append(f"a penstock of {sizing.penstock.inner_diameter_m * 1e3:.3g} mm")
    return f" through {' and '.join(sizes)}" if sizes else ""


def _asked(design: Design) -> float | None:
    """Rain is never steady, so its load is met by the day, or is warned of."""
    asked = demand(design)
    return None if asked is None or design.rain is not None else asked[2]


def _passes_its_own_flow(design: Design) -> bool:
    turbine = design.turbine or Turbine()
    is_fixed = turbine.type == "crossflow" and turbine.width and turbine.outer_diameter
    return bool(design.nozzle.exit_diameter or is_fixed)


def _least(design: Design, key: str, value: float, asked: float) -> tuple[float | None, Plant]:
    """The least value of a site's key that delivers this power; or None, and the best plant met.

    The power can jump, and some values cannot be built, so it closes in from both sides.
    """
    (low, high), tried, refusal = _LIMITS[key], dict[float, Plant](), None
    enough, value = None, min(max(value, 2 * low), high / 2)
    for _ in range(_MOST_TRIES):
        try:
            tried[value] = _sized(design.changed("site", **{key: value}))
        except InputError as error:
            refusal, given = refusal or error, None
        else:
            given = tried[value].delivered()
        if given is not None and given >= asked:
            enough = high = value
            if given <= asked * (1 + _CLOSE):
                break
        elif given is None or given < max(tried[v].delivered() for v in tried if v <= value):
            # It cannot be built, or is past the most that the pipe can give.
            low, high = (value, high) if enough and given is None else (low, value)
        else:
            low = value
        aimed = (
            value * asked * (1 + _CLOSE / 2) / given
            if given
            else value * (2 if given == 0 else 0.5)
        )
        value = aimed if low < aimed < high else (low * high) ** 0.5
        if high / low < 1 + _CLOSE:
            break
    if not tried:
        assert refusal is not None
        raise refusal
    return enough, tried[enough] if enough else max(tried.values(), key=Plant.delivered)


def _sized(design: Design) -> Plant:
    def flow_of(option: Design) -> float:
        if option.site.flow is not None and not _passes_its_own_flow(option):
            return option.site.flow
        return size_runner_type(option).figures().site.flow_m3_s

    design = with_stock_pipe(design, flow_of)
    plant, turbine = size_runner_type(design), design.turbine or Turbine()
    is_free = not (turbine.speed or turbine.pitch_diameter or turbine.outer_diameter)
    if is_free and design.generator and (design.drive is None or design.drive.type == "direct"):
        point = plant.design_point()
        if point and (speed := wanted_speed(design, point[0] * point[1])):
            with suppress(InputError):  # then it keeps its own speed, and the mismatch is warned of
                return size_runner_type(design.changed("turbine", speed=speed))
    return plant


def _surest(readings: list[tuple[float, float]]) -> float:
    return min(readings, key=lambda reading: reading[1])[0]


def _with_found(design: Design, key: str, value: float) -> Design:
    low, high = _LIMITS[key]
    if not low <= value <= high:
        unit = "m³/s" if key == "flow" else "m"
        raise InputError(
            f"The readings give a site.{key} of {value:.3g} {unit}; Tailrace takes {low:g} to "
            f"{high:g}. Give the site.{key} that you will use."
        )
    return design.changed("site", **{key: value})
