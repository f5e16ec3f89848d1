"""`compare`: measured torque against CFD at the same operating points."""

import math
import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from tailrace.design.cluster import Cluster
from tailrace.design.model import Design
from tailrace.design.options import CfdOptions
from tailrace.design.reading import design_text
from tailrace.design.rig import Losses
from tailrace.errors import InputError, Notice, SolverError
from tailrace.postprocess.foam.foam_files import Array
from tailrace.postprocess.rig.agreement import fit_losses, points_to_solve, predictions, rms
from tailrace.postprocess.rig.plausibility import plausibility_notices, row_notices
from tailrace.results import Calibration, ComparedPoint, Comparison
from tailrace.solvers.progress import Progress, silent
from tailrace.workflows.output import REPORT, RESULT, Folder, OutputFolder, csv_text
from tailrace.workflows.plants.sizing import size_plant
from tailrace.workflows.report.publishing import publish_page
from tailrace.workflows.report.tables.rows import SOURCE_NAMES
from tailrace.workflows.rig.predictions import (
    ForceFiles,
    from_force_files,
    simulable_speed_range,
    solve_points,
)
from tailrace.workflows.rig.reduction import (
    TABLE,
    geometry_factors,
    listed_indices,
    read_and_reduce,
    varied_factors,
)

CALIBRATED = "calibrated.toml"
_MOST_SOLVED = 100
_NEEDED = ("speed_rpm", "torque_nm", "flow_m3_s", "hydraulic_power_w")


