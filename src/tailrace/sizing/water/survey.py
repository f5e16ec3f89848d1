"""Flow and head from field readings, each with its uncertainty at 95 %.

Errors of the instruments and of the method add as squares. Those of the methods are Tailrace's own
allowances for careful work with simple tools.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from tailrace.constants import GRAVITY, MM
from tailrace.design.survey import Survey
from tailrace.errors import InputError, Notice

Array = NDArray[np.float64]
Columns = Mapping[str, Array]

_STOPWATCH = 0.2  # s
_METHOD_ERRORS = {"bucket": 0.02, "float": 0.2, "weir": 0.02, "salt": 0.05, "section": 0.08}
_WATERFALL_ERROR, _GAUGE_CLASS = 0.5, 0.025
_SURFACE_FACTOR = 0.8
_SALT_PER_CONDUCTIVITY = 0.48  # mg/l for each µS/cm, of common salt at 25 °C
# Kindsvater and Shen's coefficient and correction in mm, by the notch's angle (ISO 1438).
_NOTCH = (20, 40, 60, 80, 100), (0.592, 0.581, 0.576, 0.576, 0.58), (2.8, 1.7, 1.2, 0.9, 0.8)
# Kindsvater and Carter's Ce = a + b·h/P and correction in mm, by the notch's share of the width.
_RECTANGLE = (
    (0.0, 0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 1.0),
    (0.587, 0.589, 0.591, 0.593, 0.594, 0.596, 0.598, 0.602),
    (-0.0023, -0.0018, 0.0058, 0.018, 0.030, 0.045, 0.064, 0.075),
    (2.4, 2.4, 2.7, 3.6, 4.1, 4.2, 3.7, -0.9),
)


@dataclass(frozen=True)
class Found:
    """Each is a value and its uncertainty, in SI units."""

    flow: tuple[float, float] | None = None
    head: tuple[float, float] | None = None
    notices: list[Notice] = field(default_factory=list)


def surveyed(survey: Survey, table: Columns) -> Found:
    """`table` has the columns of the survey's file, if it has one."""
    return _METHODS[survey.method](survey, table)


def v_notch_flow(level: float, angle: float) -> float:
    """Q = 8/15·Ce·√(2g)·tan(θ/2)·(h + k)^2.5 in m³/s, for a level in m and an angle in rad.

    >>> round(v_notch_flow(0.1, math.pi / 2) * 1e3, 1)
    4.4
    """
    factor, extra = (float(np.interp(math.degrees(angle), _NOTCH[0], row)) for row in _NOTCH[1:])
    root = math.sqrt(2 * GRAVITY)
    return float(8 / 15 * factor * root * math.tan(angle / 2) * (level + extra * MM) ** 2.5)


def _flow(value: float, *shares: float, notices: Sequence[Notice] = ()) -> Found:
    return Found(flow=(value, value * math.hypot(*shares)), notices=[*notices])


def _scatter(values: Array) -> float:
    """Of their mean, by Student's t, as a share of it."""
    if len(values) < 2:
        return 0.0
    from scipy.special import stdtrit

    spread = values.std(ddof=1) / math.sqrt(len(values)) / values.mean()
    return float(stdtrit(len(values) - 1, 0.975) * spread)


def _outside(*faults: tuple[bool, str]) -> list[Notice]:
    ending = ", so the error may be larger than stated."
    return [Notice("survey_range", text + ending) for is_so, text in faults if is_so]


def _bucket(survey: Survey, table: Columns) -> Found:
    times = np.array(survey.times) if survey.times else table["time"]
    each = (survey.volume or table["volume"]) / times
    notices = _outside(
        (times.mean() < 5, "It filled in under 5 s"),
        (len(times) < 3, "It was timed under three times"),
    )
    shares = _METHOD_ERRORS["bucket"], _STOPWATCH / times.mean(), _scatter(each)
    return _flow(float(1 / (1 / each).mean()), *shares, notices=notices)


def _float(survey: Survey, _: Columns) -> Found:
    assert survey.length and survey.width and survey.depths and survey.times
    times, depth = np.array(survey.times), float(np.mean(survey.depths))
    if not depth:
        raise InputError("survey.depths are all zero.")
    speed = (survey.surface_factor or _SURFACE_FACTOR) * survey.length / times.mean()
    tape = survey.accuracy or 10 * MM
    shares = _METHOD_ERRORS["float"], _scatter(times), _STOPWATCH / times.mean()
    return _flow(float(speed * survey.width * depth), *shares, tape / depth, tape / survey.width)


