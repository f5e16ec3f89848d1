"""The pipe that a nozzle joins."""

from fluids.piping import nearest_pipe

from tailrace.constants import MM
from tailrace.design.model import Design
from tailrace.errors import InputError

_WIDEST_PIPE = 0.87  # the largest bore in schedule 40


def supply_pipe(design: Design) -> tuple[str, float] | None:
    """The key that gives the pipe's bore, and that bore in m, if the design has one."""
    if isinstance(design.nozzle.inlet, float):
        return "nozzle.inlet", design.nozzle.inlet
    if design.nozzle.joint == "barb" and (hose := hose_for(design)):
        return "The bore of the barb", hose - 2 * barb_wall(hose)
    if design.penstock is not None and design.penstock.last_diameter is not None:
        return "penstock.inner_diameter", design.penstock.last_diameter
    return None


def standard_bore(least: float) -> float:
    """The narrowest schedule 40 bore of at least this many m."""
    return _standard_pipe(least)[0]


def outer_diameter(design: Design, bore: float) -> float:
    """As given, or else that of the schedule 40 pipe of about this bore."""
    outer = design.nozzle.pipe_outer_diameter
    if outer is None:
        return _standard_pipe(0.999 * bore)[1]
    if outer < bore + 1 * MM:
        raise InputError(
            f"nozzle.pipe_outer_diameter = {outer / MM:g} mm must be at least 1 mm more than the "
            f"pipe's inner diameter of {bore / MM:.4g} mm."
        )
    return outer


def standard_wall(bore: float) -> float:
    """That of schedule 40 pipe of about this bore, in m."""
    inner, outer = _standard_pipe(min(0.999 * bore, _WIDEST_PIPE))
    return (outer - inner) / 2


def hose_for(design: Design) -> float | None:
    """The bore of the hose that goes over a barb, if the design gives one."""
    return design.nozzle.hose_diameter or (
        design.penstock.last_diameter if design.penstock else None
    )


def barb_wall(hose: float) -> float:
    """The thickness of a barb inside a hose of this bore, in m."""
    return max(1.6 * MM, 0.08 * hose)


def _standard_pipe(least_bore: float) -> tuple[float, float]:
    if least_bore > _WIDEST_PIPE:
        raise InputError(
            "No standard pipe is wide enough. Give nozzle.inlet and nozzle.pipe_outer_diameter."
        )
    _, bore, outer, _ = nearest_pipe(Di=least_bore, schedule="40")
    return float(bore), float(outer)
