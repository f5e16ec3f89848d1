"""The Slurm executor: job arrays through submitit, and a ledger of which task has which cases."""

import hashlib
import json
import math
import re
import shlex
import signal
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from tailrace.design.cluster import Cluster
from tailrace.errors import InputError, SolverError
from tailrace.solvers import slurm
from tailrace.solvers.files import write_atomically
from tailrace.workflows.study.order import Order, solve_order
from tailrace.workflows.study.plan import STATE_FOLDER

LOGS = "slurm"
_FIRST_PAUSE, _LONGEST_PAUSE, _BACKOFF = 2.0, 60.0, 1.25  # between questions to the controller
_MOST_UNANSWERED = 5
_USABLE_TIME = 0.9  # of a task's, so that a slow case is stopped and recorded before Slurm steps in


@dataclass(frozen=True)
class Queue:
    """The study's tasks that have not ended. `cases` says of each key whether its task runs."""

    job_ids: list[str]
    cases: dict[str, bool]


def submitted_tasks(folder: Path) -> dict[str, list[str]]:
    """Returns the case keys of each task ever submitted, such as "12_3", the earliest first."""
    entries = sorted(
        (folder / STATE_FOLDER / "arrays").glob("*.json"), key=lambda path: int(path.stem)
    )
    return {task: keys for path in entries for task, keys in json.loads(path.read_bytes()).items()}


def in_queue(folder: Path) -> Queue:
    """Returns the study's queued and running tasks. Asks Slurm only if it ever had jobs."""
    submitted = submitted_tasks(folder)
    tasks = slurm.queued_tasks(_job_name(folder)) if submitted else {}
    return Queue(
        job_ids=sorted({task.partition("_")[0] for task in tasks}, key=int),
        cases={key: started for task, started in tasks.items() for key in submitted.get(task, ())},
    )


def check_submittable(folder: Path) -> None:
    """Refuses a folder that a job script cannot name."""
    if re.search(r"[%\\'\"#\x00-\x1f]", str(folder)):
        raise InputError(
            f"-o {folder}: Slurm cannot write to a path with a quote, a backslash, % or # in it."
        )


def submit(orders: Iterator[Order], cluster: Cluster, folder: Path, after: list[str]) -> None:
    """Submits the orders as job arrays, after the last of the jobs in `after`.

    Each array waits for the one before, so that the throttle holds across them all.
    """
    # Imported here, since no other command needs submitit.
    from submitit import SlurmExecutor
    from submitit.core.utils import FailedJobError

    size = max(slurm.largest_array(), 1)
    try:
        executor = SlurmExecutor(folder / LOGS / "%A")
    except RuntimeError:
        raise SolverError("Slurm's srun is not on PATH. Run this on the login node.") from None
    modules = [f"module load {shlex.quote(name)} || exit 1" for name in cluster.modules]
    executor.update_parameters(
        job_name=_job_name(folder),
        partition=cluster.partition,
        account=cluster.account,
        qos=cluster.qos,
        time=math.ceil(cluster.time / 60),
        mem=None if cluster.memory is None else f"{math.ceil(cluster.memory / 2**20)}M",
        cpus_per_task=cluster.ranks,
        array_parallelism=cluster.throttle,
        setup=[*cluster.setup, *modules],
        stderr_to_stdout=True,
        use_srun=False,  # a case starts its own MPI ranks
        wckey=None,
    )
    batches = iter(lambda: list(islice(orders, cluster.cases_per_task)), [])
    while array := list(islice(batches, size)):
        executor.update_parameters(dependency=f"afterany:{after[-1]}" if after else None)
        try:
            jobs = executor.map_array(run_task, array, [cluster.time] * len(array))
        except FailedJobError as error:
            raise SolverError(
                f"Slurm refused the jobs: {' '.join(str(error).split())[:400]}. Any that it took "
                "run on, and the same command submits the rest."
            ) from None
        after = [jobs[0].job_id.partition("_")[0]]
        tasks = {job.job_id: [o.key for o in batch] for job, batch in zip(jobs, array, strict=True)}
        write_atomically(
            folder / STATE_FOLDER / "arrays" / f"{after[0]}.json", json.dumps(tasks).encode()
        )


def wait(folder: Path, on_poll: Callable[[], None]) -> None:
    """Polls until no task is left. The pauses grow, and a few polls may go unanswered."""
    pause, unanswered = _FIRST_PAUSE, 0
    while True:
        try:
            if not slurm.queued_tasks(_job_name(folder)):
                return
            unanswered = 0
        except SolverError:
            if (unanswered := unanswered + 1) >= _MOST_UNANSWERED:
                raise
        on_poll()
        time.sleep(pause)
        pause = min(_BACKOFF * pause, _LONGEST_PAUSE)


def cancel(folder: Path) -> None:
    """Ends the folder's jobs, and waits until they have gone."""
    if submitted_tasks(folder):
        slurm.cancel(_job_name(folder))
        wait(folder, lambda: None)


def task_log(task: str) -> str:
    """Returns the path of a task's output, relative to the study's folder."""
    return f"{LOGS}/{task.partition('_')[0]}/{task}_0_log.out"


def run_task(orders: list[Order], seconds: float) -> None:
    """Solves one task's orders in turn on a node, within its time limit of `seconds`.

    Queued Slurm jobs name this function, so it must keep its name and its module.
    """
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # submitit would ignore a cancel
    deadline = time.monotonic() + _USABLE_TIME * seconds
    with suppress(KeyboardInterrupt):
        for order in orders:
            limit = min(order.options["time_limit"], round(deadline - time.monotonic()))
            if limit > 0:
                solve_order(replace(order, options=order.options | {"time_limit": limit}))


def _job_name(folder: Path) -> str:
    """Returns the study's Slurm job name, which is kept in the folder and not tied to its path."""
    path = folder / STATE_FOLDER / "job-name"
    if not path.exists():
        mark = hashlib.sha256(f"{folder} {time.time_ns()}".encode()).hexdigest()[:10]
        write_atomically(path, f"tailrace-{mark}".encode())
    return path.read_text("utf-8")
