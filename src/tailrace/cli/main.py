"""The `tailrace` command. Each subcommand is a thin call to a public function."""

import io
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

import tailrace
from tailrace.cli.outcome import carry_out
from tailrace.constants import RPM
from tailrace.errors import SolverError
from tailrace.options import CfdOptions, Quality
from tailrace.progress import Progress
from tailrace.results import Diagnosis, Result, WrittenFile
from tailrace.units import DURATION, ROTATION, parse_quantity

app = typer.Typer(
    help="Size a small water turbine, draw its parts and simulate it in OpenFOAM.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_OUT = Path("out")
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


def _print_version(asked: bool) -> None:
    if asked:
        print(f"tailrace {version('tailrace')}")
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def init(
    kind: Annotated[
        str, typer.Argument(metavar="[TYPE]", help="A turbine.type, such as auto; or nozzle.")
    ] = "pelton",
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="A new .toml file, or a folder for one.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Print a commented design file to start from, or write it with -o."""

    def work(_: Progress) -> WrittenFile:
        text = tailrace.starter_design(kind)
        if output is None:
            return WrittenFile(path=None, text=text)
        path = output if output.suffix == ".toml" else output / "design.toml"
        if path.exists():
            raise tailrace.InputError(f"{path} exists already. Choose another -o.")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return WrittenFile(path=str(path))

    carry_out(work, as_json)


@app.command()
def size(
    file: File,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Also write a report here.")
    ] = None,
    settings: Settings = None,
    _quality: NoMesh = "draft",
    as_json: Json = False,
) -> None:
    """Dimensions and expected performance, from formulas."""
    carry_out(lambda _: tailrace.size(_design(file, settings), output), as_json, output, file)


@app.command()
def build(
    file: File,
    output: Output = _OUT,
    settings: Settings = None,
    _quality: NoMesh = "draft",
    as_json: Json = False,
) -> None:
    """Write the parts as STL and STEP, sized by formulas."""

    def work(progress: Progress) -> Result:
        return tailrace.build(_design(file, settings), output, progress=progress)

    carry_out(work, as_json, output, file)


@app.command()
def simulate(
    file: File,
    case: Annotated[str, typer.Option(help="nozzle, bucket, plate or runner.")],
    output: Output = _OUT,
    settings: Settings = None,
    quality: Fineness = "draft",
    cores: Cores = 1,
    time_limit: TimeLimit = "6 h",
    keep_fields: KeepFields = False,
    speeds: Speeds = None,
    write_only: Annotated[bool, typer.Option("--write-only", help="Do not run the case.")] = False,
    as_json: Json = False,
) -> None:
    """Solve one case in OpenFOAM."""

    def work(progress: Progress) -> Result:
        design = _design(file, settings)
        options = _cfd_options(quality, cores, time_limit, keep_fields)
        if speeds is not None:
            if case != "runner" or write_only:
                raise tailrace.InputError("--speeds goes with --case runner, and not --write-only.")
            return tailrace.simulate_speeds(
                design, _rpm(speeds), output, options, progress=progress
            )
        if write_only:
            return tailrace.write_case(design, case, output, options)
        return tailrace.simulate(design, case, output, options, progress=progress)

    carry_out(work, as_json, output, file)


@app.command()
def run(
    file: File,
    output: Output = _OUT,
    settings: Settings = None,
    quality: Fineness = "draft",
    cores: Cores = 1,
    time_limit: TimeLimit = "6 h",
    keep_fields: KeepFields = False,
    speeds: Speeds = None,
    as_json: Json = False,
) -> None:
    """Size, simulate, resize from the results, and write the parts and a report."""

    def work(progress: Progress) -> Result:
        options = _cfd_options(quality, cores, time_limit, keep_fields)
        design, rpm = _design(file, settings), () if speeds is None else _rpm(speeds)
        return tailrace.run(design, output, options, speeds_rpm=rpm, progress=progress)

    carry_out(work, as_json, output, file)


@app.command()
def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="An output folder.")],
    as_json: Json = False,
) -> None:
    """Draw an output folder's report again, without solving."""
    carry_out(lambda _: WrittenFile(path=str(tailrace.report(folder))), as_json)


@app.command()
def doctor(as_json: Json = False) -> None:
    """Find each OpenFOAM and test it on a case with an exact answer."""
    if not carry_out(lambda _: tailrace.doctor(), as_json).ok:
        raise typer.Exit(SolverError.exit_status)


@app.command()
def setup(
    mirror: Annotated[
        str | None, typer.Option(metavar="URL", help="A Debian archive. The default is apt's.")
    ] = None,
    debian: Annotated[
        str | None, typer.Option(metavar="11|13", help="Take only this release's build.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Unpack a private OpenFOAM that works into your cache folder."""

    def work(progress: Progress) -> Diagnosis:
        return tailrace.setup(mirror=mirror, debian=debian, progress=progress)

    if not carry_out(work, as_json).ok:
        raise typer.Exit(SolverError.exit_status)


def main() -> None:
    """The console script."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an ASCII terminal has no ρ
    app(prog_name="tailrace")


def _design(file: Path, settings: list[str] | None) -> tailrace.Design:
    return tailrace.load_design(file, settings or ())


def _cfd_options(quality: Quality, cores: int, time_limit: str, keep_fields: bool) -> CfdOptions:
    try:
        seconds = parse_quantity(time_limit + " s" * time_limit[-1:].isdigit(), DURATION)
    except ValueError as error:
        raise tailrace.InputError(f'--time-limit "{time_limit}" {error}') from None
    return CfdOptions(quality=quality, cores=cores, time_limit=seconds, keep_fields=keep_fields)


def _rpm(speeds: str) -> list[float]:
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
