"""The nozzle case: axisymmetric, from the pipe or tank to the free jet, driven by the head."""

from tailrace.cases.case import Case, Clock, check_cell_count, render_case
from tailrace.cases.wedge import Point, Spacing, Wedge
from tailrace.constants import GRAVITY, WATER_DENSITY
from tailrace.options import Quality
from tailrace.sizing.nozzle import Cone
from tailrace.sizing.site import spouting_velocity

WRITES_PER_ROUND = 16
_CELLS_ACROSS_BORE: dict[Quality, int] = {"draft": 16, "standard": 26, "fine": 42}
_WALL_REFINEMENT = 5  # the cell on the axis over the cell at the wall
_JET_LENGTH = 3.0  # exit diameters; the jet has finished contracting well before
_TANK_SIZE = 6.0  # entry radii
_COURANT = 2.0


def nozzle_case(cone: Cone, net_head: float, quality: Quality, cores: int) -> Case:
    """The case's end time is one round; the flow is judged after each."""
    mesh = _mesh(cone, _CELLS_ACROSS_BORE[quality])
    check_cell_count(mesh.cells, "Use a lower --quality or a shorter nozzle.length.")
    velocity = spouting_velocity(net_head)
    # The water in the cone has the inertia of this length of bore.
    inertia = (cone.length + cone.entry_diameter) * cone.exit_diameter / cone.entry_diameter
    end_time = (12 * cone.exit_diameter + 8 * inertia) / velocity
    first_step = 0.01 * cone.exit_diameter / velocity
    values = {
        "cores": cores,
        "mesh_steps": ("setFields",),
        "mesh": mesh,
        "gradient": "leastSquares",  # Gauss adds energy in the skewed cells of a wide cone
        "total_pressure": WATER_DENSITY * GRAVITY * net_head,
    }
    clock = Clock(end_time, end_time / WRITES_PER_ROUND, first_step, _COURANT)
    return render_case("nozzle", ("driven", "nozzle"), clock, values)


def _mesh(cone: Cone, cells: int) -> Wedge:
    (start, entry), (_, bore) = cone.wall()
    across = Spacing(cells, 1 / _WALL_REFINEMENT)
    exit_cell, entry_cell = bore / cells, 1.5 * entry / cells
    in_tank = cone.pipe_diameter is None
    supply = _TANK_SIZE * entry if cone.pipe_diameter is None else cone.pipe_diameter / 2
    inlet = start - (supply if in_tank else 1.5 * supply)
    approach = Spacing.between(start - inlet, 4 * supply / cells, entry_cell)
    has_step = supply > 1.001 * entry
    mesh = Wedge()

    def edge(x: float, inner: float, outer: float) -> tuple[Point, Point]:
        return (x, inner), (x, outer)

    pipe_wall = {} if has_step else {"top": "nozzle"}
    mesh.add(
        edge(inlet, 0, entry), edge(start, 0, entry), approach, across, left="inlet", **pipe_wall
    )
    if has_step:
        outwards = Spacing.between(supply - entry, 0.4 * entry / cells, 4 * supply / cells)
        mesh.add(
            edge(inlet, entry, supply),
            edge(start, entry, supply),
            approach,
            outwards,
            left="inlet",
            right="nozzle",
            top="inlet" if in_tank else "nozzle",
        )
    narrowing = Spacing.between(cone.length, entry_cell, exit_cell)
    mesh.add(edge(start, 0, entry), edge(0, 0, bore), narrowing, across, top="nozzle")

    end, air = _JET_LENGTH * cone.exit_diameter, 2 * bore
    jet = Spacing.between(end, exit_cell, 6 * exit_cell)
    mesh.add(edge(0, 0, bore), edge(end, 0, bore), jet, across, right="outlet")
    outwards = Spacing.between(air - bore, 0.4 * exit_cell, 5 * exit_cell)
    mesh.add(
        edge(0, bore, air),
        edge(end, bore, air),
        jet,
        outwards,
        left="atmosphere",
        right="outlet",
        top="atmosphere",
    )
    return mesh
