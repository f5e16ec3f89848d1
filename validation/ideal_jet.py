"""The contraction of an ideal jet from a long cone, by a method that shares nothing with the CFD.

Wall and jet are one sheet of vortex rings on which the stream function is constant. The sheet's
strength is then the water's speed, and the jet's shape is varied until that is the same all along.
"""

import numpy as np
from scipy.optimize import least_squares
from scipy.special import ellipe, ellipkm1

NODES, WEIGHTS = np.polynomial.legendre.leggauss(6)
STEPS = np.r_[0, np.geomspace(2e-4, 60, 130)]  # along the sheet from the lip, in exit radii
DECAYS = np.array([1.6, 2.4, 4.0, 8.0, 20.0])


def _ring(x, r, at_x, at_r):
    near, far = np.hypot(x - at_x, r - at_r), np.hypot(x - at_x, r + at_r)
    m = ((far - near) / (far + near)) ** 2
    return (near + far) * (ellipkm1(4 * near * far / (far + near) ** 2) - ellipe(m)) / (2 * np.pi)


def _speeds(points):
    middles, halves = (points[1:] + points[:-1]) / 2, np.diff(points, axis=0) / 2
    influence = 0
    for side in (-1, 1):  # each half of a panel, with nodes that crowd to its middle
        for node, weight in zip((NODES + 1) / 2, WEIGHTS / 2, strict=True):
            rings = middles + side * node**3 * halves
            scale = 3 * node**2 * weight * np.hypot(*halves.T)
            influence = influence + scale * _ring(*middles.T[:, :, None], *rings.T)
    return np.linalg.solve(influence, np.ones(len(middles)))


def ideal_contraction(cone_angle_deg):
    half = np.radians(cone_angle_deg) / 2
    wall = np.c_[-STEPS * np.cos(half), 1 + STEPS * np.sin(half)][:0:-1]
    middle = (STEPS[1:] + STEPS[:-1]) / 2
    used = (middle > 2e-3) & (middle < 6)

    def jet(shape):
        # A free streamline leaves a lip with its slope changing as the root of the distance.
        decay = np.exp(-np.outer(middle, DECAYS))
        slope = half * decay[:, 1] + (np.sqrt(middle)[:, None] * decay) @ shape[:5]
        slope += (decay[:, [0, 2, 3, 4]] - decay[:, [1]]) @ shape[5:]
        moves = np.diff(STEPS)[:, None] * np.c_[np.cos(slope), -np.sin(slope)]
        return np.vstack([[0, 0], np.cumsum(moves, axis=0)]) + np.array([0, 1])

    def unevenness(shape):
        speeds = _speeds(np.vstack([wall, jet(shape)]))[len(wall) :][used]
        return np.r_[speeds / speeds.mean() - 1, 1e-4 * shape]

    return jet(least_squares(unevenness, np.zeros(9), xtol=1e-5, ftol=1e-5).x)[-1, 1] ** 2
