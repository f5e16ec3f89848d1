"""A mesh as OpenFOAM stores it: points, faces, and the cells on each side of a face."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tailrace.errors import SolverError
from tailrace.postprocess.foam.foam_files import (
    Array,
    Labels,
    Patch,
    read_faces,
    read_labels,
    read_patches,
    read_points,
    written_times,
)
from tailrace.postprocess.foam.syntax import stored_file


@dataclass(frozen=True)
class PolyMesh:
    """Points are in m. A face's corners run anticlockwise, seen from outside its owner."""

    points: Array
    offsets: Labels  # where each face starts in `corners`, and where the last one ends
    corners: Labels
    owner: Labels
    neighbour: Labels  # for the inner faces, which come first
    patches: dict[str, Patch]

    def patches_of_type(self, *types: str) -> list[str]:
        """The names of the patches of these types. Those with no faces are left out."""
        return [
            name
            for name, patch in self.patches.items()
            if patch.type in types and patch.faces.stop > patch.faces.start
        ]


def read_poly_mesh(case: Path, time: float = 0.0) -> PolyMesh:
    """Reads the mesh as it stands at a time in s.

    As in OpenFOAM, each file comes from the latest time that has it, or else from `constant`.
    """
    earlier = [folder for folder in written_times(case) if float(folder.name) <= time]

    def latest(name: str) -> Path:
        paths = (folder / "polyMesh" / name for folder in reversed(earlier))
        return next(filter(stored_file, paths), case / "constant" / "polyMesh" / name)

    mesh = PolyMesh(
        read_points(latest("points")),
        *read_faces(latest("faces")),
        read_labels(latest("owner")),
        read_labels(latest("neighbour")),
        read_patches(latest("boundary")),
    )
    if not _is_consistent(mesh):
        raise SolverError(f"The files in {latest('faces').parent} are not all of one mesh.")
    return mesh


def _is_consistent(mesh: PolyMesh) -> bool:
    faces, cells = len(mesh.owner), np.concatenate([mesh.owner, mesh.neighbour])
    on_patches = sum(patch.faces.stop - patch.faces.start for patch in mesh.patches.values())
    return bool(
        0 < faces == len(mesh.offsets) - 1 == len(mesh.neighbour) + on_patches
        and (mesh.offsets[0], mesh.offsets[-1]) == (0, len(mesh.corners))
        and np.diff(mesh.offsets).min() >= 3
        and 0 <= mesh.corners.min() <= mesh.corners.max() < len(mesh.points)
        and 0 <= cells.min() <= cells.max() < faces
        and np.bincount(cells).min() > 0
    )
