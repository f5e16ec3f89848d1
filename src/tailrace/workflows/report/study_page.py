"""A study's report: the ranking, the responses, and the best cases side by side."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from tailrace.postprocess.plots.figures import Picture
from tailrace.postprocess.plots.response import Response, response_plots
from tailrace.results import NozzleSimulation, Solved, StudyCase, StudyResult
from tailrace.workflows.report.page import render
from tailrace.workflows.report.tables.rows import figure_name
from tailrace.workflows.simulation.solving import SUMMARY
from tailrace.workflows.study.tables import ranked_cases, sensitivity_rows, study_rows

_LISTED, _PICTURED = 50, 4


def responses(cases: Sequence[StudyCase], objective: str) -> list[Response]:
    """Returns the objective's response to each parameter that varies among the ranked cases.

    The cases are taken best first.
    """
    ranked = ranked_cases(cases)
    outcomes = [getattr(case, objective) for case in ranked]
    varied = {key: None for case in ranked for key in case.parameters}
    found = (Response.of(key, [c.parameters.get(key) for c in ranked], outcomes) for key in varied)
    return [response for response in found if len(set(response.positions)) > 1]


def render_study(result: StudyResult, folder: Path) -> str:
    """Renders a study's report. It lists the first cases of each kind; the CSV has them all."""
    ranked, followed = ranked_cases(result.cases), responses(result.cases, result.objective)
    unranked = [case for case in result.cases if case.rank is None and case.status != "pending"]
    best, missing = case_pictures(
        {
            f"Rank {case.rank}: case {case.number}": folder / (case.model_extra or {})["case_dir"]
            for case in ranked[:_PICTURED]
            if result.source == "cfd"
        }
    )
    objective = figure_name(result.objective)
    return render(
        "study.html",
        study=result,
        objective=objective,
        ranked=len(ranked),
        ranking=study_rows(result, ranked[:_LISTED]),
        sensitivity=sensitivity_rows(result),
        plots=followed and response_plots(followed, objective, best=0),
        best=best,
        missing=missing,
        unranked=unranked[:_LISTED],
        more_unranked=max(len(unranked) - _LISTED, 0),
        warnings=result.warnings,
        openfoam_version=getattr(ranked[0], "openfoam_version", None) if ranked else None,
    )


def case_pictures(folders: Mapping[str, Path]) -> tuple[list[Picture], str | None]:
    """Draws the water in each solved case, by title; or else says why it cannot."""
    try:
        # Imported here, since VTK is slow to load, and the report is still written without it.
        from tailrace.postprocess.plots.flow_pictures import flow_pictures, jets_side_by_side

        reader, paths = TypeAdapter[Solved](Solved), [*folders.values()]
        solved = [reader.validate_json((path / SUMMARY).read_bytes()) for path in paths]
        if jets := [one for one in solved if isinstance(one, NozzleSimulation)]:
            return [jets_side_by_side(jets, paths, [*folders])], None
        firsts = (next(flow_pictures(one, path)) for one, path in zip(solved, paths, strict=True))
        titled = zip(folders, firsts, strict=True)
        return [Picture(f"{title}. {first.caption}", first.png) for title, first in titled], None
    except (ImportError, OSError, ValidationError):
        return [], "The cases could not be drawn: their fields, or VTK, are missing."
