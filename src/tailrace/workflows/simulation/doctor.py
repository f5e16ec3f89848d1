"""`doctor`: which OpenFOAM is fit to use."""

from contextlib import suppress

from tailrace.errors import Notice, SolverError
from tailrace.results import Diagnosis, InstallationRecord
from tailrace.solvers.openfoam.fitness import examine, find_working_openfoam
from tailrace.solvers.openfoam.installation import (
    find_installations,
)


def doctor() -> Diagnosis:
    """Finds each OpenFOAM installation, and tests it on a case with an exact answer.

    Returns what each can do, and which one Tailrace will use. If none is fit, `ok` is false and a
    warning says why; nothing is raised.
    """
    records = []
    with suppress(SolverError):  # a wrong TAILRACE_OPENFOAM is reported below
        for installation in find_installations():
            verdict = examine(installation)
            records.append(
                InstallationRecord(
                    path=str(installation.path),
                    version=verdict.version,
                    arithmetic_ok=verdict.arithmetic_ok,
                    function_objects_ok=verdict.function_objects_ok,
                    problem=verdict.problem,
                )
            )
    try:
        selected = str(find_working_openfoam().installation.path)
    except SolverError as error:
        warnings = [Notice("no_openfoam", str(error))]
        return Diagnosis(ok=False, selected=None, installations=records, warnings=warnings)
    return Diagnosis(ok=True, selected=selected, installations=records)
