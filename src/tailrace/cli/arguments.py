"""The arguments that several commands take, and their reading."""

from pathlib import Path
from typing import Annotated

import typer

import tailrace
from tailrace.constants import RPM
from tailrace.options import CfdOptions, Quality
from tailrace.units import DURATION, ROTATION, parse_quantity

OUT = Path("out")
File = Annotated[Path, typer.Argument(metavar="FILE", help="The design file.")]
Output = Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The output folder.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object and nothing else.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help='Replace a key, as turbine.speed="700 rpm".'),
]
Fineness = Annotated[Quality, typer.Option(help="How fine the CFD meshes are.")]
NoMesh = Annotated[Quality, typer.Option("--quality", help="Has no effect here: there is no mesh.")]
Cores = Annotated[int, typer.Option(help="MPI ranks for each case.")]
TimeLimit = Annotated[str, typer.Option(help='For each case: seconds, or a time such as "30 min".')]
Speeds = Annotated[
    str | None, typer.Option(metavar="LIST", help='Runner speeds to solve, as "800,1000,1200 rpm".')
]
KeepFields = Annotated[bool, typer.Option("--keep-fields", help="Keep every written time.")]


def design(file: Path, settings: list[str] | None) -> tailrace.Design:
    """The design file, with any --set applied."""
    return tailrace.load_design(file, settings or ())


def cfd_options(quality: Quality, cores: int, time_limit: str, keep_fields: bool) -> CfdOptions:
    """A time limit with no unit is in seconds."""
    try:
        seconds = parse_quantity(time_limit + " s" * time_limit[-1:].isdigit(), DURATION)
    except ValueError as error:
        raise tailrace.InputError(f'--time-limit "{time_limit}" {error}') from None
    return CfdOptions(quality=quality, cores=cores, time_limit=seconds, keep_fields=keep_fields)


def rpm(speeds: str) -> list[float]:
    """Items with no unit take the last item's, and rpm if it has none."""
    items = [item.strip() for item in speeds.split(",")]
    unit = items[-1].lstrip("0123456789. ") or "rpm"
    try:
        return [
            parse_quantity(item + f" {unit}" * item[-1:].isdigit(), ROTATION) / RPM
            for item in items
        ]
    except ValueError as error:
        raise tailrace.InputError(f'--speeds "{speeds}" has an item that {error}') from None
