"""Commented design files to start from. They are the examples, which ship in the package."""

from importlib.resources import files

from tailrace.errors import InputError

_STARTERS = {"pelton": "stream.toml", "crossflow": "weir.toml", "nozzle": "castel.toml"}


def starter_design(kind: str = "pelton") -> str:
    """The text of a design file that works as it is, for `pelton`, `crossflow` or `nozzle`."""
    if kind.lower() not in _STARTERS:
        raise InputError(f'There is no starting design for "{kind}". Use {", ".join(_STARTERS)}.')
    return (files("tailrace") / "examples" / _STARTERS[kind.lower()]).read_text(encoding="utf-8")
