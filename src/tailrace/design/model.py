"""What a design file may hold. Whatever is left out is sized; whatever is given is kept."""

from math import radians
from typing import Annotated, Literal, Self

from pydantic import Field, StrictStr, model_validator

from tailrace.design.electrical import Battery, Drive, Generator, Load
from tailrace.design.fields import ANY_CASE, Table, number, one_of, quantity
from tailrace.design.kit import Kit, MaterialChoice, Mount, Prices, Printer
from tailrace.design.rig import Losses, Rig
from tailrace.design.study import Study
from tailrace.design.survey import Survey
from tailrace.design.water import Penstock, PipeDiameter, Pump, Rain, Record, Site, Tank
from tailrace.reading.units import ANGLE, LENGTH, ROTATION
from tailrace.standards.threads import THREADS

FORMAT_VERSION = 1

ProfileRatio = Annotated[float, number(1, 8)]
RunnerType = Literal[
    "pelton", "turgo", "crossflow", "flat-blade", "v-blade", "spoon", "stream-wheel"
]


def _keys(table: str, names: str) -> set[str]:
    return {f"{table}.{name}" for name in names.split()}


KEYS_BY_NOZZLE = {
    "orifice": set(),
    "conical": _keys("nozzle", "length cone_angle land_length"),
    "bellmouth": _keys("nozzle", "length land_length"),
    "spline": _keys("nozzle", "length profile land_length"),
    "spear": _keys("nozzle", "cone_angle stroke spear_angle"),
}
KEYS_BY_JOINT = {
    "socket": {"nozzle.pipe_outer_diameter"},
    "barb": {"nozzle.hose_diameter"},
    "bsp": {"nozzle.thread_size"},
    "npt": {"nozzle.thread_size"},
}
_ROUND_JETS = _keys("nozzle", "count exit_diameter turbulence").union(*KEYS_BY_NOZZLE.values())
_PADDLES = _keys("turbine", "outer_diameter hub_ratio width twist blade_thickness")
_CUPS = _keys("turbine", "pitch_diameter cup_width cup_length blade_thickness stem_thickness")
# The keys that only some runner types take.
KEYS_BY_TYPE = {
    "auto": set(),
    "pelton": _ROUND_JETS | {"bucket", "turbine.pitch_diameter", "turbine.stem_thickness"},
    "turgo": _ROUND_JETS | _CUPS | {"turbine.jet_angle"},
    "crossflow": _keys("turbine", "outer_diameter width blade_thickness running_clearance")
    | _keys("turbine", "attack_angle entry_arc diameter_ratio imposed middle_discs"),
    "flat-blade": _ROUND_JETS | _PADDLES,
    "v-blade": _ROUND_JETS | _PADDLES | {"turbine.included_angle"},
    "spoon": _ROUND_JETS | _CUPS | {"turbine.cup_depth"},
    "stream-wheel": _keys(
        "turbine", "pitch_diameter width blade_depth blade_thickness speed_ratio"
    ),
}


class Nozzle(Table):
    """A round nozzle, or several alike. `KEYS_BY_NOZZLE` says which shape takes which keys."""

    type: Annotated[Literal["orifice", "conical", "bellmouth", "spline", "spear"], ANY_CASE] = (
        "conical"
    )
    count: Annotated[int, number(1, 6)] | None = None
    inlet: Annotated[
        float | Literal["tank"] | None, quantity(LENGTH, "3 mm", "2 m", word="tank")
    ] = None
    joint: Annotated[str, one_of(KEYS_BY_JOINT)] | None = None
    pipe_outer_diameter: PipeDiameter | None = None
    hose_diameter: PipeDiameter | None = None
    thread_size: Annotated[str, one_of(THREADS["bsp"])] | None = None
    wall_thickness: Annotated[float, quantity(LENGTH, "2 mm", "200 mm")] | None = None
    exit_diameter: Annotated[float, quantity(LENGTH, "1 mm", "200 mm")] | None = None
    length: Annotated[float, quantity(LENGTH, "1 mm", "2 m")] | None = None
    cone_angle: Annotated[float, quantity(ANGLE, "0 deg", "90 deg")] | None = None
    land_length: Annotated[float, quantity(LENGTH, "0 mm", "500 mm")] | None = None
    profile: Annotated[tuple[ProfileRatio, ...], Field(min_length=1, max_length=20)] | None = None
    stroke: Annotated[float, quantity(LENGTH, "0.05 mm", "300 mm")] | None = None
    spear_angle: Annotated[float, quantity(ANGLE, "30 deg", "70 deg")] | None = None
    turbulence: Annotated[Literal["laminar", "k-omega-sst"], ANY_CASE] | None = None
    velocity_coefficient: Annotated[float, number(0.5, 1)] | None = None
    discharge_coefficient: Annotated[float, number(0.01, 1.2)] | None = None

    @model_validator(mode="after")
    def _has_a_joint_that_can_be_made(self) -> Self:
        if self.joint is not None and self.inlet == "tank":
            raise ValueError("bolts to a tank, so it has no nozzle.joint. Leave it out.")
        if self.joint == "barb" and self.type == "spear":
            raise ValueError("cannot hold a spear's guide in a barb. Use another nozzle.joint.")
        return self


