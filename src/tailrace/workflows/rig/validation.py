"""`validate`: the published cases, computed against measured. Nothing is fitted to any of them."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from tailrace.design.options import CfdOptions
from tailrace.design.reading import load_design
from tailrace.errors import InputError, Notice
from tailrace.postprocess.rig.agreement import rms
from tailrace.results import (
    BucketSimulation,
    ComparedPoint,
    NozzleSimulation,
    Solved,
    Validation,
    ValidationRow,
)
from tailrace.solvers.openfoam.fitness import find_working_openfoam
from tailrace.solvers.progress import Progress, silent
from tailrace.workflows.examples import EXAMPLES, published_table
from tailrace.workflows.output import REPORT, RESULT, Folder, OutputFolder
from tailrace.workflows.plants.sizing import size_plant
from tailrace.workflows.report.publishing import publish_page
from tailrace.workflows.rig.comparison import compare
from tailrace.workflows.simulation.solving import solve_in_parallel

CASES = ("castel", "bovey", "plate", "graz", "almeria")

_NOZZLE_TARGET, _PLATE_TARGET = 0.02, 0.03
_GRAZ_FLOW, _GRAZ_TARGET = 2.3e-3, 0.025  # m³/s and N·m
_RIGS = {"graz": "graz-prony.csv", "almeria": "almeria-pelton.csv"}
_ALMERIA = Notice(
    "geometry_assumed",
    "Almería's pitch diameter and bucket shape are not published. The case has Tailrace's own "
    "bucket, with the published count and outer diameter: see almeria.toml among the examples.",
)


def validate(
    output: Folder,
    options: CfdOptions | None = None,
    *,
    only: Sequence[str] = (),
    progress: Progress = silent,
) -> Validation:
    """Solves the published cases, and sets each computed figure against its measurement.

    They are "castel" (conical nozzles), "bovey" (an orifice), "plate" (a jet's force, against ρQV),
    and "graz" and "almeria" (Pelton turbines). `only` picks some of them. The error is
    computed/measured - 1, or for a turbine the RMS error of its torque in N·m. The targets are
    Tailrace's own choices.

    Writes result.json, report.html and the cases into `output`, with a folder as from `compare` for
    each turbine. Returns a row for each figure.
    """
    options, folder = options or CfdOptions(), OutputFolder(output)
    if not set(only) <= set(CASES):
        raise InputError(f"--only must be one of {', '.join(CASES)}.")
    folder.check_files((RESULT, REPORT))
    rows: list[ValidationRow] = []
    warnings = [_ALMERIA] if "almeria" in (only or CASES) else []

    def solved(example: str, case: str, settings: list[list[str]]) -> list[Solved]:

        designs = (load_design(EXAMPLES / f"{example}.toml", own) for own in settings)
        jobs = [size_plant(design).job(case, options) for design in designs]
        task = f"Solving {len(jobs)} published {case} cases"
        return solve_in_parallel(
            jobs, find_working_openfoam(), folder.path, options, progress, task
        )

    for name in (name for name in CASES if name in (only or CASES)):
        if name in _RIGS:
            rows += _turbine_rows(name, folder.path / name, options, progress)
        elif name == "plate":
            [plate] = solved("stream", "plate", [[]])
            assert isinstance(plate, BucketSimulation)
            rows.append(
                _row(
                    "Flat plate",
                    "force over ρQV",
                    plate,
                    plate.force_n / plate.jet_momentum_n,
                    1.0,
                    _PLATE_TARGET,
                )
            )
        else:
            labels, settings, measured = zip(*_NOZZLES[name](), strict=True)
            for label, case, values in zip(
                labels, solved(name, "nozzle", [*settings]), measured, strict=True
            ):
                assert isinstance(case, NozzleSimulation)
                rows.append(
                    _row(label, "Cd", case, case.discharge_coefficient, values[0], _NOZZLE_TARGET)
                )
                rows += [
                    _row(label, "Cv", case, case.velocity_coefficient, cv, None)
                    for cv in values[1:]
                ]
    result = Validation(quality=options.quality, rows=rows, warnings=warnings)
    publish_page(folder, result)
    return result


def _castel() -> Iterator[tuple[str, list[str], list[float]]]:
    for angle, _, velocity, discharge in published_table("castel-cones.csv"):
        yield f"Castel, {angle:.1f}°", [f"nozzle.cone_angle={angle} deg"], [discharge, velocity]


def _bovey() -> Iterator[tuple[str, list[str], list[float]]]:
    for head, discharge in published_table("bovey-orifice.csv"):
        yield f"Bovey, {head:g} ft", [f"site.net_head={head} ft"], [discharge]


_NOZZLES = {"castel": _castel, "bovey": _bovey}


def _row(
    case: str, quantity: str, solved: Solved, computed: float, measured: float, target: float | None
) -> ValidationRow:
    error = computed / measured - 1
    return ValidationRow(
        case=case,
        quantity=quantity,
        computed=computed,
        measured=measured,
        error=error,
        target=target,
        met=None if target is None else abs(error) <= target,
        converged=solved.converged,
    )


def _turbine_rows(
    name: str, output: Path, options: CfdOptions, progress: Progress
) -> Iterator[ValidationRow]:
    design, data = load_design(EXAMPLES / f"{name}.toml"), EXAMPLES / "data" / _RIGS[name]
    found = compare(design, data, output, options, progress=progress)
    groups: list[tuple[str, list[ComparedPoint], float | None]] = [("Almería", found.points, None)]
    if name == "graz":
        usual = [point for point in found.points if math.isclose(point.flow_m3_s, _GRAZ_FLOW)]
        groups = [("Graz, 2.3 l/s", usual, _GRAZ_TARGET), ("Graz, all", found.points, None)]
    for label, points, target in groups:
        pairs = [
            (p.predicted_torque_nm, p.measured_torque_nm) for p in points if p.agrees is not None
        ]
        computed, measured = np.array(pairs).reshape(-1, 2).T
        error = rms(computed - measured)
        yield ValidationRow(
            case=label if len(pairs) == len(points) else f"{label}, {len(pairs)} readings",
            quantity="torque [N·m]",
            computed=computed.mean(),
            measured=measured.mean(),
            error=error,
            target=target,
            met=None if target is None else error <= target and len(pairs) == len(points),
            converged=all(point.converged for point in found.solved),
        )
