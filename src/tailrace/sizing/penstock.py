"""Head lost between the intake and the nozzle."""

import math

from fluids.friction import friction_factor

from tailrace.constants import GRAVITY, MM, WATER_VISCOSITY
from tailrace.design.model import Penstock

_ENTRANCE_LOSS = 0.5  # a sharp, flush inlet
# Moody (1944), for new pipe. Plastics count as drawn tubing; concrete is mid-range.
_ROUGHNESS = {
    "pvc": 0.0015 * MM,
    "pe": 0.0015 * MM,
    "hdpe": 0.0015 * MM,
    "copper": 0.0015 * MM,
    "steel": 0.046 * MM,
    "galvanised": 0.15 * MM,
    "concrete": 1.0 * MM,
}


def reynolds_number(flow: float, diameter: float) -> float:
    """Re = 4Q/(πdν) for water in a round pipe or jet, with Q in m³/s and d in m.

    >>> round(reynolds_number(0.0012, 0.040))
    38197
    """
    return 4 * flow / (math.pi * diameter * WATER_VISCOSITY)


def head_loss(penstock: Penstock, flow: float) -> float:
    """Loss in m by Darcy-Weisbach: (fL/D + ΣK)·v²/2g, f by Colebrook or, if laminar, 64/Re."""
    diameter = penstock.inner_diameter
    roughness = _ROUGHNESS[penstock.material] if penstock.roughness is None else penstock.roughness
    friction = friction_factor(Re=reynolds_number(flow, diameter), eD=roughness / diameter)
    resistance = friction * penstock.length / diameter + _ENTRANCE_LOSS + penstock.fittings_loss
    velocity = flow / (math.pi * diameter**2 / 4)
    return float(resistance * velocity**2 / (2 * GRAVITY))
