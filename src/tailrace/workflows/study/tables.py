"""A study's result as rows of text, for the terminal and the report alike."""

from collections.abc import Sequence

from tailrace.reading.text_files import shortened
from tailrace.results import StudyCase, StudyResult
from tailrace.workflows.report.tables.rows import figure_name

_STUDY_FIGURES = (
    "discharge_coefficient",
    "velocity_coefficient",
    "jet_uniformity",
    "force_n",
    "efficiency",
    "torque_nm",
)


def ranked_cases(cases: Sequence[StudyCase]) -> list[StudyCase]:
    """Returns the cases that have a rank, best first."""
    return sorted((case for case in cases if case.rank), key=lambda case: case.rank or 0)


def study_rows(study: StudyResult, cases: Sequence[StudyCase]) -> list[list[str]]:
    """A heading, then each case's parameters, its objective and its other main figures."""
    varied = list({key: None for case in cases for key in case.parameters})
    keys = dict.fromkeys((study.objective, *_STUDY_FIGURES))
    keys = {key: None for key in keys if any(hasattr(case, key) for case in cases)}
    rows = [["Rank", "Case", *varied, *map(figure_name, keys)]]
    for case in cases:
        parameters = (shortened(str(case.parameters.get(key, ""))) for key in varied)
        figures = (f"{getattr(case, key):#.4g}" if hasattr(case, key) else "" for key in keys)
        rows.append([str(case.rank), str(case.number), *parameters, *figures])
    return rows


def sensitivity_rows(study: StudyResult) -> list[list[str]]:
    """A heading, then a row for each parameter."""
    rows = [[s.parameter, f"{s.variance_share:.1%}", f"{s.swing:.3g}"] for s in study.sensitivity]
    return [["Parameter", "Share of the variance", "Swing of the objective"], *rows]
