"""How well a part will print, from its triangles as it lies on the bed. Lengths are in mm."""

import math

import numpy as np
from numpy.typing import NDArray

from tailrace.geometry.core.bodies import closed_mesh
from tailrace.geometry.core.triangles import Triangles

_STEEPEST = math.radians(45.5)  # from upright, that prints with no support
_ON_BED = 0.05
_PARALLEL = math.radians(9)
_RAYS = 3000


def overhang_area(triangles: Triangles) -> float:
    """Returns the area in mm² that overhangs by more than 45° and does not lie on the bed."""
    normals, areas = _normals_and_areas(triangles)
    in_the_air = triangles[:, :, 2].max(axis=1) > triangles[:, :, 2].min() + _ON_BED
    return float(areas[in_the_air & (normals[:, 2] < -math.sin(_STEEPEST))].sum())


def thinnest_wall(triangles: Triangles) -> float:
    """Returns the thinnest wall in mm, by casting rays inwards from all over the surface.

    Only faces within 9° of parallel count, so an edge that is sharpened on purpose does not. That
    angle is Tailrace's own choice.
    """
    normals, areas = _normals_and_areas(triangles)
    mesh, reach = closed_mesh(triangles), float(np.ptp(triangles.reshape(-1, 3), axis=0).max())
    random = np.random.default_rng(0)
    picked = np.searchsorted(np.cumsum(areas), (np.arange(_RAYS) + 0.5) / _RAYS * areas.sum())
    starts = np.einsum("ij,ijk->ik", random.dirichlet((2, 2, 2), _RAYS), triangles[picked])
    thinnest = reach
    for start, normal in zip(starts, normals[picked], strict=True):
        hits = mesh.ray_cast(tuple(start - 0.01 * normal), tuple(start - thinnest * normal))
        if hits and np.dot(hits[0].normal, normal) < -math.cos(_PARALLEL):
            thinnest = float(np.linalg.norm(np.array(hits[0].position) - start))
    return thinnest


def _normals_and_areas(triangles: Triangles) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    corners = triangles.astype(np.float64)
    vectors = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    lengths = np.linalg.norm(vectors, axis=1)
    return vectors / np.maximum(lengths, 1e-30)[:, None], lengths / 2