def _v_notch(survey: Survey, _: Columns) -> Found:
    assert survey.level
    notices = _outside((not 0.06 <= survey.level <= 0.6, "The level is outside 60 to 600 mm"))
    shares = _METHOD_ERRORS["weir"], 2.5 * (survey.accuracy or 2 * MM) / survey.level
    return _flow(v_notch_flow(survey.level, survey.angle or math.pi / 2), *shares, notices=notices)


def _weir(survey: Survey, _: Columns) -> Found:
    assert survey.level and survey.width and survey.crest_height
    level, width, ruler = survey.level, survey.width, survey.accuracy or 2 * MM
    if (ratio := width / (survey.channel_width or math.inf)) > 1 + 1e-9:
        raise InputError("survey.width is more than survey.channel_width.")
    base, slope, extra = (float(np.interp(ratio, _RECTANGLE[0], row)) for row in _RECTANGLE[1:])
    factor = base + slope * level / survey.crest_height
    flow = 2 / 3 * factor * math.sqrt(2 * GRAVITY) * (width + extra * MM) * (level + MM) ** 1.5
    notices = _outside(
        (level < 0.03, "The level is under 30 mm"),
        (width < 0.15, "The notch is under 150 mm wide"),
        (survey.crest_height < max(0.1, level / 2), "The crest is under 100 mm or half the level"),
    )
    return _flow(flow, _METHOD_ERRORS["weir"], 1.5 * ruler / level, ruler / width, notices=notices)


def _salt(survey: Survey, table: Columns) -> Found:
    """The mass over the integral of the concentration above the stream's own."""
    assert survey.salt
    scale = 10 * (survey.calibration or _SALT_PER_CONDUCTIVITY)  # to kg/m³ from S/m
    times = table["time"]
    salt = table["concentration"] if "concentration" in table else scale * table["conductivity"]
    if len(times) < 5 or (np.diff(times) <= 0).any():
        raise InputError("The salt's table needs five rows or more, with rising times.")
    excess = salt - (salt[0] if survey.background is None else scale * survey.background)
    if (area := float(np.trapezoid(excess, times))) <= 0:
        raise InputError("The salt's readings never rise above the background.")
    unsettled = abs(excess[-1]) * (times[-1] - times[0]) / 2 / area
    notices = _outside((abs(excess[-1]) > 0.05 * excess.max(), "The salt had not all passed"))
    return _flow(survey.salt / area, _METHOD_ERRORS["salt"], unsettled, notices=notices)


def _section(_: Survey, table: Columns) -> Found:
    """Depth times mean velocity, summed from bank to bank by the trapezium rule."""
    places = table["distance"]
    if len(places) < 3 or not ((np.diff(places) > 0).all() or (np.diff(places) < 0).all()):
        raise InputError("The section needs three rows or more, in order across the stream.")
    flow = abs(float(np.trapezoid(table["depth"] * table["velocity"], places)))
    return _flow(flow, _METHOD_ERRORS["section"], 0.5 / len(places))


def _level(survey: Survey, table: Columns) -> Found:
    if survey.rises or "rise" in table:
        rises, readings = np.array(survey.rises or table["rise"]), 1
    else:
        rises, readings = table["backsight"] - table["foresight"], 2
    error = (survey.accuracy or 10 * MM) * math.sqrt(readings * len(rises))
    return Found(head=(abs(float(rises.sum())), error))


def _gauge(survey: Survey, _: Columns) -> Found:
    """Read with the water still. With no full scale, the reading is taken as half of it."""
    assert survey.pressure
    error = _GAUGE_CLASS * (survey.full_scale or 2 * survey.pressure)
    return Found(head=(survey.pressure + (survey.gauge_height or 0.0), error))


def _waterfall(survey: Survey, _: Columns) -> Found:
    """Q = 1.69·√(gD)·πWD/4 (Nasir, Seriki and Onche). Their constant is not derived."""
    assert survey.width and survey.depth and survey.fall
    flow = 1.69 * math.sqrt(GRAVITY * survey.depth) * math.pi * survey.width * survey.depth / 4
    approach = (survey.approach or 0.0) * math.sin(survey.slope or 0.0)
    error = math.hypot(survey.accuracy or 0.05 * survey.fall, 0.2 * approach)
    message = (
        "The waterfall formula is a rough guess: water at a brink moves at about √(gD), not 1.69 "
        "times that. Measure the flow another way before you build."
    )
    found = (flow, _WATERFALL_ERROR * flow), (survey.fall + approach, error)
    return Found(*found, [Notice("survey_rough", message)])


_METHODS: dict[str, Callable[[Survey, Columns], Found]] = {
    "bucket": _bucket,
    "float": _float,
    "v-notch": _v_notch,
    "weir": _weir,
    "salt": _salt,
    "section": _section,
    "level": _level,
    "gauge": _gauge,
    "waterfall": _waterfall,
}
