"""The nozzle case: axisymmetric, from the pipe or tank to the free jet, driven by the head."""

from tailrace.cases.case import Case, CaseSize, TimeControls, check_cell_count, render_case
from tailrace.cases.mesh.nozzle_mesh import nozzle_mesh
from tailrace.constants import GRAVITY, WATER_DENSITY, WATER_VISCOSITY
from tailrace.design.options import CfdOptions, Quality
from tailrace.sizing.nozzle.bore import Bore
from tailrace.sizing.water.supply import spouting_velocity

WRITES_PER_ROUND = 16
CELLS_ACROSS_BORE: dict[Quality, int] = {"draft": 16, "standard": 26, "fine": 42}
_COURANT = 2.0
_INTENSITY, _VISCOSITY_RATIO = 0.05, 10.0  # of the turbulence in the water that arrives


def nozzle_case(bore: Bore, net_head: float, is_turbulent: bool, options: CfdOptions) -> Case:
    """Builds the nozzle case for a net head in m.

    Its end time is one round, after each of which the flow is judged. The water arrives at a speed
    U with k = 1.5·(I·U)² and ω = k/(10ν). The intensity I of 5 %, the viscosity ratio of 10 and the
    length of a round are Tailrace's own choices.
    """
    cells = options.cells(CELLS_ACROSS_BORE)
    mesh = nozzle_mesh(bore, cells)
    check_cell_count(mesh.cells, "Use a lower --quality or a shorter nozzle.length.")
    velocity = spouting_velocity(net_head)
    approach = (
        velocity * (bore.exit_diameter / (bore.pipe_diameter or 10 * bore.entry_diameter)) ** 2
    )
    energy = 1.5 * (_INTENSITY * approach) ** 2
    values = {
        "cores": options.cores,
        "mesh_steps": ("setFields",),
        "mesh": mesh,
        "gradient": "Gauss linear",
        "total_pressure": WATER_DENSITY * GRAVITY * net_head,
        "turbulence": is_turbulent
        and {"k": energy, "omega": energy / (_VISCOSITY_RATIO * WATER_VISCOSITY)},
    }
    # The water in the nozzle has the inertia of this length of bore.
    inertia = (bore.length + bore.entry_diameter) * bore.exit_diameter / bore.entry_diameter
    end_time = (12 * bore.exit_diameter + 8 * inertia) / velocity
    crossing = bore.exit_diameter / 2 / cells / velocity
    clock = TimeControls(end_time, end_time / WRITES_PER_ROUND, 0.1 * crossing, _COURANT)
    folders = ("driven", "nozzle", *(["turbulent"] if is_turbulent else []))
    return render_case(
        "nozzle", folders, clock, values, size=CaseSize.of(mesh.cells, clock, crossing)
    )
