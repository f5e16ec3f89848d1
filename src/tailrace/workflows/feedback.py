"""`run`: size, simulate, resize from the results, build and report."""

from collections.abc import Callable

from tailrace.design.model import Design
from tailrace.errors import Notice
from tailrace.options import CfdOptions
from tailrace.progress import Progress, silent
from tailrace.results import CfdResults, NozzleSimulation, Run, RunnerSimulation, Solved
from tailrace.sizing.nozzle import Coefficients
from tailrace.workflows.output import REPORT, OutputFolder
from tailrace.workflows.parts import ASSEMBLY, draw_kit
from tailrace.workflows.plant import Plant
from tailrace.workflows.publishing import publish
from tailrace.workflows.runner_types import size_plant
from tailrace.workflows.single_steps import Folder, job_for

_FLOW_AIM, _FLOW_PROMISE = 0.002, 0.01
_MOST_NOZZLES = 4

_Solver = Callable[[Plant, str], Solved]


def run(
    design: Design,
    output: Folder,
    options: CfdOptions | None = None,
    *,
    progress: Progress = silent,
) -> Run:
    """The whole job. The parts that it writes are the corrected ones."""
    from tailrace.solvers.fitness import fit_openfoam
    from tailrace.workflows.solving import solve

    options = options or CfdOptions()
    initial, folder = size_plant(design), OutputFolder(output)
    # Whatever is wrong with the design shows here, before minutes of solving.
    folder.check(draw_kit(initial, progress).files)
    has_runner = "runner" in initial.cases()
    if has_runner:
        job_for(initial, "runner", options)
    openfoam = fit_openfoam()

    def solver(plant: Plant, case: str) -> Solved:
        return solve(job_for(plant, case, options), openfoam, folder.path, options, progress)

    plant, nozzle = _settle_nozzle(initial, solver)
    kit = draw_kit(plant, progress)
    runner = solver(plant, "runner") if has_runner else None
    assert runner is None or isinstance(runner, RunnerSimulation)
    if runner is not None:
        plant = plant.with_torque(runner.torque_nm)

    final = plant.sizing()
    warnings = final.warnings + nozzle.warnings + _nozzle_notices(plant, nozzle)
    result = Run(
        initial=initial.sizing(),
        final=final,
        cfd=CfdResults(nozzle=nozzle, runner=runner),
        parts=kit.records,
        assembly=ASSEMBLY,
        report=REPORT,
        warnings=warnings + (runner.warnings if runner else []),
    )
    progress("Writing the report", None)
    publish(folder, plant, result, kit)
    return result


def _settle_nozzle(
    plant: Plant, solver: _Solver, tries: int = _MOST_NOZZLES
) -> tuple[Plant, NozzleSimulation]:
    """Solves and resizes in turn, until the nozzle that was solved passes the flow it should."""
    solved = solver(plant, "nozzle")
    assert isinstance(solved, NozzleSimulation)
    velocity = min(solved.velocity_coefficient, 1.0)  # above 1, the case has warned already
    resized = plant.with_coefficients(Coefficients(solved.discharge_coefficient, velocity, "cfd"))
    change = resized.jets.coefficients.discharge / plant.jets.coefficients.discharge - 1
    if abs(change) <= _FLOW_AIM or tries == 1:
        return resized, solved
    return _settle_nozzle(resized, solver, tries - 1)


def _nozzle_notices(plant: Plant, solved: NozzleSimulation) -> list[Notice]:
    given, notices = plant.design.nozzle, []
    for key in ("discharge_coefficient", "velocity_coefficient"):
        kept, computed = getattr(given, key), getattr(solved, key)
        if kept is not None and abs(kept / computed - 1) > _FLOW_PROMISE:
            message = (
                f"nozzle.{key} = {kept:.3f} was kept, but CFD gives {computed:.3f}. "
                "Leave the key out to use the computed value."
            )
            notices.append(Notice("coefficient_kept", message))
    miss = solved.flow_m3_s / plant.jets.flow_each - 1
    if given.discharge_coefficient is None and abs(miss) > _FLOW_PROMISE:
        message = f"After {_MOST_NOZZLES} tries the nozzle's flow is still {miss:+.1%} off."
        notices.append(Notice("nozzle_not_settled", message))
    return notices
