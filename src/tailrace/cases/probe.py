"""A case with an exact answer, to test an OpenFOAM build.

Air at rest in a frictionless duct takes one step under a pressure difference, and reaches
Δp·Δt/(ρL). The duct is turned off the axes, since faulty builds get aligned cells right.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation

from tailrace.cases.case import Case, TimeControls, box_corners, render_case
from tailrace.constants import AIR_DENSITY

_SIZE = (0.010, 0.007, 0.004)
_TURN = Rotation.from_euler("zx", [30, 40], degrees=True)
_PRESSURE_DROP = 100.0
_STEP = 1e-6


def probe_case() -> Case:
    """Builds the test case: one time step on 64 cells, with the jet cases' function object."""
    corners = _TURN.apply(np.array(box_corners((0.0, 0.0, 0.0), _SIZE)))
    values = {
        "cores": 1,
        "mesh_steps": (),
        "vertices": [tuple(corner) for corner in corners.tolist()],
        "divisions": (4, 4, 4),
        "pressure_drop": _PRESSURE_DROP,
        "walls": ("sides",),
    }
    return render_case("probe", ("probe",), TimeControls(_STEP, _STEP, _STEP, courant=None), values)


def exact_velocity() -> NDArray[np.float64]:
    """Returns the velocity in every cell after the step, in m/s: Δp·Δt/(ρL) along the duct."""
    speed = _PRESSURE_DROP * _STEP / (AIR_DENSITY * _SIZE[0])
    return np.asarray(_TURN.apply([speed, 0.0, 0.0]))
