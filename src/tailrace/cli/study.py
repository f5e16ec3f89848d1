"""`tailrace study`: its many options, sorted into one call."""

from pathlib import Path
from typing import Annotated

import typer

import tailrace
from tailrace.cli import arguments as common
from tailrace.cli.outcome import run_command
from tailrace.errors import InputError, SolverError
from tailrace.results import Result, StudyResult
from tailrace.solvers.progress import Progress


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
    quality: common.MeshQuality = "draft",
    model: common.ModelName = "cfd",
    executor: common.Executor = None,
    jobs: common.Jobs = None,
    cores: common.Ranks = None,
    time_limit: common.TimeLimit = "6 h",
    keep_fields: common.KeepFields = False,
    dry_run: Annotated[bool, _flag("--dry-run", "Show the count and the cost.")] = False,
    cluster_file: common.ClusterFile = None,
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
        cluster = common.cluster(executor, cluster_file, jobs, cores, **given, modules=modules)
        if no_wait and cluster is None:
            raise InputError("--no-wait needs --executor slurm.")
        options = common.cfd_options(
            quality, 1 if cluster else cores, time_limit, keep_fields, model
        )
        design = common.design(file, settings)
        if dry_run:
            return tailrace.estimate_study(design, output, options, jobs=jobs, cluster=cluster)
        if no_wait and cluster:
            return tailrace.submit_study(design, output, cluster, options, progress=progress)
        return tailrace.study(
            design, output, options, jobs=jobs, cluster=cluster, progress=progress
        )

    named = None if asks else file
    result = run_command(work, as_json, output, named)
    if isinstance(result, StudyResult) and result.failed:
        raise typer.Exit(SolverError.exit_status)
