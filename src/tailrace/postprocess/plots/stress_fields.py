"""A solved blade as a picture, and as a file for ParaView."""

import tempfile
from pathlib import Path

import numpy as np
import pyvista
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from tailrace.cases.stress import SolidMesh
from tailrace.postprocess.foam.foam_files import Array
from tailrace.postprocess.plots.figures import new_figure, picture
from tailrace.postprocess.plots.rendering import outlined_image
from tailrace.solvers.calculix import StressSolution

_QUARTERS = [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]  # of a face with six nodes
_AVERAGING_RADIUS = 1.0  # mm


def peak_stress(mesh: SolidMesh, solved: StressSolution) -> float:
    """The highest von Mises stress on the surface in Pa, as a mean by area within 1 mm.

    The stress at a sharp corner grows without limit as the mesh is refined, so no single node is
    used. The 1 mm is Tailrace's own choice.
    """
    centres = mesh.points[mesh.skin_nodes].mean(axis=1)
    on_faces = solved.stress[mesh.skin_nodes].mean(axis=1)
    areas = np.linalg.norm(mesh.skin_areas, axis=1)
    patches = KDTree(centres).query_ball_point(centres, _AVERAGING_RADIUS)
    return max(float(np.average(on_faces[near], weights=areas[near])) for near in patches)


def stress_picture(mesh: SolidMesh, pressures: Array, solved: StressSolution) -> bytes:
    """A PNG of the pressure on the wetted side, and of the stress there and on the back."""
    nodes = mesh.skin_nodes[:, _QUARTERS].reshape(-1, 3)
    push = pressures @ mesh.skin_areas
    facing = Rotation.from_euler("z", -np.arctan2(push[1], push[0]))
    front, back = (Rotation.from_euler("yx", [y, 15], degrees=True) * facing for y in (65, -55))
    figure = new_figure(4.4)
    axes = figure.subplots(1, 3)
    on_nodes = solved.stress[nodes].mean(axis=1) / 1e6
    load = ScalarMappable(Normalize(0, pressures.max() / 1e3), colormaps["viridis"])
    stress = ScalarMappable(Normalize(0, peak_stress(mesh, solved) / 1e6), colormaps["turbo"])
    panels = (
        ("Pressure from CFD", front, load.to_rgba(np.repeat(pressures, 4) / 1e3)),
        ("Stress, wetted side", front, stress.to_rgba(on_nodes)),
        ("Stress, back", back, stress.to_rgba(on_nodes)),
    )
    for panel, (title, view, colours) in zip(axes, panels, strict=True):
        panel.imshow(outlined_image(mesh.points[nodes], np.asarray(colours)[:, :3], view, 800))
        panel.set_title(title, fontsize=10)
        panel.set_axis_off()
    figure.colorbar(load, ax=axes[0], label="Pressure [kPa]", location="bottom")
    figure.colorbar(
        stress, ax=axes[1:], label="von Mises stress [MPa]", location="bottom", shrink=0.6
    )
    return picture(figure, "").png


def stress_vtu(mesh: SolidMesh, solved: StressSolution) -> bytes:
    """A VTU file of the mesh in mm, with its stress in Pa and its displacement in mm."""
    cells = {pyvista.CellType.QUADRATIC_TETRA: mesh.elements}
    grid = pyvista.UnstructuredGrid(cells, mesh.points)
    grid.point_data["von_mises_pa"] = solved.stress
    grid.point_data["displacement_mm"] = solved.displacement
    with tempfile.TemporaryDirectory() as folder:
        grid.save(path := Path(folder, "stress.vtu"))
        return path.read_bytes()
