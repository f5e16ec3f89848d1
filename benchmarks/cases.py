"""Tailrace's draft cases beside their baselines, one after the other on one core.

Name some of nozzle, pelton and crossflow to run only those.
"""

import sys
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil
from baseline import crossflow_baseline, nozzle_baseline, pelton_baseline

import tailrace
from tailrace.postprocess.foam.series import SolvedCase
from tailrace.results import Solved
from tailrace.solvers.openfoam.fitness import find_working_openfoam
from tailrace.workflows.plants.sizing import size_plant
from tailrace.workflows.simulation.solving import Job, solve

EXAMPLES = Path(__file__).parents[1] / "examples"
CASES = {
    "nozzle": ("stream.toml", "nozzle", "discharge_coefficient", nozzle_baseline),
    "pelton": ("stream.toml", "runner", "torque_nm", pelton_baseline),
    "crossflow": ("weir.toml", "runner", "torque_nm", crossflow_baseline),
}


@dataclass(frozen=True)
class Measured:
    """A result, with the peak memory of OpenFOAM's programs in MB."""

    result: Solved
    memory: float

    def summary(self, seconds: float) -> str:
        """For one cell of the table."""
        return f"{self.result.cells:,} cells, {seconds:.0f} s, {self.memory:.0f} MB"


def measured(job: Job, folder: Path, options: tailrace.CfdOptions) -> Measured:
    """Meshes, solves and reads one case."""
    sizes = [0]

    def watch(_task: str, _share: float | None) -> None:
        with suppress(psutil.NoSuchProcess):
            sizes.append(sum(p.memory_info().rss for p in psutil.Process().children(True)))

    result = solve(job, find_working_openfoam(), folder, options, watch)
    if not result.converged:
        raise SystemExit(result.warnings[0].message)
    return Measured(result, max(sizes) / 1e6)


def compared(name: str, folder: Path) -> str:
    """One row. Tailrace runs before and after the baseline, so a drift in the machine cancels."""
    example, case, figure, baseline_of = CASES[name]
    plant, options = size_plant(tailrace.load_design(EXAMPLES / example)), tailrace.CfdOptions()
    job, (plain_job, needed) = plant.cases()[case](options), baseline_of(plant, options)
    before = measured(job, folder / "before", options)
    plain = measured(plain_job, folder, tailrace.CfdOptions(keep_fields=True))
    after = measured(job, folder / "after", options)
    solved = SolvedCase(folder / plain.result.case_dir, plain_job.case.clock.end_time, True)
    slow = plain.result.wall_time_s * needed(solved)
    fast = (before.result.wall_time_s + after.result.wall_time_s) / 2
    gap = getattr(after.result, figure) / getattr(plain.result, figure) - 1
    cells = name, plain.summary(slow), after.summary(fast), f"{slow / fast:.1f}", f"{gap:+.2%}"
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    print("\n| case | baseline | Tailrace | ratio | Cd or torque |\n" + "| --- " * 5 + "|")
    for name in sys.argv[1:] or CASES:
        with tempfile.TemporaryDirectory() as scratch:
            print(compared(name, Path(scratch)), flush=True)
