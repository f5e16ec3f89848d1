"""The one table of runner types. Each layer finds a type's module by the name that stands here."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

# Where `type = "auto"` finds a tie, the earlier type wins.
RUNNER_TYPE_NAMES = (
    "pelton",
    "turgo",
    "crossflow",
    "spoon",
    "v-blade",
    "flat-blade",
    "stream-wheel",
)


def module_of(name: str, package: str) -> ModuleType:
    """A runner type's module in one layer's package: `v_blade.py` for "v-blade"."""
    return import_module(_path(name, package))


def modules_in(package: str) -> list[ModuleType]:
    """The modules of the runner types that have one in this package, in the table's order."""
    paths = (_path(name, package) for name in RUNNER_TYPE_NAMES)
    return [import_module(path) for path in paths if find_spec(path)]


def _path(name: str, package: str) -> str:
    return f"{package}.{name.replace('-', '_')}"