def compare(
    design: Design,
    data: str | os.PathLike[str],
    output: Folder,
    options: CfdOptions | None = None,
    *,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    points: int = 5,
    calibrate: bool = False,
    forces: ForceFiles | None = None,
    jobs: int | None = None,
    cluster: Cluster | None = None,
    progress: Progress = silent,
) -> Comparison:
    """Solves the design's own parts at each reading's speed and flow, and compares the torque.

    `data` is the table of readings, and `columns` and `sheet` are as in `reduce`. A table of more
    than `points` operating points, from 2 to 100, gets that many cases and is interpolated. Cases
    run `jobs` at once, or on a Slurm `cluster`. With `forces`, those runs are used and nothing is
    solved.

    A reading agrees if |T(predicted) - T(measured)| ≤ √(u(predicted)² + u(measured)²), in N·m. The
    torque goes as the square of the flow Q, so u(predicted) includes 2·T·u(Q)/Q. `calibrate` also
    fits T = (1 - leakage)·T(predicted) - bearing drag, to at least four readings. Both rules are
    Tailrace's own choices.

    Writes points.csv, result.json, report.html and any cases into `output`, and calibrated.toml
    with `calibrate`. Returns each reading with its prediction, the bias and the RMS error.
    """
    if not 2 <= points <= _MOST_SOLVED:
        raise InputError(f"--points {points} must be from 2 to {_MOST_SOLVED}.")
    options, folder, data = options or CfdOptions(), OutputFolder(output), Path(data)
    if forces is not None and options.model != "cfd":
        raise InputError("--forces are your own runs, so they take no --model.")
    plant, model = size_plant(design), SOURCE_NAMES[options.model]
    if plant.runner_stage is None:
        raise InputError("compare needs a [turbine].")
    readings, reduced = read_and_reduce(design, data, columns, sheet)
    if changed := geometry_factors(varied_factors(readings)):
        raise InputError(f"{data.name}: its {changed[0]} varies. Compare one turbine at a time.")
    figures = [reduced.figures.get(key, np.full(len(readings.rows), np.nan)) for key in _NEEDED]
    usable = (
        np.isfinite(figures).all(axis=0) & (figures[0] >= 0) & (figures[3] > 0) & (figures[2] > 0)
    )
    if not usable.any():
        raise InputError(f"{data.name}: has no row with both a speed and a torque to compare.")
    if calibrate and usable.sum() < 4:
        raise InputError("--calibrate needs at least four readings.")
    speed, measured, flow, hydraulic = (values[usable] for values in figures)
    if options.model == "particles":
        # Imported here, since Numba is slow to load and only the particle model needs it.
        from tailrace.workflows.simulation.tracking import check_trackable

        check_trackable(plant, "runner")
    folder.check_files((RESULT, REPORT, TABLE, *([CALIBRATED] if calibrate else [])))

    notices: list[Notice] = []
    if forces is not None:
        solved = from_force_files(forces, plant.supply.flow)
    else:
        wanted = points_to_solve(speed, flow, points, simulable_speed_range(plant))
        if not wanted:
            raise InputError(
                f"{data.name}: every reading is too near stall or runaway to simulate."
            )
        solved, notices = solve_points(plant, wanted, folder, options, jobs, cluster, progress)
        if not solved:
            raise SolverError("\n".join(["No case was solved.", *(n.message for n in notices)]))

    predicted, band, is_solved = predictions(solved, speed, flow)
    known, rows = np.isfinite(predicted), readings.rows[usable]
    if not known.any():
        raise InputError("--forces: no reading lies within the speeds of these runs, at its flow.")
    # The flow's own error moves the prediction, which goes as its square.
    band = np.hypot(band, 2 * predicted * reduced.uncertainty["flow_m3_s"][usable] / flow)
    own = reduced.uncertainty["torque_nm"][usable]
    errors = predicted - measured
    agrees = np.abs(errors) <= np.hypot(band, own)
    calibration, fitted = None, np.full(len(speed), np.nan)
    if calibrate:
        calibration, fitted = _calibrate(plant.resolved(), predicted, measured, folder)

    if (known & ~is_solved).any():
        message = (
            f"{(known & ~is_solved).sum():,} of {len(speed):,} readings are interpolated between "
            f"{model} at {', '.join(f'{point.speed_rpm:.0f}' for point in solved)} rpm."
        )
        notices.append(Notice("interpolated", message))
    outside = np.zeros(len(usable), dtype=bool)
    outside[usable] = ~known
    message = "{:.0f} rpm is outside the span that was solved, so it has no prediction."
    notices += row_notices("not_predicted", outside, readings.rows, figures[0], message)
    listed, thinned = listed_indices(len(speed))
    result = Comparison(
        source=options.model,
        name=design.name,
        quality=None if forces else options.quality,
        flow_m3_s=float(np.median(flow)),
        compared=int(known.sum()),
        agreeing=int(agrees.sum()),
        bias_nm=float(errors[known].mean()),
        rms_error_nm=rms(errors[known]),
        calibration=calibration,
        failed=sum(notice.code == "case_failed" for notice in notices),
        solved=solved,
        points=[
            ComparedPoint(
                row=int(rows[i]),
                speed_rpm=speed[i],
                flow_m3_s=flow[i],
                hydraulic_power_w=hydraulic[i],
                measured_torque_nm=measured[i],
                measured_uncertainty_nm=own[i],
                predicted_torque_nm=_or_none(predicted[i]),
                predicted_uncertainty_nm=_or_none(band[i]),
                calibrated_torque_nm=_or_none(fitted[i]),
                prediction="solved" if is_solved[i] else "interpolated" if known[i] else "none",
                agrees=bool(agrees[i]) if known[i] else None,
            )
            for i in listed
        ],
        warnings=[
            *readings.notices,
            *reduced.notices,
            *plausibility_notices(reduced, readings.rows),
            *notices,
            *thinned,
        ],
    )
    table = [[*point.model_dump().values()] for point in result.points]
    folder.write({TABLE: csv_text([[*ComparedPoint.model_fields], *table])})
    publish_page(folder, result)
    return result


def _calibrate(
    design: Design, predicted: Array, measured: Array, folder: OutputFolder
) -> tuple[Calibration, Array]:
    known = np.isfinite(predicted)
    leakage, drag, cross_validated = fit_losses(predicted[known], measured[known])
    fitted = (1 - leakage) * predicted - drag
    losses = Losses.model_construct(bearing_drag=drag, leakage=min(leakage, 0.9))
    note = (
        f"# [losses] is fitted to {known.sum():,} readings. It stands for all that was left out.\n"
    )
    folder.write(
        {CALIBRATED: (note + design_text(design.model_copy(update={"losses": losses}))).encode()}
    )
    calibration = Calibration(
        bearing_drag_nm=drag,
        leakage=leakage,
        rms_error_nm=rms((fitted - measured)[known]),
        cross_validated_rms_error_nm=cross_validated,
        design=CALIBRATED,
    )
    return calibration, fitted


def _or_none(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
