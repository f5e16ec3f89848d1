"""`tailrace study`: its many options, sorted into one call."""

from pathlib import Path
from typing import Annotated, Literal

import typer

import tailrace
from tailrace.cli import arguments as common
from tailrace.cli.outcome import carry_out
from tailrace.errors import InputError, SolverError
from tailrace.progress import Progress
from tailrace.results import Result, StudyResult


def _flag(name: str, text: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(name, help=text)
    return option


def study(
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="The design file; or a study's folder, to ask it."),
    ],
    output: common.Output = common.OUT,
    settings: common.Settings = None,
    quality: common.Fineness = "draft",
    executor: Annotated[
        Literal["local", "slurm"] | None, _flag("--executor", "local, unless there is a --cluster.")
    ] = None,
    jobs: Annotated[int | None, _flag("--jobs", "Cases at once. On Slurm, the throttle.")] = None,
    cores: Annotated[int | None, _flag("--cores", "MPI ranks for each case.")] = None,
    time_limit: common.TimeLimit = "6 h",
    keep_fields: common.KeepFields = False,
    dry_run: Annotated[bool, _flag("--dry-run", "Show the count and the cost.")] = False,
    cluster_file: Annotated[Path | None, _flag("--cluster", "A file of Slurm settings.")] = None,
    partition: Annotated[str | None, _flag("--partition", "Slurm's partition.")] = None,
    account: Annotated[str | None, _flag("--account", "Slurm's account.")] = None,
    time: Annotated[str | None, _flag("--time", 'For each Slurm task, as "30 min".')] = None,
    memory: Annotated[str | None, _flag("--memory", 'For each Slurm task, as "2 GB".')] = None,
    modules: Annotated[list[str] | None, _flag("--module", "One to load; repeatable.")] = None,
    no_wait: Annotated[bool, _flag("--no-wait", "Submit to Slurm, and return.")] = False,
    status: Annotated[bool, _flag("--status", "Count the folder's cases.")] = False,
    collect: Annotated[bool, _flag("--collect", "Rank what the folder has.")] = False,
    cancel: Annotated[bool, _flag("--cancel", "End the folder's Slurm jobs.")] = False,
    as_json: common.Json = False,
) -> None:
    """Solve a batch of cases, here or on a Slurm cluster, and rank them."""
    asks = status or collect or cancel
    output = file if asks and file.is_dir() else output

    def work(progress: Progress) -> Result:
        if dry_run + no_wait + status + collect + cancel > 1:
            raise InputError(
                "--dry-run, --no-wait, --status, --collect and --cancel go one at a time."
            )
        if collect:
            return tailrace.collect_study(output, progress=progress)
        if asks:
            return tailrace.cancel_study(output) if cancel else tailrace.study_status(output)

        given = {"partition": partition, "account": account, "time": time, "memory": memory}
        slurm_only = _given(**given, modules=modules)
        cluster = None
        if executor == "slurm" or (executor is None and cluster_file):
            cluster = tailrace.load_cluster(
                cluster_file, slurm_only | _given(ranks=cores, throttle=jobs)
            )
        elif slurm_only or cluster_file or no_wait:
            raise InputError("--no-wait, --cluster and Slurm's settings need --executor slurm.")
        ranks = 1 if cluster or cores is None else cores
        options = common.cfd_options(quality, ranks, time_limit, keep_fields)
        design = common.design(file, settings)
        if dry_run:
            return tailrace.estimate_study(design, output, options, jobs=jobs, cluster=cluster)
        if no_wait and cluster:
            return tailrace.submit_study(design, output, cluster, options, progress=progress)
        return tailrace.study(
            design, output, options, jobs=jobs, cluster=cluster, progress=progress
        )

    named = None if asks else file
    result = carry_out(work, as_json, output, named)
    if isinstance(result, StudyResult) and result.failed:
        raise typer.Exit(SolverError.exit_status)


def _given(**values: object) -> dict[str, object]:
    return {key: value for key, value in values.items() if value is not None}
