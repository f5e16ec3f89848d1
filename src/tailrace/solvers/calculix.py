"""Solves a deck in CalculiX, and reads its displacements and stresses."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from tailrace.errors import SolverError
from tailrace.solvers.conda.environments import is_whole
from tailrace.solvers.files import cache_folder
from tailrace.solvers.programs import find_program, last_words, run_program

VERSION = "2.23"  # of the build from conda-forge that `setup` installs
_FIRST_COLUMN, _COLUMN = 13, 12  # of the numbers in a .frd file, which touch when negative


@dataclass(frozen=True)
class StressSolution:
    """A solved blade: each node's displacement in mm, and its von Mises stress in Pa."""

    displacement: NDArray[np.float64]
    stress: NDArray[np.float64]


def private_calculix() -> Path:
    """Where `tailrace setup --stress` installs CalculiX."""
    return cache_folder() / "calculix" / VERSION


def fault_of(prefix: Path) -> str | None:
    """Why the CalculiX under this prefix does not start, if it does not."""
    program = prefix / "bin" / "ccx"
    if not program.is_file():
        return "has no ccx"
    done = run_program("CalculiX", [program, "-v"])
    return None if "Version" in done.output else f"does not start ({last_words(done)})"


def find_calculix() -> str:
    """The path of CalculiX's solver, the private one first. Raises SolverError for none."""
    private = [str(private_calculix() / "bin" / "ccx")] * is_whole(private_calculix())
    advice = 'Run "tailrace setup --stress"'
    return find_program("CalculiX", "TAILRACE_CALCULIX", [*private, "ccx"], advice)


def solve_deck(program: str, deck: str) -> StressSolution:
    """Solves a deck in mm and MPa. CalculiX can fail and exit with 0, so its output is checked."""
    with tempfile.TemporaryDirectory(prefix="tailrace.") as folder:
        Path(folder, "part.inp").write_text(deck, "utf-8")
        # It writes a file of its own wherever it is started.
        done = run_program(
            "CalculiX", ["sh", "-c", 'cd "$1" && exec "$0" -i part', program, folder]
        )
        results = Path(folder, "part.frd")
        text = results.read_text("utf-8") if results.exists() else ""
    moves, tensors = _result_block(text, "DISP", 3), _result_block(text, "STRESS", 6)
    if done.status or "*ERROR" in done.output or not len(tensors) or not np.isfinite(tensors).all():
        raise SolverError(f"CalculiX failed: {last_words(done)}")
    return StressSolution(moves, von_mises(tensors) * 1e6)


def von_mises(tensors: NDArray[np.float64]) -> NDArray[np.float64]:
    """The von Mises stress of each row of three normal and three shear stresses, in their unit.

    By definition σ² = ½[(σx - σy)² + (σy - σz)² + (σz - σx)²] + 3(τxy² + τyz² + τzx²). It takes
    the material as isotropic, which a print is not.

    >>> von_mises(np.array([[2.0, 0, 0, 2, 0, 0]])).tolist()  # √(2² + 3·2²)
    [4.0]
    """
    differences = tensors[:, :3] - np.roll(tensors[:, :3], 1, axis=1)
    squared = (differences**2).sum(axis=1) / 2 + 3 * (tensors[:, 3:] ** 2).sum(axis=1)
    return np.asarray(np.sqrt(squared))


def _result_block(text: str, name: str, width: int) -> NDArray[np.float64]:
    lines = text.partition(f" -4  {name}")[2].partition("\n -3")[0].splitlines()
    starts = range(_FIRST_COLUMN, _FIRST_COLUMN + width * _COLUMN, _COLUMN)
    rows = [[line[at : at + _COLUMN] for at in starts] for line in lines if line.startswith(" -1")]
    return np.array(rows, dtype=np.float64).reshape(-1, width)
