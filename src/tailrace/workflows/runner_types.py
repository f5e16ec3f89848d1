"""The one table through which a runner type is found."""

from tailrace.design.model import Design, Turbine
from tailrace.workflows.crossflow import CrossflowPlant
from tailrace.workflows.nozzle import NozzlePlant
from tailrace.workflows.pelton import PeltonPlant
from tailrace.workflows.plant import Plant

_RUNNER_TYPES: dict[str, type[Plant]] = {"pelton": PeltonPlant, "crossflow": CrossflowPlant}


def size_plant(design: Design) -> Plant:
    """A design with a [nozzle] and no [turbine] is a nozzle alone; any other has a runner."""
    tables = design.model_fields_set
    if design.turbine is None and "nozzle" in tables and "bucket" not in tables:
        return NozzlePlant.sized(design)
    return _RUNNER_TYPES[(design.turbine or Turbine()).type].sized(design)
