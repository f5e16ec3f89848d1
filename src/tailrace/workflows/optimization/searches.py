"""Two ways to choose the designs to solve next. Each depends only on its seed and its past."""

import warnings
from collections.abc import Sequence
from itertools import islice
from typing import Protocol

import numpy as np
from bayes_opt import BayesianOptimization, acquisition
from scipy.optimize import differential_evolution
from scipy.stats import qmc
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import RBF, ConstantKernel

from tailrace.design.options import CfdOptions
from tailrace.solvers.progress import Progress
from tailrace.workflows.optimization.space import Point, SearchSpace
from tailrace.workflows.plants.plant import Plant
from tailrace.workflows.simulation.tracking import tracked

History = Sequence[tuple[Point, float]]  # each solved point, with its efficiency

_POPULATION, _GENERATIONS_PER_CASE, _MOST_GENERATIONS = 32, 4, 40
# What CFD is expected to add to the particle model: its size, its reach in the ranges, its noise.
_CORRECTION_SIZE, _LENGTH_SCALE, _NOISE = 0.025, 0.9, 0.004
_LEAST_SPACING = 0.15  # the least distance between two designs that are both worth solving
_BACKTRACKING_STEPS = 6


class Search(Protocol):
    """A method that proposes the next designs to solve, from those that are allowed."""

    def next_points(self, past: History, count: int) -> list[Point]:
        """Proposes `count` points, or fewer if it has no more."""

    def predicted(self, point: Point | None) -> float | None:
        """Returns any particle-model efficiency at the point; None is the base design."""


class ParticleSearch:
    """Differential evolution on the particle model, with its ranking corrected by CFD."""

    def __init__(
        self, space: SearchSpace, plant: Plant, budget: int, seed: int, progress: Progress
    ) -> None:
        self.evaluated: dict[tuple[float, ...], float] = {}
        self._base = tracked(plant, "runner", CfdOptions()).efficiency
        generations = min(_GENERATIONS_PER_CASE * budget, _MOST_GENERATIONS)
        rng, size = np.random.default_rng(seed), len(space.variables)
        # Most corners of the ranges cannot be built, so it starts nearer to a design that can.
        spread = qmc.LatinHypercube(size, rng=rng).random(_POPULATION)
        first = space.start + rng.uniform(0.3, 1, (_POPULATION, 1)) * (spread - space.start)
        tried = 0

        def cost(point: Point) -> float:
            nonlocal tried
            tried += 1
            progress("Searching with the particle model", tried / _POPULATION / (generations + 1))
            if (option := space.allowed(point)) is None:
                return 1 + float(np.linalg.norm(point - space.start))
            found = tracked(option, "runner", CfdOptions())
            if found.converged:
                self.evaluated[tuple(point)] = found.efficiency
            return -found.efficiency if found.converged else 0.0

        differential_evolution(
            cost, [(0, 1)] * size, maxiter=generations, init=first, tol=0, polish=False, rng=rng
        )
        self._start = space.start

    def predicted(self, point: Point | None) -> float | None:
        """Returns the particle model's efficiency at the point, or of the base design."""
        return self._base if point is None else self.evaluated.get(tuple(point))

    def next_points(self, past: History, count: int) -> list[Point]:
        """Proposes the best points by the corrected model, each well apart from the others."""
        if not self.evaluated:
            return []
        points, scores = np.array([*self.evaluated]), np.array([*self.evaluated.values()])
        taken = [self._start, *(point for point, _ in past)]
        if past:
            gaps = np.array([value - self.evaluated.get(tuple(p), self._base) for p, value in past])
            kernel = ConstantKernel(_CORRECTION_SIZE**2) * RBF(_LENGTH_SCALE)
            model = GaussianProcessRegressor(kernel, alpha=_NOISE**2, optimizer=None)
            scores = scores + model.fit(np.array(taken[1:]), gaps - gaps.mean()).predict(points)
        chosen = list[Point]()
        for point in points[np.argsort(-scores, kind="stable")]:
            apart = _LEAST_SPACING * np.sqrt(len(point)) * (0.5 if past else 1.0)
            if len(chosen) < count and all(
                np.linalg.norm(point - p) > apart for p in taken + chosen
            ):
                chosen.append(point)
        return chosen


class SurrogateSearch:
    """Expected improvement on a Gaussian process over the CFD cases, after a few spread evenly."""

    def __init__(self, space: SearchSpace, budget: int, seed: int) -> None:
        self._space, self._seed = space, seed
        count = max(min(len(space.variables) + 1, budget // 2), 1)
        self._first = list(qmc.LatinHypercube(len(space.variables), rng=seed).random(count))

    def predicted(self, point: Point | None) -> float | None:
        """Returns None, since this search does not use the particle model."""
        return None

    def next_points(self, past: History, count: int) -> list[Point]:
        """Proposes points, and draws any that is not allowed back towards the best so far."""
        wanted, self._first = self._first[:count], self._first[count:]
        if past and len(wanted) < count:
            wanted += self._promising(past, count - len(wanted))
        best, chosen = (
            max(past, key=lambda p: p[1])[0] if past else self._space.start,
            list[Point](),
        )
        for point in wanted:
            nearer = (best + (point - best) * 0.6**step for step in range(_BACKTRACKING_STEPS))
            chosen += islice(filter(self._space.allowed, nearer), 1)
        return chosen

    def _promising(self, past: History, count: int) -> list[Point]:
        names = [f"{index:02d}" for index in range(len(self._space.variables))]
        optimiser = BayesianOptimization(
            f=None,
            pbounds=dict.fromkeys(names, (0.0, 1.0)),
            acquisition_function=acquisition.ConstantLiar(acquisition.ExpectedImprovement(xi=0.0)),
            random_state=self._seed + len(past),
            verbose=0,
            allow_duplicate_points=True,
        )
        optimiser.set_gp_params(alpha=1e-2)  # CFD on a new mesh is a little noisy
        for point, value in past:
            optimiser.register(point, value)
        with warnings.catch_warnings(action="ignore"):  # of its kernel's bounds, on so few points
            suggested = [optimiser.suggest() for _ in range(count)]
        return [np.array([float(point[name]) for name in names]) for point in suggested]
