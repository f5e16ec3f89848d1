"""A search's result as rows of text, for the terminal and the report alike."""

from tailrace.results import Optimization
from tailrace.workflows.report.tables.rows import format_value


def change_rows(result: Optimization) -> list[list[str]]:
    """A heading, each key before and after, and the efficiency."""
    before, after = result.before, result.after
    rows = [
        [key, str(value), str(after.parameters[key])] for key, value in before.parameters.items()
    ]
    name = f"Efficiency in {before.quality} CFD"
    return [
        ["", "Before", "After"],
        *rows,
        [name, format_value(before.efficiency, "%"), format_value(after.efficiency, "%")],
    ]


def trial_rows(result: Optimization) -> list[list[str]]:
    """A heading, then a row for each case of the search."""
    rows = [["Case", "Draft CFD", "Converged", "Particles"]] + [
        [
            f"{number}" if trial.parameters else "start",
            format_value(trial.efficiency, "%") or "failed",
            format_value(trial.converged),
            format_value(trial.particle_efficiency, "%"),
        ]
        for number, trial in enumerate(result.trials, 1)
    ]
    return [row[: 4 if result.particle_runs else 3] for row in rows]
