"""A wheel in a free jet as a kit: its nozzles in their holders, its housing and its shaft."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Generic, TypeVar

from tailrace.errors import InputError, Notice
from tailrace.sizing.mechanical.coupling import grip_notices, size_coupling
from tailrace.sizing.mechanical.housing import SEAT_LIP, WITHOUT, Housing, Room, Span, size_housing
from tailrace.sizing.mechanical.port import Aim, Port
from tailrace.sizing.mechanical.shaft import Duty, Shaft, bearing_for
from tailrace.sizing.mechanical.strength import Stress, runner_material
from tailrace.sizing.power.drive import size_drive
from tailrace.sizing.runners.torque_curve import TorqueCurve
from tailrace.sizing.runners.wheel import Wheel, jet_angles
from tailrace.standards.hardware import ShaftEnd
from tailrace.workflows.plants.plant import Plant

if TYPE_CHECKING:
    from cadquery import Location, Shape

    from tailrace.cases.stress import Clamp
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.geometry.core.solids import Part

Runner = TypeVar("Runner", bound=Wheel)


@dataclass(frozen=True)
class HousedPlant(Plant, ABC, Generic[Runner]):
    """The kit follows the formula's torque, so that a resolved design gives the same parts."""

    runner: Runner
    curve: TorqueCurve

    @abstractmethod
    def wheel(self) -> "Assembly":
        """The runner's solids and fasteners."""

    @abstractmethod
    def held_blade(self) -> "tuple[str, Shape, Clamp]":
        """The name of one blade's part, its solid at the angle zero, and where it is held."""

    @abstractmethod
    def room(self) -> Room:
        """What the runner needs inside a housing."""

    @abstractmethod
    def hub(self) -> tuple[str, Span, float]:
        """The part that grips the shaft, its two faces, and the whole runner's volume in m³."""

    @abstractmethod
    def runner_stresses(self) -> list[Stress]:
        """Those in its blades."""

    @abstractmethod
    def port(self) -> Port:
        """What a holder grips."""

    @abstractmethod
    def closest_aim(self) -> Aim:
        """Where the first nozzle stands if no housing is in its way."""

    @abstractmethod
    def nozzles(self, places: "list[Location]") -> "list[Part]":
        """The solids that make the jets."""

    def design_point(self) -> tuple[float, float]:
        """Its speed in rad/s, and the formula's torque in N·m."""
        return self.runner.speed, self.runner.torque(self.curve.jets, self.runner.speed)

    def duty(self) -> Duty:
        """The jets' forces are taken as if all acted one way."""
        runner, jets = self.runner, self.curve.jets
        torque, stall = runner.torque(jets, runner.speed), runner.torque(jets, 0.0)
        mass = self.hub()[2] * runner_material(self.design).density
        radius = runner.pitch_radius
        pull = size_drive(self.design, runner.speed, torque).total_force_n or 0.0
        return Duty(runner.speed, torque, stall, torque / radius, stall / radius, mass, pull=pull)

    @cached_property
    def housing(self) -> Housing | None:
        """None if the design wants none. Raises InputError where none can be drawn."""
        design, jets, duty = self.design, self.curve.jets, self.duty()
        if not design.kit.housing:
            return None
        try:
            bearing = bearing_for(design, self.runner.shaft_diameter)
        except InputError as refusal:
            raise InputError(f"{refusal} {WITHOUT}") from None
        sketch = Housing(
            radius=0.0,
            levels=(0.0, 0.0),
            floor=None if self.runner.is_upright(jets.count) else 0.0,
            port=self.port(),
            aim=self.closest_aim(),
            jets=jets.count,
            bearing=bearing,
            coupling=size_coupling(design, bearing.bore, (duty.torque, duty.stall_torque)),
            printer=design.printer,
        )
        return size_housing(sketch, self.room(), jets.supply.flow)

    def shaft(self) -> Shaft | None:
        """Its bearings lie outside the housing's plates."""
        if (housing := self.housing) is None:
            return None
        back, front = housing.levels[0] - housing.plate, housing.levels[1] + housing.plate
        seat = housing.bearing.width + SEAT_LIP
        return Shaft(
            housing.bearing,
            runner=self.hub()[1],
            bearings=(back, front),
            seats=(back - seat, front + seat),
            coupling=housing.coupling,
            is_upright=housing.floor is None,
            duty=self.duty(),
        )

    def grip_notices(self) -> list[Notice]:
        """Warns where the shaft would work loose in the runner."""
        name, (back, front), _ = self.hub()
        grip = ShaftEnd.flatted(self.runner.shaft_diameter), front - back
        material = runner_material(self.design)
        return grip_notices(self.design, name, material, [grip], self.duty().torque)

    def assembly(self) -> "Assembly":
        """The solids to print and the pieces to buy, in their places."""
        from tailrace.geometry.core.hardware import Assembly
        from tailrace.geometry.kit.coupon import coupon
        from tailrace.geometry.kit.drive_end import shaft_assembly
        from tailrace.geometry.kit.housing import housing_assembly
        from tailrace.geometry.nozzle.round_nozzle import nozzle_places

        housing, shaft, count = self.housing, self.shaft(), self.curve.jets.count
        aim = housing.aim if housing else self.closest_aim()
        places = nozzle_places(aim, jet_angles(count, self.runner.is_upright(count)))
        nozzles = self.nozzles(places)
        kit = self.wheel() + Assembly(nozzles)
        if housing and shaft:
            kit += housing_assembly(housing, shaft, places, nozzles[0].name)
            kit += shaft_assembly(shaft, self.design.printer.clearance)
        return kit + Assembly([coupon()])
