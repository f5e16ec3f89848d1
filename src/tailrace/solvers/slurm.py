"""Asks Slurm's controller about one study's jobs, by their name. Nothing here needs accounting."""

import re
import shutil
import subprocess

from tailrace.errors import SolverError

_TIMEOUT = 120.0
_USUAL_ARRAY_SIZE = 1001


def queued_tasks(name: str) -> dict[str, bool]:
    """The tasks that have not ended, such as "12_3", and whether each has started."""
    listing = _run_slurm(
        "squeue", "--me", "--noheader", "--array", f"--name={name}", "--format=%i %T"
    )
    states = dict(line.split()[:2] for line in listing.splitlines() if line.strip())
    return {task: state != "PENDING" for task, state in states.items()}


def largest_array() -> int:
    """The most tasks that the site takes in one array. Zero means that it takes no arrays."""
    settings = _run_slurm("scontrol", "show", "config")
    limits = re.findall(r"(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)(\d+)", settings, re.MULTILINE)
    return min(map(int, limits), default=_USUAL_ARRAY_SIZE)


def cancel(name: str) -> None:
    """Ends all of this user's jobs of that name."""
    if jobs := sorted({task.partition("_")[0] for task in queued_tasks(name)}, key=int):
        _run_slurm(
            "scancel", *reversed(jobs)
        )  # the last first, or it would start when the others end


def _run_slurm(program: str, *arguments: str) -> str:
    if shutil.which(program) is None:
        raise SolverError(
            f"Slurm's {program} is not on PATH. Run this on the cluster's login node, or use "
            "--executor local."
        )
    try:
        done = subprocess.run(
            [program, *arguments], capture_output=True, text=True, timeout=_TIMEOUT, check=False
        )
    except subprocess.TimeoutExpired:
        raise SolverError(f"Slurm's {program} gave no answer in {_TIMEOUT:g} s.") from None
    if done.returncode != 0:
        raise SolverError(f"Slurm's {program} failed: {' '.join(done.stderr.split())[:400]}")
    return done.stdout
