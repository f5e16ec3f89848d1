"""The examples that ship in the package: design files, and the published tables beside them."""

import csv
from importlib.resources import files
from pathlib import Path

EXAMPLES = Path(str(files("tailrace") / "examples"))


def published_table(name: str) -> list[list[float]]:
    """The rows of a table of numbers in `examples/data`, without its heading."""
    with (EXAMPLES / "data" / name).open(encoding="utf-8") as table:
        return [[float(cell) for cell in row] for row in list(csv.reader(table))[1:]]