class Turbine(Table):
    """The runner and its speed. `KEYS_BY_TYPE` says which of the later keys a type takes."""

    type: Annotated[Literal["auto", RunnerType], ANY_CASE] = "pelton"
    speed: Annotated[float, quantity(ROTATION, "5 rpm", "30000 rpm")] | None = None
    blade_count: Annotated[int, number(3, 120)] | None = None
    shaft_diameter: Annotated[float, quantity(LENGTH, "3 mm", "100 mm")] | None = None

    pitch_diameter: Annotated[float, quantity(LENGTH, "20 mm", "3 m")] | None = None
    outer_diameter: Annotated[float, quantity(LENGTH, "30 mm", "3 m")] | None = None
    width: Annotated[float, quantity(LENGTH, "5 mm", "3 m")] | None = None
    attack_angle: Annotated[float, quantity(ANGLE, "14 deg", "30 deg")] | None = None
    entry_arc: Annotated[float, quantity(ANGLE, "45 deg", "120 deg")] | None = None
    diameter_ratio: Annotated[float, number(0.55, 0.8)] | None = None
    blade_thickness: Annotated[float, quantity(LENGTH, "0.6 mm", "50 mm")] | None = None
    running_clearance: Annotated[float, quantity(LENGTH, "0.3 mm", "10 mm")] | None = None
    middle_discs: Annotated[int, number(0, 200)] | None = None
    stem_thickness: Annotated[float, quantity(LENGTH, "2 mm", "500 mm")] | None = None
    imposed: Annotated[Literal["head", "flow"], ANY_CASE] | None = None
    hub_ratio: Annotated[float, number(0.2, 0.85)] | None = None
    twist: Annotated[float, quantity(ANGLE, "-60 deg", "60 deg")] | None = None
    included_angle: Annotated[float, quantity(ANGLE, "30 deg", "170 deg")] | None = None
    blade_depth: Annotated[float, quantity(LENGTH, "5 mm", "1.5 m")] | None = None
    speed_ratio: Annotated[float, number(0.1, 0.7)] | None = None
    jet_angle: Annotated[float, quantity(ANGLE, "15 deg", "30 deg")] | None = None
    cup_width: Annotated[float, quantity(LENGTH, "8 mm", "1 m")] | None = None
    cup_length: Annotated[float, quantity(LENGTH, "8 mm", "2 m")] | None = None
    cup_depth: Annotated[float, quantity(LENGTH, "1 mm", "0.5 m")] | None = None


class Bucket(Table):
    """The Pelton bucket's shape. Each ratio is in jet diameters; the defaults are from a search."""

    width_ratio: Annotated[float, number(2.6, 4.2)] = 3.69
    length_ratio: Annotated[float, number(2.4, 3.8)] = 3.33
    depth_ratio: Annotated[float, number(0.7, 1.2)] = 1.06
    tip_ratio: Annotated[float, number(0.7, 1.6)] = 1.47
    splitter_drop: Annotated[float, number(0.2, 0.55)] = 0.54
    notch_width_ratio: Annotated[float, number(1.05, 1.5)] = 1.19
    splitter_angle: Annotated[float, quantity(ANGLE, "10 deg", "50 deg")] = radians(16)
    exit_angle: Annotated[float, quantity(ANGLE, "5 deg", "25 deg")] | None = None
    tilt: Annotated[float, quantity(ANGLE, "-15 deg", "20 deg")] = radians(-6)
    wall_thickness: Annotated[float, quantity(LENGTH, "0.8 mm", "40 mm")] | None = None


