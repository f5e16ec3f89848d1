"""Solves a case once: a finished one is reused, and a half-written one is started again."""

import math
import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from pydantic import ValidationError

from tailrace.cases.case import Case
from tailrace.errors import SolverError
from tailrace.files import locked, write_whole
from tailrace.options import CfdOptions
from tailrace.postprocess.checks import Evaluation
from tailrace.postprocess.foam_files import written_times
from tailrace.postprocess.series import SolvedCase
from tailrace.progress import Progress
from tailrace.results import Solved
from tailrace.solvers.openfoam import OpenFoam, Run

_METHOD = "2"  # raise this when a change to postprocess changes what a solved case gives
_MOST_ROUNDS = 6
_SUMMARY = "summary.json"


@dataclass(frozen=True)
class Job:
    """A case and how to read it. `other_inputs` is what decides its result beside its files."""

    case: Case
    result: type[Solved]
    evaluate: Callable[[SolvedCase], Evaluation]
    speed: float = 0.0
    kept_times: int = 1
    other_inputs: str = ""
    adapt: Callable[[Solved], Solved] = lambda solved: solved  # fits a reused result to this job


def solve(
    job: Job, openfoam: OpenFoam, output: Path, options: CfdOptions, progress: Progress
) -> Solved:
    """The case's result, from `output`/cases if it is there already."""
    inputs = (_METHOD, openfoam.fingerprint, openfoam.function_objects, options.keep_fields)
    name = f"{job.case.name}-{job.case.key(repr(inputs), job.other_inputs)}"
    folder = output / "cases" / name
    waiting = f"Waiting for another process that is solving {name}"
    with locked(output / ".tailrace" / f"{name}.lock", lambda: progress(waiting, None)) as lock:
        with suppress(OSError, ValidationError):
            finished = job.result.model_validate_json((folder / _SUMMARY).read_bytes())
            progress(f"Reusing the {job.case.name} case", 1.0)
            return job.adapt(finished.model_copy(update={"reused": True}))
        shutil.rmtree(folder, ignore_errors=True)
        run = Run(openfoam, job.case, folder, options.time_limit, progress, lock)
        result = _run_until_settled(job, run, options)
        _prune(run, job.kept_times, options.keep_fields)
        write_whole(folder / _SUMMARY, result.model_dump_json(indent=1).encode())
        return result


def write_unsolved(case: Case, openfoam: OpenFoam | None, output: Path) -> Path:
    """Writes a case for the user to edit and run. Tailrace never touches that folder again."""
    activation = "" if openfoam is None else openfoam.installation.activation
    folder = output / "cases" / f"{case.name}-{case.key(activation)}-manual"
    if not folder.exists():
        partial = folder.with_name(f".{folder.name}.{os.getpid()}.partial")
        if openfoam is None:
            case.write(partial)
        else:
            openfoam.write_case(case, partial)
        partial.rename(folder)
    return folder


def _run_until_settled(job: Job, run: Run, options: CfdOptions) -> Solved:
    cells = run.whole()
    for rounds in range(1, _MOST_ROUNDS + 1):
        end_time = rounds * job.case.clock.end_time
        if rounds > 1:
            run.carry_on(end_time)
        run.progress(f"Reading the {job.case.name} case", None)
        solved = SolvedCase(run.folder, end_time, run.openfoam.function_objects, job.speed)
        evaluation = job.evaluate(solved)
        if not all(math.isfinite(check.value) for check in evaluation.checks):
            raise SolverError(
                f"The {job.case.name} case diverged: its fields hold NaN", log=run.log
            )
        failures = evaluation.failures(job.case.name)
        if not (failures and evaluation.may_settle):
            break
    return job.result(
        **evaluation.figures,
        warnings=failures,
        converged=not failures,
        quality=options.quality,
        cells=cells,
        wall_time_s=run.elapsed,
        case_dir=f"cases/{run.folder.name}",
        openfoam_version=run.openfoam.version,
        integrated_from="function objects" if run.openfoam.function_objects else "fields",
    )


def _prune(run: Run, kept_times: int, keep_fields: bool) -> None:
    run.drop_processor_folders()
    times = written_times(run.folder)
    kept = set(np.linspace(len(times) - 1, 0, kept_times, endpoint=False).round().astype(int))
    for index, folder in enumerate(times):
        if index not in kept and not keep_fields:
            shutil.rmtree(folder)
