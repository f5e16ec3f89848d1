"""Richardson extrapolation and the grid convergence index, from three meshes.

The procedure is that of Celik et al., Journal of Fluids Engineering 130 (2008) 078001.
"""

import math
from collections.abc import Sequence

from scipy.optimize import brentq

from tailrace.results import MeshUncertainty

_SAFETY_FACTOR = 1.25
_FORMAL_ORDER = 2.0
_ORDER_RANGE = (0.3, 30.0)  # under the first, the values drift on with no limit in sight


def mesh_uncertainty(
    quantity: str, cells: Sequence[int], values: Sequence[float], dimensions: int
) -> MeshUncertainty:
    """Extrapolates a figure's values f3, f2, f1, from the coarsest mesh to the finest.

    The refinement ratio r is the ratio of cell counts to the power 1/dimensions. The order p
    solves (f2 - f3)/(f1 - f2) = r21^p·(r32^p - 1)/(r21^p - 1). The value at zero cell size is
    f1 + (f1 - f2)/(r21^p - 1), and GCI = 1.25·|1 - f2/f1|/(r21^p - 1). This holds only for values
    that approach a limit from one side, with p from 0.3 to 30; others get only their spread.
    Tailrace caps p at 2 in the index, since an order above the schemes' own is luck.

    Celik et al.'s own example, a reattachment length:

    >>> found = mesh_uncertainty("length", (4500, 8000, 18000), (5.863, 5.972, 6.063), 2)
    >>> round(found.observed_order, 2), round(found.extrapolated, 3), round(found.gci, 3)
    (1.53, 6.168, 0.022)
    """
    coarse, medium, fine = values
    first, second = ((cells[n + 1] / cells[n]) ** (1 / dimensions) for n in (0, 1))

    def misfit(order: float) -> float:
        """Zero where errors that go as the cell size to this power give the two steps seen."""
        expected = second**order * (first**order - 1) / (second**order - 1)
        return float(expected - (medium - coarse) / (fine - medium))

    found = MeshUncertainty(
        quantity=quantity,
        cells=list(cells),
        values=list(values),
        spread=(max(values) - min(values)) / (max(map(abs, values)) or math.inf),
    )
    if (
        fine in (0, medium)
        or min(first, second) <= 1
        or misfit(_ORDER_RANGE[0]) * misfit(_ORDER_RANGE[1]) > 0
    ):
        return found
    order = float(brentq(misfit, *_ORDER_RANGE))
    step = fine - medium
    figures = {
        "converging": True,
        "observed_order": order,
        "extrapolated": fine + step / (second**order - 1),
        "gci": _SAFETY_FACTOR * abs(step / fine) / (second ** min(order, _FORMAL_ORDER) - 1),
    }
    return found.model_copy(update=figures)
