"""The torque line with its outliers, and the two-way analysis of variance."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray
from scipy import stats

from tailrace.errors import InputError
from tailrace.postprocess.foam.foam_files import Array, Labels
from tailrace.results import Effect, TorqueLine, Variance

_FALSE_ALARM_RATE = 0.05  # in a whole table with no outlier
_MOST_LEVELS = 30


def at_flow(speed: Array, torque: Array, flow: Array, wanted: float) -> tuple[Array, Array]:
    """Scales speeds and torques to the `wanted` flow, in any units: n ∝ Q and T ∝ Q².

    This is similarity through fixed parts: velocities go as the flow, and momentum fluxes as its
    square. It ignores gravity and viscosity, and does not hold if a spear or a valve has moved.

    >>> at_flow(500.0, 0.25, 1.0, wanted=2.0)
    (1000.0, 1.0)
    """
    return speed * (wanted / flow), torque * (wanted / flow) ** 2


def torque_line(
    speed: Array, torque: Array, flow: Array | None
) -> tuple[TorqueLine | None, NDArray[np.bool_]]:
    """Fits T = T₀ + slope·n by least squares, in N·m and rpm, and flags the outliers.

    Readings are first scaled to the median flow. The line needs three of them, not all at one
    speed. An outlier's residual e has |e|/(s·√(1 - h)) over Student's t at 0.05/2N with N - 3
    degrees of freedom, where h is its leverage and s the scatter without it. That is Bonferroni's
    outlier test (Fox 1997, Applied Regression), and assumes independent, normal errors.

    >>> line, _ = torque_line(np.array([0.0, 100.0, 200.0]), np.array([4.0, 3.0, 2.0]), None)
    >>> round(line.stall_torque_nm, 6), round(line.runaway_speed_rpm, 6)
    (4.0, 400.0)
    """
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
        one_less_leverage = np.maximum(
            1 - 1 / count - (x - x.mean()) ** 2 / (count * x.var()), 1e-12
        )
        variance_without = np.maximum(squares - residuals**2 / one_less_leverage, 0.0) / (count - 3)
        limit = stats.t.ppf(1 - _FALSE_ALARM_RATE / (2 * count), count - 3)
        deviations = np.sqrt(variance_without * one_less_leverage)
        outliers[known] = np.abs(residuals) > limit * deviations + 1e-9 * np.abs(y).max()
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
    """A two-way analysis of variance with type II sums of squares, for 2 to 30 levels of each.

    A factor's sum of squares SS is what it takes off the residual after the other factor, with no
    interaction (Fox 2016, Applied Regression Analysis), so cells may be unequal or missing.
    F = (SS/df)/(error SS/error df), which assumes independent, normal errors of one variance.
    With no repeated readings, the interaction serves as the error.

    Here the means of a are 2 ± 1 and of b 2 ± 0.75, and each residual is ±0.25:

    >>> factors = {"a": np.array([0, 0, 1, 1]), "b": np.array([0, 1, 0, 1])}
    >>> found = two_way_variance("power", np.array([0.5, 1.5, 2.0, 4.0]), factors)
    >>> [round(effect.sum_of_squares, 6) for effect in found.effects]  # 4·1², 4·0.75², 4·0.25²
    [4.0, 2.25, 0.25]
    """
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
