"""Carries the pressure on a blade from a solved runner case to the blade's own mesh."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from tailrace.cases.stress import LoadedBlade, SolidMesh
from tailrace.constants import MM
from tailrace.errors import SolverError
from tailrace.postprocess.foam.foam_files import Array, written_times
from tailrace.postprocess.foam.mesh import read_mesh
from tailrace.postprocess.foam.snapshot import Snapshot

_REACH = 1.5  # in CFD faces: any further from one, and a surface was not in the case
_NEIGHBOURS = 3


@dataclass(frozen=True)
class MappedLoad:
    """The pressure in Pa on each face of the skin, and its force across the shaft in N.

    The force is given on both meshes, as a check on the mapping.
    """

    pressures: Array
    mapped_force: float
    cfd_force: float


def heaviest_load(case: Path, blade: LoadedBlade, solid: SolidMesh) -> MappedLoad:
    """Maps the pressure with the largest force, among the kept times and the blade's copies.

    Each face of the solid takes the mean of its three nearest CFD faces, weighted by the inverse
    fourth power of distance. That scheme is Tailrace's own, and does not conserve force exactly.
    """
    if not (times := written_times(case)):
        raise SolverError(f"No fields are left in {case}. Remove that folder, and run again.")
    mesh = read_mesh(case)
    faces = np.r_[tuple(mesh.patches[wall] for wall in blade.walls)]
    snapshots = (Snapshot(mesh, folder) for folder in times)
    pressures = np.array(
        [np.concatenate([s.on_patch("p", w) for w in blade.walls]) for s in snapshots]
    )
    centres, areas = mesh.face_centres[faces] / MM, mesh.face_areas[faces] / MM**2
    sizes, copies = np.sqrt(np.linalg.norm(areas, axis=1)), 2.0 if blade.is_mirrored else 1.0
    places, normals = (
        solid.points[solid.skin_nodes[:, :3]].mean(axis=1),
        _unit_vectors(solid.skin_areas),
    )
    is_wetted = np.ones(len(places), bool)
    if blade.is_slice:
        depth = np.ptp(mesh.face_centres[:, 2]) / MM
        sizes, copies = sizes**2 / depth, np.ptp(solid.points[:, 2]) / depth
        is_wetted, centres[:, 2], places[:, 2] = np.abs(normals[:, 2]) < 0.9, 0.0, 0.0
    elif blade.is_mirrored:
        normals[:, 2] *= np.sign(places[:, 2])
        places[:, 2] = np.abs(places[:, 2])
    cell = float(np.median(sizes))
    # The direction of a face counts as a distance, so a thin wall's two sides are told apart.
    on_solid, loads = np.c_[places, cell * normals], []
    near_solid = KDTree(places)
    spacing = np.sqrt(np.linalg.norm(solid.skin_areas, axis=1)).max() * (not blade.is_slice)
    for angle in blade.angles:
        back = Rotation.from_rotvec([0, 0, -angle])
        own = near_solid.query(back.apply(centres))[0] < max(cell, spacing)
        points, vectors = back.apply(centres[own]), back.apply(areas[own])
        distances, nearest = KDTree(np.c_[points, cell * _unit_vectors(vectors)]).query(
            on_solid, _NEIGHBOURS
        )
        weights = (distances + 0.1 * cell) ** -4.0
        weights *= (is_wetted & (distances[:, 0] < _REACH * cell))[:, None] / weights.sum(1)[
            :, None
        ]
        for on_walls in pressures[:, own]:
            mapped = (on_walls[nearest] * weights).sum(axis=1)
            forces = mapped @ solid.skin_areas, copies * on_walls @ vectors
            loads.append(MappedLoad(mapped, *(float(np.hypot(*f[:2])) * MM**2 for f in forces)))
    return max(loads, key=lambda load: load.cfd_force)


def _unit_vectors(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True))
