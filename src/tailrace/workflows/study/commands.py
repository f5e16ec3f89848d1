"""`study`, and what a user asks of one that is on a cluster."""

import os
from collections import Counter
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import asdict
from pathlib import Path

from tailrace.design.cluster import Cluster
from tailrace.design.model import Design
from tailrace.errors import InputError
from tailrace.files import locked
from tailrace.options import CfdOptions
from tailrace.progress import Progress, silent
from tailrace.results import StudyEstimate, StudyResult, StudyStatus
from tailrace.workflows.output import REPORT, RESULT, VERSIONS, OutputFolder
from tailrace.workflows.single_steps import Folder
from tailrace.workflows.study import slurm
from tailrace.workflows.study.collection import BEST, TABLE, gather, publish_study
from tailrace.workflows.study.estimate import estimate
from tailrace.workflows.study.local import run_locally
from tailrace.workflows.study.order import Order
from tailrace.workflows.study.plan import STATE, Plan
from tailrace.workflows.study.records import read_record, record_path


def study(
    design: Design,
    output: Folder,
    options: CfdOptions | None = None,
    *,
    jobs: int | None = None,
    cluster: Cluster | None = None,
    progress: Progress = silent,
) -> StudyResult:
    """Solves the cases that the folder lacks, `jobs` at once or on a cluster, and ranks them all.

    A case that fails is a row with its cause, and raises nothing.
    """
    options = options or CfdOptions()
    plan, folder, jobs = Plan.of(design, options), _writable(output), _local_jobs(jobs, options)
    if cluster is None:
        from tailrace.solvers.fitness import fit_openfoam

        openfoam = fit_openfoam().fingerprint
        with _driving(folder, progress):
            to_do = _start(plan, folder.path, options, openfoam)
            shares = (finished / max(len(to_do), 1) for finished in range(len(to_do) + 1))

            def advance() -> None:
                progress(f"Solving {len(to_do):,} of {len(plan.keys):,} cases", next(shares))

            advance()
            run_locally(_orders(plan, to_do, folder.path, asdict(options)), jobs, advance)
            return _collect(plan, folder, set(), {plan.keys[index] for index in to_do}, progress)

    attempted = _submit(plan, folder, options, cluster, progress)
    left = set(attempted)

    def count() -> None:
        left.difference_update([key for key in left if record_path(folder.path, key).exists()])
        task = f"Waiting for {len(attempted):,} cases on Slurm; they run on if you stop this"
        progress(task, 1 - len(left) / max(len(attempted), 1))

    if attempted:
        slurm.wait(folder.path, count)
    with _driving(folder, progress):
        return _collect(plan, folder, set(), attempted, progress)


def estimate_study(
    design: Design,
    output: Folder,
    options: CfdOptions | None = None,
    *,
    jobs: int | None = None,
    cluster: Cluster | None = None,
) -> StudyEstimate:
    """The count and the cost. It writes nothing, and needs no OpenFOAM."""
    options, folder = options or CfdOptions(), OutputFolder(output).path
    plan = Plan.of(design, options)
    at_once = _local_jobs(jobs, options) if cluster is None else cluster.throttle
    ranks = options.cores if cluster is None else cluster.ranks
    return estimate(plan, _missing(plan, folder, options, None), folder, options, at_once, ranks)


def submit_study(
    design: Design,
    output: Folder,
    cluster: Cluster,
    options: CfdOptions | None = None,
    *,
    progress: Progress = silent,
) -> StudyStatus:
    """Submits the cases that are neither finished nor queued, and returns at once."""
    options = options or CfdOptions()
    _submit(Plan.of(design, options), _writable(output), options, cluster, progress)
    return study_status(output)


