"""The head and flow that reach the nozzle."""

import math
from dataclasses import dataclass

from tailrace.constants import GRAVITY, WATER_DENSITY
from tailrace.errors import Notice

FLOW_MISMATCH = 0.02  # the share by which a flow may miss the site's with no warning


@dataclass(frozen=True)
class Supply:
    """Total head in m and flow in m³/s at the nozzle's inlet.

    `static_head` is the highest water level above it, and `penstock_loss` is all that is lost.
    """

    net_head: float
    flow: float
    penstock_loss: float
    static_head: float

    @property
    def power(self) -> float:
        """Hydraulic power in W, from first principles: P = ρgQH, with the net head H.

        >>> supply = Supply(net_head=3.5, flow=0.13695, penstock_loss=0, static_head=3.5)
        >>> round(supply.power)  # Alamin, Osman and Ali (2015)
        4702
        """
        return WATER_DENSITY * GRAVITY * self.flow * self.net_head

    @property
    def static_pressure(self) -> float:
        """The pressure ρgH in Pa at the nozzle, with the water still."""
        return WATER_DENSITY * GRAVITY * self.static_head


def spouting_velocity(head: float) -> float:
    """Speed in m/s of a jet with no losses, by Torricelli: V = √(2gH), for a head H ≥ 0 in m.

    >>> round(spouting_velocity(3.5), 1)  # Alamin, Osman and Ali (2015)
    8.3
    """
    return math.sqrt(2 * GRAVITY * head)


def flow_notices(wanted: float | None, supply: Supply, fixed_key: str) -> list[Notice]:
    """Warns where a fixed size passes another flow than the site's, which is `wanted`."""
    passed = supply.flow
    if wanted is None or abs(passed / wanted - 1) <= FLOW_MISMATCH:
        return []
    message = (
        f"{fixed_key} is fixed and passes {passed * 1e3:.3g} l/s, not the "
        f"{wanted * 1e3:.3g} l/s of site.flow. The figures are for {passed * 1e3:.3g} l/s."
    )
    if passed > wanted:
        message += " If the site has less, the penstock will drain and the head will fall."
    return [Notice("flow_mismatch", message)]
