"""`size`, `build` and `simulate`: each one step of the whole job."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from tailrace.design.model import Design
from tailrace.design.options import CfdOptions
from tailrace.errors import InputError, Notice, SolverError
from tailrace.results import Build, ParticleSimulation, Sizing, Solved, SpeedCurve, WrittenCase
from tailrace.solvers.progress import Progress, silent
from tailrace.workflows.kit.extras import Extras
from tailrace.workflows.kit.parts import checked_kit
from tailrace.workflows.output import REPORT, OutputFolder
from tailrace.workflows.plants.completing import delivering_plant, size_plant
from tailrace.workflows.plants.plant import Plant
from tailrace.workflows.report.publishing import publish

if TYPE_CHECKING:
    from tailrace.workflows.simulation.solving import Job

Folder = str | os.PathLike[str]


def size(design: Design, output: Folder | None = None) -> Sizing:
    """Dimensions and expected performance, from formulas. Writes files only if given `output`."""
    plant = delivering_plant(design)
    sizing = plant.sizing()
    if output is not None:
        folder = OutputFolder(output)
        folder.check()
        publish(folder, plant, sizing)
    return sizing


def build(
    design: Design,
    output: Folder,
    options: CfdOptions | None = None,
    *,
    slice: bool = False,
    stress: bool = False,
    progress: Progress = silent,
) -> Build:
    """Writes the kit as sized by formulas, with its bill of materials and a report.

    `slice` times the prints in PrusaSlicer. `stress` solves the runner with these `options`, and
    then one blade in CalculiX.
    """
    plant, folder, options = delivering_plant(design), OutputFolder(output), options or CfdOptions()
    extras = Extras.found(plant, slice, stress)
    checked = checked_kit(plant, progress)
    folder.check(checked.paths)
    runner = None
    if stress:
        from tailrace.solvers.openfoam.fitness import find_working_openfoam
        from tailrace.workflows.simulation.solving import solve

        job = job_for(plant, "runner", options)
        runner = solve(job, find_working_openfoam(), folder.path, options, progress)
    kit, sizing = extras.kit(plant, checked, runner, folder.path, progress), plant.sizing()
    warnings = [*sizing.warnings, *kit.notices, *(runner.warnings if runner else [])]
    result = Build(**dict(kit.records), sizing=sizing, report=REPORT, warnings=warnings)
    progress("Writing the report", None)
    publish(folder, plant, result, kit)
    return result


def simulate(
    design: Design,
    case: str,
    output: Folder,
    options: CfdOptions | None = None,
    *,
    progress: Progress = silent,
) -> Solved | ParticleSimulation:
    """Solves the `nozzle`, `bucket`, `plate` or `runner` case, as sized by formulas."""
    from tailrace.solvers.openfoam.fitness import find_working_openfoam
    from tailrace.workflows.simulation.solving import solve

    options = options or CfdOptions()
    plant, folder = size_plant(design), OutputFolder(output)
    solved: Solved | ParticleSimulation
    if options.model == "particles":
        from tailrace.workflows.simulation.tracking import tracked

        folder.check()
        solved = tracked(plant, case, options)
    else:
        job = job_for(plant, case, options)
        folder.check()
        solved = solve(job, find_working_openfoam(), folder.path, options, progress)
    result = solved.model_copy(update={"warnings": plant.sizing().warnings + solved.warnings})
    progress("Writing the report", None)
    publish(folder, plant, result)
    return result


def simulate_speeds(
    design: Design,
    speeds_rpm: Sequence[float],
    output: Folder,
    options: CfdOptions | None = None,
    *,
    progress: Progress = silent,
) -> SpeedCurve:
    """Solves the runner, as sized by formulas, at each of these speeds. Its parts stay the same."""
    from tailrace.solvers.openfoam.fitness import find_working_openfoam
    from tailrace.workflows.simulation.speeds import solve_speeds, speed_jobs

    options = options or CfdOptions()
    plant, folder = size_plant(design), OutputFolder(output)
    if options.model == "particles":
        from tailrace.workflows.simulation.tracking import tracked_speeds

        folder.check()
        curve = tracked_speeds(plant, speeds_rpm, options)
    else:
        jobs = speed_jobs(plant, speeds_rpm, options)
        folder.check()
        curve = solve_speeds(jobs, find_working_openfoam(), folder.path, options, progress)
    result = curve.model_copy(update={"warnings": plant.sizing().warnings + curve.warnings})
    publish(folder, plant, result)
    return result


def write_case(
    design: Design, case: str, output: Folder, options: CfdOptions | None = None
) -> WrittenCase:
    """Writes a case without running it. It needs no OpenFOAM."""
    from tailrace.solvers.openfoam.fitness import find_working_openfoam
    from tailrace.workflows.simulation.solving import write_unsolved

    plant, folder = size_plant(design), OutputFolder(output)
    job = job_for(plant, case, options or CfdOptions())
    folder.check_writable()
    warnings, openfoam = plant.sizing().warnings, None
    try:
        openfoam = find_working_openfoam()
    except SolverError as error:
        warnings.append(Notice("no_openfoam", f"Allrun will use an unchecked OpenFOAM. {error}"))
    written = write_unsolved(job.case, openfoam, folder.path)
    return WrittenCase(case=case, case_dir=f"cases/{written.name}", warnings=warnings)


def job_for(plant: Plant, case: str, options: CfdOptions) -> "Job":
    """One of the plant's cases, by name."""
    if options.model != "cfd":
        raise InputError("--model particles has no OpenFOAM case, and this needs one.")
    cases = plant.cases()
    if case not in cases:
        hint = "" if "runner" in cases else " Add a [turbine] for the others."
        raise InputError(f'--case "{case}" is not one of this design\'s: {", ".join(cases)}.{hint}')
    return cases[case](options)