def study_status(output: Folder) -> StudyStatus:
    """Counts the cases of the folder's last study. It changes nothing."""
    folder = OutputFolder(output).path
    # The queue is read first, or a case that ended in between would seem to be lost.
    plan, queue = Plan.saved_in(folder), slurm.in_queue(folder)

    def state(key: str) -> str:
        if (record := read_record(folder, key)) is not None:
            return "failed" if record.cause else "done"
        return {True: "running", False: "queued", None: "missing"}[queue.cases.get(key)]

    counts = Counter(map(state, plan.keys))
    return StudyStatus(
        count=len(plan.keys),
        done=counts["done"],
        failed=counts["failed"],
        running=counts["running"],
        queued=counts["queued"],
        missing=counts["missing"],
        job_ids=queue.job_ids,
    )


def collect_study(output: Folder, *, progress: Progress = silent) -> StudyResult:
    """Ranks what the folder's last study has so far, and writes its table and report."""
    plan, folder = Plan.saved_in(OutputFolder(output).path), _writable(output)
    with _driving(folder, progress):
        return _collect(plan, folder, set(slurm.in_queue(folder.path).cases), set(), progress)


def cancel_study(output: Folder) -> StudyStatus:
    """Ends the folder's Slurm jobs. Finished cases stay."""
    folder = OutputFolder(output).path
    Plan.saved_in(folder)
    slurm.cancel(folder)
    return study_status(output)


def _writable(output: Folder) -> OutputFolder:
    folder = OutputFolder(output)
    folder.check_only((RESULT, REPORT, VERSIONS, TABLE, BEST))
    return folder


def _local_jobs(jobs: int | None, options: CfdOptions) -> int:
    if jobs is not None and not 1 <= jobs <= 100_000:
        raise InputError(f"--jobs {jobs} must be from 1 to 100,000.")
    return jobs or options.cases_at_once


def _driving(folder: OutputFolder, progress: Progress) -> AbstractContextManager[int]:
    waiting = "Waiting for another study in this folder"
    return locked(folder.path / STATE / "lock", lambda: progress(waiting, None))


def _missing(plan: Plan, folder: Path, options: CfdOptions, openfoam: str | None) -> list[int]:
    """The first case of each design that has no record that stands."""
    first = {key: index for index, key in reversed(list(enumerate(plan.keys)))}
    records = ((read_record(folder, key), index) for key, index in first.items())
    return sorted(i for r, i in records if r is None or not r.stands(options.time_limit, openfoam))


def _start(plan: Plan, folder: Path, options: CfdOptions, openfoam: str | None) -> list[int]:
    """Saves the plan, and clears the records that are to be made again."""
    plan.save_in(folder)
    to_do = _missing(plan, folder, options, openfoam)
    for index in to_do:
        record_path(folder, plan.keys[index]).unlink(missing_ok=True)
    return to_do


def _submit(
    plan: Plan, folder: OutputFolder, options: CfdOptions, cluster: Cluster, progress: Progress
) -> set[str]:
    """Returns the keys that are now in the queue."""
    slurm.check_submittable(folder.path)
    with _driving(folder, progress):
        queue = slurm.in_queue(folder.path)
        to_do = _start(plan, folder.path, options, None)
        # A task that has ended for a case may still be in the queue for its other cases.
        fresh = [index for index in to_do if plan.keys[index] not in queue.cases]
        if fresh:
            progress(f"Submitting {len(fresh):,} cases", None)
            orders = _orders(plan, fresh, folder.path, asdict(options) | {"cores": cluster.ranks})
            slurm.submit(orders, cluster, folder.path, after=queue.job_ids)
        return {plan.keys[index] for index in to_do}


def _orders(
    plan: Plan, indices: list[int], folder: Path, options: dict[str, object]
) -> Iterator[Order]:
    return (
        Order(os.fspath(folder), plan.keys[i], plan.table(i), plan.case, options) for i in indices
    )


def _collect(
    plan: Plan, folder: OutputFolder, queued: set[str], attempted: set[str], progress: Progress
) -> StudyResult:
    progress("Writing the table and the report", None)
    result = gather(plan, folder.path, queued, attempted)
    publish_study(plan, result, folder)
    return result
