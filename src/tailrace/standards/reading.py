"""Reads the data files of this folder."""

import tomllib
from importlib.resources import files
from typing import Any


def data(name: str) -> dict[str, Any]:
    """Reads NAME.toml from this folder."""
    return tomllib.loads((files("tailrace.standards") / f"{name}.toml").read_text("utf-8"))
