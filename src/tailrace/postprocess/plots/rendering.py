"""Draws triangles with a depth buffer, so that it needs no display and no OpenGL."""

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation

from tailrace.postprocess.foam.foam_files import Array

_LIGHT = np.array([0.3, 0.5, 0.81])
_CREASE = 0.85  # the cosine between two faces past which their edge is drawn


def rendered(triangles: Array, colours: Array, view: Rotation, pixels: int = 1800) -> Array:
    """An RGB image on white, seen along the view's z, with its longer side of this many pixels."""
    corners = triangles @ view.as_matrix().T
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    corners = (corners - low) * ((pixels - 8) / (high - low)[:2].max()) + 4
    width, height = (corners.max(axis=(0, 1))[:2] + 4).astype(int)
    nearest, depth = np.full((height, width), -1), np.zeros((height, width))
    _paint(corners, nearest, depth)

    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals *= np.sign(normals[:, 2:]) / (np.linalg.norm(normals, axis=1, keepdims=True) + 1e-30)
    shaded = colours * (0.5 + 0.55 * np.clip(normals @ _LIGHT, 0, 1))[:, None]
    image = np.vstack([shaded, np.ones(3)]).astype(np.float32)[nearest]
    facing = np.vstack([normals, [0, 0, 1]]).astype(np.float32)[nearest]
    edges = np.zeros((height, width), bool)
    for axis in (0, 1):
        edges |= np.einsum("ijk,ijk->ij", facing, np.roll(facing, 1, axis)) < _CREASE
        edges |= np.abs(np.roll(depth, 1, axis) + np.roll(depth, -1, axis) - 2 * depth) > 4
    image[edges] *= 0.45
    return np.clip(image[::-1], 0, 1)


@njit(cache=True)
def _paint(corners: Array, nearest: NDArray[np.int64], depth: Array) -> None:
    for index in range(len(corners)):
        (ax, ay, az), (bx, by, bz), (cx, cy, cz) = corners[index]
        area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
        if abs(area) < 1e-9:
            continue
        for y in range(int(min(ay, by, cy)), int(max(ay, by, cy)) + 1):
            for x in range(int(min(ax, bx, cx)), int(max(ax, bx, cx)) + 1):
                u = ((x - ax) * (cy - ay) - (y - ay) * (cx - ax)) / area
                v = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / area
                z = az + u * (bz - az) + v * (cz - az)
                if u > -1e-7 and v > -1e-7 and u + v < 1 + 1e-7 and z > depth[y, x]:
                    nearest[y, x], depth[y, x] = index, z
