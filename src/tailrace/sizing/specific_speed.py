"""The specific speed, by which turbines of different sizes are compared."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

_Amount = TypeVar("_Amount", float, NDArray[np.float64])


def specific_speed(speed_rpm: _Amount, shaft_power: _Amount, net_head: _Amount) -> _Amount:
    """The power specific speed n√P/H^1.25, in its customary units of rpm, kW and m.

    The shaft power is given in W and the net head in m, both above zero. The number is not
    dimensionless, so it compares only with figures in the same units (Kosanovic 2017).

    >>> specific_speed(1500.0, 1000.0, 16.0)  # 1500 * 1 / 32
    46.875
    """
    found: _Amount = speed_rpm * (shaft_power / 1e3) ** 0.5 / net_head**1.25
    return found
