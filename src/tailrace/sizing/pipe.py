"""The pipe that a nozzle joins."""

from fluids.piping import nearest_pipe

from tailrace.constants import MM
from tailrace.design.model import Design
from tailrace.errors import InputError, Notice

_WIDEST_PIPE = 0.87  # the largest bore in schedule 40


def supply_pipe(design: Design) -> tuple[str, float] | None:
    """The key that gives the pipe's bore, and that bore in m, if the design has one."""
    if isinstance(design.nozzle.inlet, float):
        return "nozzle.inlet", design.nozzle.inlet
    if design.penstock is not None:
        return "penstock.inner_diameter", design.penstock.inner_diameter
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


def socket_length(outer: float) -> float:
    """How far a socket reaches over a pipe of this outer diameter, in m."""
    return max(15 * MM, 0.6 * outer)


def socket_notices(design: Design, outer: float | None) -> list[Notice]:
    """Says so when the socket's size is a guess."""
    if outer is None or design.nozzle.pipe_outer_diameter is not None:
        return []
    message = (
        f"The nozzle's socket is for schedule 40 pipe, {outer / MM:.1f} mm outside. "
        "Measure your pipe and set nozzle.pipe_outer_diameter before you print."
    )
    return [Notice("pipe_size_assumed", message)]


def _standard_pipe(least_bore: float) -> tuple[float, float]:
    if least_bore > _WIDEST_PIPE:
        raise InputError(
            "No standard pipe is wide enough. Give nozzle.inlet and nozzle.pipe_outer_diameter."
        )
    _, bore, outer, _ = nearest_pipe(Di=least_bore, schedule="40")
    return float(bore), float(outer)
