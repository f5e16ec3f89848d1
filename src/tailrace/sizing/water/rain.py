"""Rain that fills a penstock or tanks, which then empty under a falling head."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from tailrace.constants import GRAVITY, WATER_DENSITY
from tailrace.design.electrical import Battery
from tailrace.design.water import Rain
from tailrace.errors import Notice
from tailrace.results import RainFigures
from tailrace.sizing.water.tanks import Emptying, drain_tanks
from tailrace.sizing.water.waterway import Waterway

_DESIGN_RANK = 4  # of the twelve months, from the heaviest
_SLICES = 200  # of each pipe's fall, as it empties
_POWER_POINTS = 25  # flows at which the delivered power is worked out


@dataclass(frozen=True)
class StoredWater:
    """The water of one fill: its volume in m³, its potential energy in J, and how it empties."""

    volume: float
    energy: float
    emptying: Emptying


def design_rain(depths: Sequence[float], rainy_days: Sequence[float]) -> float:
    """The design rain for one day, in the unit of `depths` (Bouvier et al., Drop of Power).

    Each of the twelve months' rain is divided by its rainy days, and the fourth heaviest is taken.

    >>> design_rain([10.0 * month for month in range(1, 13)], [10] * 12)  # 90 mm in 10 days
    9.0
    """
    daily = (depth / days if days else 0.0 for depth, days in zip(depths, rainy_days, strict=True))
    return sorted(daily, reverse=True)[_DESIGN_RANK - 1]


def store_of(waterway: Waterway, flow: float) -> StoredWater:
    """What the tanks hold, or else the penstock. `flow` is the flow when full, in m³/s.

    By first principles, water of level area A between the heads h1 and h2 holds ρgA(h1² - h2²)/2.
    Under a head h the flow is Q·√(h/H), so that water leaves in 2A√H·(√h1 - √h2)/Q. The penstock is
    taken to fall evenly: one of a single bore holds ρgVH/2, and empties in 2V/Q.
    """
    weight = WATER_DENSITY * GRAVITY
    if joined := waterway.branches:
        tanks = [branch.tank for branch in joined]
        energy = sum(weight * t.surface * t.depth * (t.head - t.depth / 2) for t in tanks)
        return StoredWater(
            sum(t.surface * t.depth for t in tanks), energy, drain_tanks(joined, flow)
        )

    pipes, head = waterway.pipes, waterway.static_head
    slope, top = head / sum(pipe.length for pipe in pipes), head  # it falls evenly
    volume, energy, steps = 0.0, 0.0, []
    for pipe in pipes:
        area, bottom = math.pi * pipe.diameter**2 / 4 / slope, max(top - slope * pipe.length, 0.0)
        volume += area * (top - bottom)
        energy += weight * area * (top**2 - bottom**2) / 2
        # The flow goes with the root of the level, so that root falls steadily.
        roots = np.linspace(math.sqrt(top / head), math.sqrt(bottom / head), _SLICES + 1)
        seconds = 2 * area * head / flow * (roots[0] - roots[1])
        steps += [(float(seconds), share) for share in ((roots[1:] + roots[:-1]) / 2).tolist()]
        top = bottom
    return StoredWater(volume, energy, Emptying(steps, []))


def rain_figures(
    rain: Rain, store: StoredWater, power: Callable[[float], float] | None
) -> RainFigures:
    """The fills and the energy of a day, which catches runoff coefficient · area · depth.

    `power` is what the plant delivers, in W, at a share of its first flow. Rain that falls while
    the store empties is not counted.
    """
    assert rain.daily_depth is not None
    caught = rain.runoff_coefficient * rain.catchment_area * rain.daily_depth
    fills, delivered = caught / store.volume, None
    if power is not None:
        seconds, shares = np.array(store.emptying.steps).T
        known = np.linspace(shares.min(), shares.max(), _POWER_POINTS)
        delivered = float(seconds @ np.interp(shares, known, [power(share) for share in known]))
    return RainFigures(
        daily_depth_m=rain.daily_depth,
        inflow_m3_s=caught / rain.duration,
        stored_volume_m3=store.volume,
        fill_time_s=rain.duration / fills,
        empty_time_s=store.emptying.time,
        fills_per_day=fills,
        energy_per_fill_j=store.energy,
        energy_per_day_j=fills * store.energy,
        delivered_per_fill_j=delivered,
        delivered_per_day_j=None if delivered is None else fills * delivered,
    )


def rain_notices(
    rain: Rain, figures: RainFigures, flow: float, battery: Battery | None, daily: float | None
) -> list[Notice]:
    """Says what a day's rain gives, and warns if that is under the load's `daily` energy in J."""
    given = figures.delivered_per_day_j
    given = figures.energy_per_day_j if given is None else given
    message = (
        f"The other figures are for the first moment of a fill, which lasts "
        f"{figures.empty_time_s / 60:.3g} min. A day of design rain gives {given / 3600:.3g} Wh."
    )
    notices = [Notice("rain_fed", message)]
    if figures.inflow_m3_s > 0.25 * flow:
        message = (
            f"The rain brings {figures.inflow_m3_s / flow:.0%} of the nozzle's first flow. That is "
            "not counted while it empties, so it will run for longer, and give more."
        )
        notices.append(Notice("rain_inflow", message))
    wanted = "the load takes in a day"
    if daily is None and battery is not None:
        daily, wanted = battery.voltage * battery.capacity, "the battery holds"
    if daily is not None and given < daily:
        message = f"The rain gives {given / 3600:.3g} Wh a day, and {wanted} {daily / 3600:.3g} Wh."
        if given:
            message += f" That needs {rain.catchment_area * daily / given:.3g} m² of catchment."
        notices.append(Notice("rain_short", message))
    return notices
