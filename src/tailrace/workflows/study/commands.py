"""`study`, and what a user asks of one that is on a cluster."""

from collections import Counter

from tailrace.design.cluster import Cluster
from tailrace.design.model import Design
from tailrace.design.options import CfdOptions
from tailrace.results import StudyEstimate, StudyResult, StudyStatus
from tailrace.solvers.progress import Progress, silent
from tailrace.workflows.output import REPORT, RESULT, VERSIONS, Folder, OutputFolder
from tailrace.workflows.study import slurm
from tailrace.workflows.study.collection import BEST, TABLE, gather, publish_study
from tailrace.workflows.study.estimate import estimate
from tailrace.workflows.study.execution import driving, execute, local_jobs, missing, submit
from tailrace.workflows.study.plan import Plan
from tailrace.workflows.study.records import read_record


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
    plan, folder = Plan.of(design, options), _writable(output)
    attempted = execute(plan, folder, options, jobs, cluster, progress)
    with driving(folder, progress):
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
    at_once = local_jobs(jobs, options) if cluster is None else cluster.throttle
    ranks = options.cores if cluster is None else cluster.ranks
    return estimate(plan, missing(plan, folder, options, None), folder, options, at_once, ranks)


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
    submit(Plan.of(design, options), _writable(output), options, cluster, progress)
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
    with driving(folder, progress):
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


def _collect(
    plan: Plan, folder: OutputFolder, queued: set[str], attempted: set[str], progress: Progress
) -> StudyResult:
    progress("Writing the table and the report", None)
    result = gather(plan, folder.path, queued, attempted)
    publish_study(plan, result, folder)
    return result
