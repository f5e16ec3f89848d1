"""The torque line with its outliers, and the two-way analysis of variance."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray
from scipy import stats

from tailrace.errors import InputError
from tailrace.postprocess.foam.foam_files import Array, Labels
from tailrace.results import Effect, TorqueLine, Variance

_FALSE_ALARMS = 0.05  # in a whole table with no outlier
_MOST_LEVELS = 30


def at_flow(speed: Array, torque: Array, flow: Array, wanted: float) -> tuple[Array, Array]:
    """Through fixed parts, speeds go as the flow, and torques as its square."""
    return speed * (wanted / flow), torque * (wanted / flow) ** 2


def torque_line(
    speed: Array, torque: Array, flow: Array | None
) -> tuple[TorqueLine | None, NDArray[np.bool_]]:
    """Least squares, for speeds in rpm. An outlier fails Bonferroni's test against the others."""
    usual, outliers = None, np.zeros(len(speed), dtype=bool)
    if flow is not None and np.any(flow > 0):
        usual = float(np.median(flow[flow > 0]))
        speed, torque = at_flow(speed, torque, np.where(flow > 0, flow, np.nan), usual)
    known = np.isfinite(speed) & np.isfinite(torque)
    x, y, count = speed[known], torque[known], int(known.sum())
    if count < 3 or np.ptp(x) <= 1e-9 * np.abs(x).max():
        return None, outliers
    fit = stats.linregress(x, y)
    residuals = y - (fit.intercept + fit.slope * x)
    squares = float(residuals @ residuals)
    if count > 3 and squares > 1e-20 * float(y @ y):
        freedom = np.maximum(1 - 1 / count - (x - x.mean()) ** 2 / (count * x.var()), 1e-12)
        without = np.maximum(squares - residuals**2 / freedom, 0.0) / (count - 3)
        limit = stats.t.ppf(1 - _FALSE_ALARMS / (2 * count), count - 3)
        outliers[known] = (
            np.abs(residuals) > limit * np.sqrt(without * freedom) + 1e-9 * np.abs(y).max()
        )
    line = TorqueLine(
        flow_m3_s=usual,
        stall_torque_nm=fit.intercept,
        runaway_speed_rpm=-fit.intercept / fit.slope if fit.slope < 0 else None,
        slope_nm_per_rpm=fit.slope,
        scatter_nm=(squares / (count - 2)) ** 0.5,
        readings=count,
    )
    return line, outliers


def two_way_variance(response: str, values: Array, factors: Mapping[str, Labels]) -> Variance:
    """Works on the cells' means and counts, so unequal and missing cells are allowed for."""
    known = np.isfinite(values)
    (first, a), (second, b) = (
        (name, np.unique(codes[known], return_inverse=True)[1]) for name, codes in factors.items()
    )
    values = values[known]
    for name, codes in ((first, a), (second, b)):
        if not len(codes) or not 1 <= codes.max() < _MOST_LEVELS:
            raise InputError(f"--factors: {name} must have from 2 to {_MOST_LEVELS} values.")
    cells, cell, counts = np.unique(a * _MOST_LEVELS + b, return_inverse=True, return_counts=True)
    means, weights = np.bincount(cell, values) / counts, np.sqrt(counts)
    rows, columns = (np.eye(_MOST_LEVELS)[codes] for codes in divmod(cells, _MOST_LEVELS))

    def misfit(*terms: Array) -> tuple[float, int]:
        design = np.hstack(terms) * weights[:, None]
        fitted, _, rank, _ = np.linalg.lstsq(design, means * weights)
        return float(np.sum((design @ fitted - means * weights) ** 2)), len(cells) - int(rank)

    additive = misfit(rows, columns)
    within = float(np.sum((values - means[cell]) ** 2)), len(values) - len(cells)
    sums = {
        name: (max(without[0] - additive[0], 0.0), without[1] - additive[1])
        for name, without in ((first, misfit(columns)), (second, misfit(rows)))
    }
    if within[1] and additive[1]:
        sums["interaction"] = additive
    error, freedom = within if within[1] else additive
    effects = []
    for name, (squares, degrees) in sums.items():
        effect = Effect(source=name, degrees_of_freedom=degrees, sum_of_squares=squares)
        if degrees and freedom and error > 0:
            ratio = squares / degrees / (error / freedom)
            test = {"f_ratio": ratio, "p_value": float(stats.f.sf(ratio, degrees, freedom))}
            effect = effect.model_copy(update=test)
        effects.append(effect)
    effects.append(Effect(source="error", degrees_of_freedom=freedom, sum_of_squares=error))
    return Variance(response=response, effects=effects)
