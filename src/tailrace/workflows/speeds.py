"""Torque, power and efficiency against speed: one runner case for each, side by side."""

from collections.abc import Sequence
from pathlib import Path

from tailrace.constants import RPM
from tailrace.errors import InputError, Notice
from tailrace.options import CfdOptions
from tailrace.progress import Progress
from tailrace.results import CrossflowSimulation, CurvePoint, RunnerSimulation, SpeedCurve
from tailrace.solvers.openfoam import OpenFoam
from tailrace.workflows.plant import Plant
from tailrace.workflows.solving import Job, solve_together

MOST_SPEEDS = 30


def speed_jobs(plant: Plant, speeds_rpm: Sequence[float], options: CfdOptions) -> list[Job]:
    """The same parts at each speed, slowest first. Refuses a speed that cannot be simulated."""
    if not 1 <= len(speeds_rpm) <= MOST_SPEEDS or not all(0 < s < 1e6 for s in speeds_rpm):
        raise InputError(f"--speeds must be from 1 to {MOST_SPEEDS} speeds, each above zero.")
    jobs = []
    for speed in sorted(set(speeds_rpm)):
        try:
            turning = plant.at_speed(speed * RPM)
            jobs.append(turning.cases()["runner"](options))
        except InputError as error:
            raise InputError(f"--speeds, at {speed:g} rpm: {error}") from None
    return jobs


def solve_speeds(
    jobs: Sequence[Job], openfoam: OpenFoam, output: Path, options: CfdOptions, progress: Progress
) -> SpeedCurve:
    """The curve through these cases."""
    points, warnings, task = [], [], f"Solving the runner at {len(jobs)} speeds"
    for solved in solve_together(jobs, openfoam, output, options, progress, task):
        assert isinstance(solved, RunnerSimulation | CrossflowSimulation)
        points.append(CurvePoint(**solved.model_dump(include=set(CurvePoint.model_fields))))
        warnings += [
            Notice(warning.code, f"At {solved.speed_rpm:.0f} rpm: {warning.message}")
            for warning in solved.warnings
        ]
    best = max((p for p in points if p.converged), key=lambda p: p.efficiency, default=None)
    return SpeedCurve(
        points=points,
        best_speed_rpm=None if best is None else best.speed_rpm,
        quality=options.quality,
        openfoam_version=openfoam.version,
        warnings=warnings,
    )
