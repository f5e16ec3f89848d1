"""The moment from a user's own OpenFOAM run, in the layouts of openfoam.com and openfoam.org."""

import re
from pathlib import Path

import numpy as np

from tailrace.errors import InputError
from tailrace.postprocess.foam.foam_files import Array
from tailrace.postprocess.foam.series import Series, join_restarts, latest_files, parse_rows
from tailrace.reading.text_files import read_text

_MEGABYTES = 150


def read_moment(path: Path, axis: int) -> Series:
    """Reads the moment in N·m about an axis, 0 to 2, against time, restarts included.

    `path` is one file, or the folder of a case or of its `forces` object.
    """
    files = [path] if path.is_file() else _files_under(path)
    rows = join_restarts(_moments(file) for file in files)
    if len(rows) < 4:
        raise InputError(f"{path} has too few time steps to average.")
    return Series(rows[:, 0], rows[:, 1 + axis])


def _files_under(path: Path) -> list[Path]:
    folders = [path, *sorted(path.glob("*")), *sorted(path.glob("postProcessing/*"))]
    found = {
        folder: files
        for folder in folders
        if (files := latest_files(folder, "moment") or latest_files(folder, "forces"))
    }
    if len(found) > 1:
        names = ", ".join(str(folder.relative_to(path)) for folder in found)
        raise InputError(f"{path} has several sets of forces: {names}. Give the runner's folder.")
    if not found:
        raise InputError(f"{path} holds no moment.dat or forces.dat in a time's folder.")
    return next(iter(found.values()))


def _moments(file: Path) -> Array:
    """Rows of a time and three components. Only the heading can tell the layouts apart."""
    try:
        text = read_text(file, _MEGABYTES, "a force file")
        rows = parse_rows(text)
    except InputError as error:
        raise InputError(f"{file} {error}") from None
    except ValueError:
        raise InputError(
            f"{file} has a row that is not numbers, or is shorter than the rest."
        ) from None
    heading = " ".join(re.findall(r"^#.*", text[:5000], re.MULTILINE)).lower()
    if not len(rows):
        return np.zeros((0, 4))
    if not np.isfinite(rows).all():
        raise InputError(f"{file} holds NaN or infinity: that run diverged.")
    if parts := re.search(r"forces?\s*\(([a-z, ]+)\)\s*moments?\s*\(([a-z, ]+)\)", heading):
        forces, moments = (len(re.findall(r"\w+", names)) for names in parts.groups())
        if rows.shape[1] >= 1 + 3 * (forces + moments):
            own = rows[:, 1 + 3 * forces : 1 + 3 * (forces + moments)]
            return np.column_stack([rows[:, 0], own.reshape(len(rows), moments, 3).sum(axis=1)])
    elif "total" in heading and rows.shape[1] >= 4:
        if "moment" not in heading + file.name:
            raise InputError(f"{file} holds forces. Give the moment.dat beside it.")
        return rows[:, :4]
    raise InputError(
        f"{file} has no heading that fits its columns, and they could be either a total and its "
        "parts, or forces and then moments. Keep the lines that start with #."
    )
