"""Turns a plane mesh into OpenFOAM's polyMesh files, one cell thick."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

Edge = tuple[int, int]


@dataclass(frozen=True)
class PlanarMesh:
    """A plane mesh. Cells list their points anticlockwise, and each zone is a run of cells."""

    points: Sequence[tuple[float, float]]
    cells: Sequence[Sequence[int]]
    zones: Mapping[str, range]
    patches: Mapping[str, Sequence[Edge]]


def poly_mesh(mesh: PlanarMesh, thickness: float) -> dict[str, object]:
    """Extrudes the mesh to `thickness` m, and returns the polyMesh templates' values.

    A face's normal points out of its owner.
    """
    above = len(mesh.points)
    owners = {
        (start, end): cell
        for cell, corners in enumerate(mesh.cells)
        for start, end in zip(corners, [*corners[1:], corners[0]], strict=True)
    }
    shared = ((cell, owners.get(edge[::-1], -1), edge) for edge, cell in owners.items())
    inner = sorted(pair for pair in shared if pair[0] < pair[1])

    def extruded_faces(edges: Iterable[Edge]) -> list[tuple[int, Sequence[int]]]:
        outward = (edge if edge in owners else (edge[1], edge[0]) for edge in edges)
        return [(owners[a, b], (a, b, b + above, a + above)) for a, b in outward]

    groups = {name: extruded_faces(edges) for name, edges in mesh.patches.items()}
    groups["sides"] = [
        (cell, face)
        for cell, corners in enumerate(mesh.cells)
        for face in (tuple(reversed(corners)), tuple(corner + above for corner in corners))
    ]
    faces, patches = extruded_faces(edge for _, _, edge in inner), []
    for name, group in groups.items():
        patches.append((name, len(faces), len(group)))
        faces += group
    return {
        "points": [(x, y, z) for z in (0.0, thickness) for x, y in mesh.points],
        "faces": [face for _, face in faces],
        "owner": [cell for cell, _ in faces],
        "neighbour": [cell for _, cell, _ in inner],
        "patches": patches,
        "zones": mesh.zones,
    }
