"""The nozzle's blocks: the supply, the bore, the jet, and the air around the jet."""

from itertools import pairwise

import numpy as np

from tailrace.cases.mesh.wedge import Spacing, Wedge
from tailrace.sizing.mechanical.port import Point
from tailrace.sizing.nozzle.bore import Bore

_WALL_CELL = 0.3  # over the mean cell across the exit
_LIP_CELL = 0.8  # the same, along the flow at the lip
_GROWTH = 3.0  # over the cells across the exit, the share by which a cell exceeds its neighbour
_JET_LENGTH = 3.0  # exit diameters past the lip or the spear; it has contracted well before
_TANK_SIZE = 6.0  # entry radii, and at least twice as many exit radii
_CLOSEST_STATIONS = 0.04  # in exit radii


def nozzle_mesh(bore: Bore, cells: int) -> Wedge:
    """Lays out the nozzle's wedge mesh, with `cells` across the exit's radius.

    The cells are graded towards the walls, and towards the lip.
    """
    lip, wall, mesh = bore.exit_diameter / 2, bore.wall(), Wedge()
    (start, entry), cell = wall[0], lip / cells
    growth = _GROWTH / cells
    across = Spacing.crowded(cells, _WALL_CELL, at_both_ends=bore.spear is not None)
    needle = [] if bore.spear is None else list(bore.spear.head)
    in_tank = bore.pipe_diameter is None
    supply = (bore.pipe_diameter or 2 * _TANK_SIZE * max(entry, 2 * lip)) / 2
    has_step, side = supply > 1.001 * entry, "inlet" if in_tank else "nozzle"
    # A bellmouth starts square to the axis, so its first cells lean upstream.
    lean = 0.0 if bore.has_sharp_entry else entry
    inlet = start - (supply if in_tank else 1.5 * supply) - lean
    end = max([0.0, *(x for x, _ in needle)]) + _JET_LENGTH * bore.exit_diameter

    def radius(curve: list[Point], x: float) -> float:
        return float(np.interp(x, [p[0] for p in curve], [p[1] for p in curve])) if curve else 0.0

    def edge(x: float) -> tuple[Point, Point]:
        return (x - lean if x == start else x, radius(needle, x)), (x, radius(wall, x))

    def size(x: float) -> float:
        """Returns the cells' length along the flow at x, in m."""
        corners = [0.0, *([start] if has_step else []), *([-bore.land] if bore.land else [])]
        near = min(_LIP_CELL * cell * radius(wall, c) / lip + growth * abs(x - c) for c in corners)
        return min(near, (5 if x > 0 else 1.5 * radius(wall, x) / lip) * cell)

    stations = [inlet, *(curve[0][0] for curve in bore.curves), 0.0, end]
    for x, _ in reversed(needle):
        if min(abs(x - other) for other in stations) > _CLOSEST_STATIONS * lip:
            stations.append(x)
        elif needle[-1][0] == x:  # the tip must lie on a station, so it moves to the nearest
            needle[-1] = min(stations, key=lambda other: abs(x - other)), 0.0
    for first, last in pairwise(sorted(stations)):
        in_supply, in_jet = first == inlet, first >= 0
        coarse = size(last) + growth * (last - first) if in_supply else size((first + last) / 2)
        along = Spacing.through(
            last - first, coarse if in_supply else size(first), coarse, size(last)
        )
        ends = {"left": "inlet"} if in_supply else {"right": "outlet"} if last == end else {}
        walls = {"bottom": "nozzle"} if radius(needle, first) else {}
        if not (in_jet or (in_supply and has_step)):
            walls["top"] = "nozzle"
        curve = [point for point in wall if first < point[0] < last]
        mesh.add(edge(first), edge(last), along, across, curve, **ends, **walls)

        if in_supply and has_step:
            inner, outer, largest = entry, supply, size(last) + growth * (supply - entry)
            sides = {"left": "inlet", "right": "nozzle", "top": side}
        elif in_jet:
            inner, outer, largest = lip, 2 * lip, 1.5 * growth * lip
            sides = ends | {"top": "atmosphere"} | ({"left": "atmosphere"} if first == 0 else {})
        else:
            continue
        outwards = Spacing.between(outer - inner, _WALL_CELL * cell * inner / lip, largest)
        upstream, downstream = (((x, inner), (x, outer)) for x in (first, last))
        mesh.add(upstream, downstream, along, outwards, [], **sides)
    return mesh
