"""The tables from the shaft onwards: drive, generator, battery and load."""

from typing import Annotated, Self

from pydantic import Field, StrictStr, model_validator

from tailrace.design.fields import Table, number, one_of, quantity
from tailrace.reading import units
from tailrace.reading.units import CURRENT, HOURS, LENGTH, POWER, RESISTANCE, TORQUE, VOLTAGE

Efficiency = Annotated[float, number(0.05, 1)]
Power = Annotated[float, quantity(POWER, "0.001 W", "10000 kW")]
Torque = Annotated[float, quantity(TORQUE, "0 N*m", "10000 N*m")]
Current = Annotated[float, quantity(CURRENT, "0.1 mA", "5000 A")]
Voltage = Annotated[float, quantity(VOLTAGE, "0.5 V", "1000 V")]
Drop = Annotated[float, quantity(VOLTAGE, "0 V", "50 V")]
Resistance = Annotated[float, quantity(RESISTANCE, "0.001 ohm", "1000000 ohm")]
Teeth = Annotated[int, number(12, 400)]

_GRID = {"poles", "frequency", "efficiency", "voltage"}
_WINDINGS = {"speed", "resistance", "inductance", "rated_current", "diode_drop"}
_WINDINGS |= {"drag_torque", "starting_torque"}
# The keys that each type takes, and those of them that it needs.
_GENERATOR_KEYS = {
    "generic": ({"speed", "efficiency", "voltage", "starting_torque"}, set()),
    "synchronous": (_GRID, {"poles"}),
    "induction": (_GRID | {"slip"}, {"poles"}),
    "permanent-magnet": (_WINDINGS | {"kv", "voltage_constant", "poles"}, {"resistance"}),
    "stepper": (
        _WINDINGS | {"holding_torque", "steps_per_turn"},
        {"holding_torque", "rated_current", "resistance"},
    ),
}
_DRIVE_KEYS = {
    "direct": set(),
    "belt": {"ratio", "efficiency", "pulley_diameter"},
    "gears": {"ratio", "efficiency", "teeth", "module"},
}


class Drive(Table):
    """The [drive] table: a direct coupling, a belt or gears between turbine and generator.

    `ratio` is the generator's speed over the turbine's. `teeth` has the turbine's first.
    """

    type: Annotated[str, one_of(_DRIVE_KEYS)] = "direct"
    ratio: Annotated[float, number(0.1, 12)] | None = None
    efficiency: Efficiency | None = None
    pulley_diameter: Annotated[float, quantity(LENGTH, "10 mm", "1 m")] | None = None
    teeth: Annotated[tuple[Teeth, ...], Field(min_length=2, max_length=2)] | None = None
    module: Annotated[float, quantity(LENGTH, "0.3 mm", "20 mm")] | None = None

    @model_validator(mode="after")
    def _has_keys_of_its_type(self) -> Self:
        self.check_keys("drive", "type", _DRIVE_KEYS[self.type], set())
        if self.teeth and self.ratio:
            raise ValueError("has both drive.teeth and drive.ratio. Keep one of them.")
        return self


class Generator(Table):
    """The [generator] table: its type, and its constants as a data sheet gives them."""

    type: Annotated[str, one_of(_GENERATOR_KEYS)] = "generic"
    speed: Annotated[float, quantity(units.ROTATION, "5 rpm", "30000 rpm")] | None = None
    efficiency: Efficiency | None = None
    voltage: Voltage | None = None
    poles: Annotated[int, number(2, 200)] | None = None
    frequency: Annotated[float, quantity(units.FREQUENCY, "10 Hz", "400 Hz")] | None = None
    slip: Annotated[float, number(0.001, 0.2)] | None = None
    kv: Annotated[float, quantity(units.KV, "0.1 rpm/V", "20000 rpm/V")] | None = None
    voltage_constant: (
        Annotated[float, quantity(units.VOLTAGE_CONSTANT, "0.00005 V/rpm", "10 V/rpm")] | None
    ) = None
    holding_torque: Annotated[float, quantity(TORQUE, "0.001 N*m", "100 N*m")] | None = None
    rated_current: Current | None = None
    steps_per_turn: Annotated[int, number(8, 1000)] | None = None
    resistance: Resistance | None = None
    inductance: Annotated[float, quantity(units.INDUCTANCE, "0 mH", "10000 mH")] | None = None
    drag_torque: Torque | None = None
    starting_torque: Torque | None = None
    diode_drop: Drop | None = None

    @property
    def has_rectifier(self) -> bool:
        """Whether the generator is modelled from its windings, feeding a rectifier."""
        return self.resistance is not None

    @model_validator(mode="after")
    def _has_keys_of_its_type(self) -> Self:
        self.check_keys("generator", "type", *_GENERATOR_KEYS[self.type])
        if self.poles is not None and self.poles % 2:
            raise ValueError("has an odd number of generator.poles. Count north and south ones.")
        if self.type == "permanent-magnet":
            if (self.kv is None) == (self.voltage_constant is None):
                raise ValueError("needs generator.kv or generator.voltage_constant, and not both.")
            if self.inductance and self.poles is None:
                raise ValueError("needs generator.poles, to use generator.inductance.")
        return self


class Battery(Table):
    """The [battery] table: the battery, and the regulator that charges it."""

    voltage: Voltage
    capacity: Annotated[float, quantity(units.CHARGE, "1 mAh", "100000 Ah")]
    regulator: Annotated[str, one_of(("none", "linear", "mppt"))] = "none"
    charge_current: Current | None = None
    dropout: Drop = 2.0
    regulator_efficiency: Efficiency = 0.95

    @property
    def charge_limit(self) -> float:
        """The greatest charging current in A: as given, or else C/10."""
        return self.charge_current or self.capacity / 36_000


class Appliance(Table):
    """One kind of appliance in the load. `hours` is how long it runs each day, held in s."""

    name: Annotated[StrictStr, Field(max_length=60)]
    power: Power
    count: Annotated[int, number(1, 10_000)] = 1
    hours: Annotated[float, quantity(HOURS, "1 s", "24 h")] = 86_400.0


class Load(Table):
    """The [load] table: a steady `power`, or `appliances` in each of the `houses`."""

    power: Power | None = None
    appliances: Annotated[tuple[Appliance, ...], Field(min_length=1, max_length=200)] | None = None
    houses: Annotated[int, number(1, 10_000)] = 1
    resistance: Resistance | None = None

    @model_validator(mode="after")
    def _asks_for_one_thing(self) -> Self:
        if self.power and self.appliances:
            raise ValueError("has both load.power and load.appliances. Keep one of them.")
        return self
