"""Finds where a function crosses zero. SciPy's would take longer to load than `size` to run."""

from collections.abc import Callable

from fluids.numerics import brenth


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Finds a zero of the function by Brent's method, to twelve figures of the bracket.

    The function's signs at `low` and `high` must differ.
    """
    return float(brenth(function, low, high, xtol=1e-13 * abs(high - low), maxiter=300))
