"""Reads the tables of a survey, a flow record and rainfall, as a rig's are read."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np

from tailrace.design.survey import Survey
from tailrace.design.water import Record
from tailrace.errors import InputError, Notice
from tailrace.postprocess.foam.foam_files import Array
from tailrace.postprocess.rig.columns import QUANTITIES, Vocabulary, plain
from tailrace.postprocess.rig.readings import Readings, read_readings
from tailrace.reading import units
from tailrace.reading.text_files import shortened
from tailrace.results import RainfallFigures
from tailrace.sizing.water.rain import design_rain

_FIELD = {
    "flow": (units.FLOW, QUANTITIES["flow"][1] + ", stream flow, streamflow, river flow, abfluss"),
    "volume": QUANTITIES["volume"],
    "time": QUANTITIES["time"],
    "conductivity": (units.CONDUCTIVITY, "ec, electrical conductivity, conductance"),
    "concentration": (units.CONCENTRATION, "c, salt, tds, salinity"),
    "distance": (units.LONG, "x, station, position, offset"),
    "depth": (units.LONG, "d, water depth"),
    "velocity": (units.VELOCITY, "u, v, speed, mean velocity"),
    "rise": (units.LONG, "height, step, drop, fall"),
    "backsight": (units.LONG, "bs, back sight"),
    "foresight": (units.LONG, "fs, fore sight"),
    "rainfall": (units.LENGTH, "rain, precipitation, precip, depth"),
    "rainy_days": (units.COUNT, "rain days, wet days, days, days of rain, days with rain"),
}
# For each kind of table, the sets of columns that will do.
_NEEDS: dict[str, list[tuple[str, ...]]] = {
    "record": [("flow",)],
    "rain": [("rainfall", "rainy_days")],
    "bucket": [("volume", "time")],
    "salt": [("time", "concentration"), ("time", "conductivity")],
    "section": [("distance", "depth", "velocity")],
    "level": [("backsight", "foresight"), ("rise",)],
}
_SIGNED = ("rise", "velocity", "distance", "backsight", "foresight")
_PLACES = ("place", "station", "location", "city", "town", "site", "name")
_FEWEST_FLOWS = 12

Table = dict[str, Array]


def survey_table(survey: Survey) -> tuple[Table, list[Notice]]:
    """Reads a survey's columns, keeping complete rows. Each timing of a bucket is a row."""
    if survey.data is None:
        return {}, []
    readings, table = _read(survey.method, survey.data, survey.sheet, survey.columns or {})
    if survey.method == "bucket":
        table = {
            "time": readings.timings.ravel(),
            "volume": np.tile(table["volume"], len(readings.timings)),
        }
        if any((column <= 0).any() for column in table.values()):
            raise InputError(f"{Path(survey.data).name}: every volume and time must be above zero.")
    return _complete_rows(survey.data, table, readings)


def record_flows(record: Record) -> tuple[Array, list[Notice]]:
    """Reads a flow record's flows in m³/s, and returns them with any warnings."""
    readings, table = _read("record", record.data, record.sheet, record.columns)
    table, notices = _complete_rows(record.data, table, readings)
    if len(table["flow"]) < _FEWEST_FLOWS:
        message = (
            f"The record has only {len(table['flow'])} readings. It needs one a month through a "
            "whole year, and better one a day."
        )
        notices.append(Notice("record_short", message))
    return table["flow"], notices


def rainfall(
    data: str,
    place: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> RainfallFigures:
    """Reads the twelve monthly rows of one place, and returns its design rain and totals."""
    name, (readings, table) = Path(data).name, _read("rain", data, sheet, columns or {})
    labels = (
        label
        for heading, label in readings.labels.items()
        if plain(heading) in _PLACES and any(label.levels)
    )
    kept = np.ones(len(readings.rows), dtype=bool)
    if (label := next(labels, None)) is not None:
        found = [
            n
            for n, level in enumerate(label.levels)
            if place is None or plain(level) == plain(place)
        ]
        if len({plain(label.levels[n]) for n in found}) != 1:
            listed = ", ".join(map(shortened, label.levels[:12]))
            raise InputError(f"{name}: has the places {listed}. Name one as the place.")
        kept, place = np.isin(label.codes, found), label.levels[found[0]]
    elif place is not None:
        raise InputError(f'{name}: has no column "place", so leave the place out.')
    depths, days = table["rainfall"][kept], table["rainy_days"][kept]
    if len(depths) != 12:
        raise InputError(f"{name}: has {len(depths)} rows of rain, and needs one for each month.")
    if (wrong := np.isnan(depths + days) | (days > 31) | ((days == 0) & (depths > 0))).any():
        row = readings.rows[kept][wrong][0]
        raise InputError(f"{name}: row {row} needs a rainfall, and up to 31 days on which it fell.")
    if not (daily := design_rain(depths.tolist(), days.tolist())):
        raise InputError(f"{name}: has under four months with rain, so there is no design rain.")
    return RainfallFigures(
        place=place, daily_depth_m=daily, yearly_depth_m=depths.sum(), rainy_days=days.sum()
    )


def _read(
    kind: str, data: str, sheet: str | None, columns: Mapping[str, str]
) -> tuple[Readings, Table]:
    path = Path(data).expanduser()
    saved = (path.stat().st_mtime_ns, path.stat().st_size) if path.is_file() else None
    readings = _cached_readings(kind, path, saved, sheet, tuple(columns.items()))
    values = readings.values | ({"time": readings.timings[0]} if len(readings.timings) else {})
    names = next((names for names in _NEEDS[kind] if values.keys() >= set(names)), None)
    if names is None:
        wanted = " or ".join(_headings(names) for names in _NEEDS[kind])
        raise InputError(f"{path.name}: needs the columns {wanted}.")
    for name in names:
        if name not in _SIGNED and (negative := values[name] < 0).any():
            raise InputError(
                f"{path.name}: row {readings.rows[negative][0]} has a negative {name}. "
                "Leave the cell of a missing reading empty."
            )
    return readings, {name: values[name] for name in names}


@lru_cache(maxsize=4)
def _cached_readings(
    kind: str, path: Path, _saved: object, sheet: str | None, columns: Sequence[tuple[str, str]]
) -> Readings:
    """Reads a table once, since a design is sized many times to find the flow for its load."""
    known = {name: _FIELD[name] for names in _NEEDS[kind] for name in names}
    return read_readings(path, dict(columns), sheet, Vocabulary(known))


def _headings(names: Sequence[str]) -> str:
    return ", ".join(f'"{n.replace("_", " ")} [{_FIELD[n][0].usual_unit}]"' for n in names)


def _complete_rows(data: str, table: Table, readings: Readings) -> tuple[Table, list[Notice]]:
    whole, notices = ~np.isnan(sum(table.values())), list(readings.notices)
    if not whole.any():
        raise InputError(f"{Path(data).name}: has no row with all of its readings.")
    if not whole.all():
        if table.keys() & {"backsight", "rise", "distance"}:  # these add up, so none can be spared
            raise InputError(
                f"{Path(data).name}: row {readings.rows[~whole][0]} lacks a reading. Give each "
                "set-up of a level, or each place across a stream, one whole row."
            )
        message = f"{(~whole).sum():,} of {len(whole):,} readings are empty, and were left out."
        notices.append(Notice("cell_empty", message))
    return {name: column[whole] for name, column in table.items()}, notices