class Design(Table):
    """A whole design file."""

    format_version: Literal[1] = 1
    name: Annotated[StrictStr, Field(max_length=200)] = "Turbine"
    survey: Annotated[tuple[Survey, ...], Field(min_length=1, max_length=50)] | None = None
    record: Record | None = None
    rain: Rain | None = None
    site: Site = Site()
    tanks: Annotated[tuple[Tank, ...], Field(min_length=1, max_length=12)] | None = None
    penstock: Penstock | None = None
    pump: Pump | None = None
    nozzle: Nozzle = Nozzle()
    turbine: Turbine | None = None
    bucket: Bucket = Bucket()
    drive: Drive | None = None
    generator: Generator | None = None
    battery: Battery | None = None
    load: Load | None = None
    material_choice: MaterialChoice | None = None
    printer: Printer = Printer()
    kit: Kit = Kit()
    mount: Mount = Mount()
    prices: Prices = Prices()
    rig: Rig | None = None
    losses: Losses | None = None
    study: Study | None = None

    def changed(self, table: str, **values: object) -> Self:
        """A copy with some keys of one table replaced by SI values, which are not checked."""
        current = getattr(self, table) or Turbine()
        return self.model_copy(update={table: current.model_copy(update=values)})

    @model_validator(mode="after")
    def _has_only_keys_of_its_type(self) -> Self:
        kind, shape = (self.turbine or Turbine()).type, self.nozzle.type
        if shape != "conical" and not KEYS_BY_TYPE[kind] >= _ROUND_JETS:
            raise ValueError(
                f'nozzle.type does not apply to turbine.type = "{kind}". Leave it out.'
            )
        for owner, chosen, keys in (
            ("turbine.type", kind, KEYS_BY_TYPE),
            ("nozzle.type", shape, KEYS_BY_NOZZLE),
            ("nozzle.joint", self.nozzle.joint or "socket", KEYS_BY_JOINT),
        ):
            for key in sorted(set().union(*keys.values()) - keys[chosen]):
                if self._gives(key):
                    raise ValueError(f'{key} does not apply to {owner} = "{chosen}". Leave it out.')
        return self

    @model_validator(mode="after")
    def _has_one_source_of_head(self) -> Self:
        site, methods = self.site, {survey.method for survey in self.survey or ()}
        has_head = bool(site.gross_head or site.net_head)
        if not (has_head or self.tanks or methods & {"level", "gauge", "waterfall"}):
            raise ValueError('[site] needs site.gross_head or site.net_head, such as "13 m".')
        if self.tanks and has_head:
            raise ValueError("[[tanks]] have their own heads. Leave the head out of [site].")
        if self.tanks and not any(tank.open for tank in self.tanks):
            raise ValueError("[[tanks]] are all shut. Open one.")
        if site.head_loss is not None and (self.penstock or self.tanks):
            raise ValueError("site.head_loss stands in for the pipes. Keep it or them.")
        if self.rain and not self.tanks:
            if self.penstock is None or site.net_head or not self.penstock.last_diameter:
                raise ValueError(
                    "[rain] fills [[tanks]], or else a [penstock] of a given bore under "
                    "site.gross_head. Give one of them."
                )
            length = self.penstock.length or sum(s.length for s in self.penstock.segments or ())
            if length < 0.99 * (site.gross_head or 0):
                raise ValueError("penstock.length is less than the site.gross_head that it holds.")
        return self

    @model_validator(mode="after")
    def _has_a_whole_power_train(self) -> Self:
        generator, battery = self.generator, self.battery
        if self.is_nozzle_alone and (self.drive or generator or self.load):
            raise ValueError("[drive], [generator] and [load] need a [turbine].")
        if battery is not None and generator is None:
            raise ValueError("[battery] needs a [generator].")
        is_wound = generator is not None and generator.has_rectifier
        if self.load and self.load.resistance and (battery or not is_wound):
            raise ValueError(
                "load.resistance needs a permanent-magnet or stepper generator, and no [battery]."
            )
        if self.drive and self.drive.type != "direct" and self.mount.describes_a_face:
            raise ValueError("[mount] is in line with the shaft, so it needs a direct [drive].")
        return self

    @property
    def is_nozzle_alone(self) -> bool:
        """A design with a [nozzle] and no [turbine] or [bucket] has no runner."""
        tables = self.model_fields_set
        return self.turbine is None and "nozzle" in tables and "bucket" not in tables

    def _gives(self, key: str) -> bool:
        table, _, name = key.partition(".")
        return table in self.model_fields_set and (
            not name or getattr(getattr(self, table), name, None) is not None
        )
