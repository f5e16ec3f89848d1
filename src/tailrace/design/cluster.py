"""A Slurm cluster's settings. They are kept apart from the design, and change no result."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, StrictStr

from tailrace.design.fields import Table, number, quantity
from tailrace.design.reading import errors_naming_file, read_table, validate
from tailrace.reading.units import DURATION, MEMORY


def _word(text: str) -> str:
    if not re.fullmatch(r"\w[\w.,+@:/=-]{0,199}", text, re.ASCII):
        raise ValueError("must be one word of letters, digits and . , + @ : / = _ or -.")
    return text


def _module_names(lines: object) -> object:
    """Reads module names from "gcc", or from a line such as "module load gcc openfoam/2312"."""
    lines = [lines] if isinstance(lines, str) else lines
    if not isinstance(lines, list | tuple) or not all(isinstance(line, str) for line in lines):
        return lines
    return [name for line in lines for name in re.sub(r"^\s*module\s+load\s", "", line).split()]


def _from_slurm_time(value: object) -> object:
    """Converts Slurm's own HH:MM:SS, with or without days before it, to seconds."""
    found = re.fullmatch(r"(?:(\d{1,3})-)?(\d{1,4}):(\d\d):(\d\d)", str(value).strip())
    if found is None:
        return value
    days, hours, minutes, seconds = (int(part or 0) for part in found.groups())
    return f"{((24 * days + hours) * 60 + minutes) * 60 + seconds} s"


def _from_slurm_memory(value: object) -> object:
    """Rewrites Slurm's own 500M or 2G as "500 MB" or "2 GB"."""
    return re.sub(r"(?i)^([\d.]+)\s*([MGT])B?$", lambda m: f"{m[1]} {m[2].upper()}B", str(value))


_Word = Annotated[StrictStr, AfterValidator(_word)]


class Cluster(Table):
    """A Slurm cluster's settings, for `study`, `optimize` and `compare`.

    `time` and `memory` are for each array task, which solves `cases_per_task` cases in turn. They
    are given with their units, as "30 min" and "2 GB", and are held in s and bytes. `ranks` is the
    MPI ranks of each case, and `throttle` the most tasks that run at once. A task first runs the
    lines of bash in `setup`, and then loads the `modules`.
    """

    format_version: Literal[1] = 1
    partition: _Word | None = None
    account: _Word | None = None
    qos: _Word | None = None
    time: Annotated[
        float, quantity(DURATION, "1 min", "30 d"), BeforeValidator(_from_slurm_time)
    ] = 3600
    memory: (
        Annotated[float, quantity(MEMORY, "100 MB", "10 TB"), BeforeValidator(_from_slurm_memory)]
        | None
    ) = None
    ranks: Annotated[int, number(1, 512)] = 1
    throttle: Annotated[int, number(1, 100_000)] = 100
    cases_per_task: Annotated[int, number(1, 10_000)] = 1
    modules: Annotated[tuple[_Word, ...], BeforeValidator(_module_names)] = ()
    setup: tuple[StrictStr, ...] = ()  # lines of bash, which run as they stand


def load_cluster(
    path: str | os.PathLike[str] | None = None, settings: Mapping[str, Any] | None = None
) -> Cluster:
    """Reads a TOML file of Slurm settings, and returns them as a `Cluster`.

    With no `path` it starts from the defaults. Each of the `settings`, such as `{"time": "30
    min"}`, replaces a key of the file. Raises InputError for a wrong key or value.
    """
    with errors_naming_file("cluster settings" if path is None else Path(path).name):
        table = {} if path is None else read_table(Path(path), "a cluster file")
        # The keys may stand alone, or under one heading.
        for heading in ("slurm", "cluster"):
            if isinstance(table.get(heading), dict):
                table |= table.pop(heading)
        return validate(Cluster, table | dict(settings or {}))
