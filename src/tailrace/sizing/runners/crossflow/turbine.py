"""A cross-flow turbine's diameter, speed and width, for a site."""

import math
from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError, Notice
from tailrace.sizing.mechanical.shaft import shaft_for
from tailrace.sizing.runners.crossflow.section import Section
from tailrace.sizing.water.supply import Supply, spouting_velocity, supply_at_flow, supply_through

ASSUMED_EFFICIENCY = 0.75  # 70 to 85 % is usual (Adhikari and Wood 2018)
_VELOCITY_COEFFICIENT = 0.98
_ATTACK_ANGLE, _ENTRY_ARC = math.radians(16), math.radians(90)
_DIAMETER_RATIO, _BLADE_COUNT = 0.68, 35
# Width over outer diameter. The first is best; a wider runner is smaller, for a smaller printer.
WIDTH_RATIOS = (1 / 3, 0.5, 0.7, 1.0, 1.4, 2.0)
_USUAL_WIDTH_RATIOS = (0.25, 3.0)
_HIGHEST_USUAL_HEAD = 10.0
_SMALLEST_FREE_DIAMETER, _DIAMETERS = 70 * MM, (30 * MM, 1.0)
_NARROWEST = 5 * MM
_THINNEST_BLADE, _BLADE_RATIO = 1.2 * MM, 0.01
_LEAST_CLEARANCE, _CLEARANCE_RATIO = 0.5 * MM, 0.005
_THINNEST_SHAFT, _THICKEST_SHAFT_RATIO = 8 * MM, 0.5  # of the inner diameter
_USUAL_SPEED_RATIOS = (0.42, 0.62)


@dataclass(frozen=True)
class Crossflow:
    """Lengths are in m and the speed in rad/s. `width` is what the water sees."""

    section: Section
    supply: Supply
    speed: float
    width: float
    velocity_coefficient: float
    discharge_coefficient: float

    @property
    def velocity(self) -> float:
        """V = Cv·√(2gH), for which the runner is laid out."""
        return self.velocity_coefficient * spouting_velocity(self.supply.net_head)

    @property
    def speed_ratio(self) -> float:
        """The rim's speed over the water's tangential speed. The method sets it to one half."""
        tangential = self.velocity * math.cos(self.section.attack_angle)
        return self.speed * self.section.radius / tangential

    def formula_torque(self, speed: float) -> float:
        """In N·m, with the usual efficiency."""
        return self.torque(speed, ASSUMED_EFFICIENCY)

    def torque(self, speed: float, best_efficiency: float) -> float:
        """In N·m. At a steady flow it falls in a line, to zero at twice the best speed."""
        best_speed = self.speed / (2 * self.speed_ratio)
        return best_efficiency * self.supply.power / best_speed * max(2 - speed / best_speed, 0.0)


def size_crossflow(
    design: Design, turbine: Turbine, computed: float | None, width_ratio: float
) -> Crossflow:
    """D1 = V·cos α/ω and B = Q/(V·S0). A discharge coefficient from CFD takes Cv's place in B."""
    velocity_coefficient = design.nozzle.velocity_coefficient or _VELOCITY_COEFFICIENT
    discharge = design.nozzle.discharge_coefficient or computed or velocity_coefficient
    attack, arc = turbine.attack_angle or _ATTACK_ANGLE, turbine.entry_arc or _ENTRY_ARC
    throat_per_diameter = arc * math.sin(attack) / 2

    if turbine.width is not None and turbine.outer_diameter is not None:
        area = turbine.width * turbine.outer_diameter * throat_per_diameter
        supply = supply_through(design, discharge * area)
    elif design.site.flow is None:
        raise InputError("site.flow is missing. Give it, or turbine.width and outer_diameter.")
    else:
        supply = supply_at_flow(design, design.site.flow)
    ideal = spouting_velocity(supply.net_head)
    tangential = velocity_coefficient * ideal * math.cos(attack)
    width_by_diameter = supply.flow / (ideal * throat_per_diameter)  # B·D1, were Cd one

    if turbine.outer_diameter is not None:
        diameter = turbine.outer_diameter
    elif turbine.speed is not None:
        diameter = tangential / turbine.speed
    elif turbine.width is not None:
        diameter = width_by_diameter / discharge / turbine.width
    else:
        free = math.sqrt(width_by_diameter / velocity_coefficient / width_ratio)
        diameter = math.ceil(max(free, _SMALLEST_FREE_DIAMETER) / MM) * MM
    width = turbine.width or width_by_diameter / discharge / diameter
    _check_size(turbine, diameter, width)
    if turbine.width is not None:
        supply = supply_through(design, discharge * width * diameter * throat_per_diameter)

    stall_torque = 2 * supply.power * diameter / tangential * ASSUMED_EFFICIENCY
    section = Section(
        outer_diameter=diameter,
        diameter_ratio=turbine.diameter_ratio or _DIAMETER_RATIO,
        attack_angle=attack,
        entry_arc=arc,
        blade_count=turbine.blade_count or _BLADE_COUNT,
        blade_thickness=turbine.blade_thickness or max(_THINNEST_BLADE, _BLADE_RATIO * diameter),
        running_clearance=turbine.running_clearance
        or max(_LEAST_CLEARANCE, _CLEARANCE_RATIO * diameter),
        shaft_diameter=shaft_for(design, turbine, stall_torque, _THINNEST_SHAFT),
    )
    _check_section(section)
    speed = turbine.speed or tangential / diameter
    sized = Crossflow(section, supply, speed, width, velocity_coefficient, discharge)
    # An imposed flow goes through whatever the speed, and gravity may still drive the runner.
    if sized.speed_ratio > (1.5 if turbine.imposed == "flow" else 0.9):
        raise InputError("turbine.speed is at runaway for this turbine.outer_diameter. Lower one.")
    return sized


def crossflow_notices(turbine: Crossflow) -> list[Notice]:
    """Warnings where the turbine leaves a rule of thumb."""
    notices, section = [], turbine.section
    ratio = turbine.width / section.outer_diameter
    if not _USUAL_WIDTH_RATIOS[0] <= ratio <= _USUAL_WIDTH_RATIOS[1]:
        cost = "Leaks and drag at its ends will take much" if ratio < 1 else "Its shaft may bend"
        message = f"The runner is {ratio:.2f} diameters wide. {cost}, which no figure here counts."
        notices.append(Notice("width_ratio", message))
    if turbine.supply.net_head > _HIGHEST_USUAL_HEAD:
        message = (
            f"Over {_HIGHEST_USUAL_HEAD:g} m of head, the unsealed casing leaks more than any "
            "figure here counts. A Pelton or Turgo is the usual choice."
        )
        notices.append(Notice("casing_pressure", message))
    if not _USUAL_SPEED_RATIOS[0] <= turbine.speed_ratio <= _USUAL_SPEED_RATIOS[1]:
        message = (
            f"The rim moves at {turbine.speed_ratio:.2f} of the water's tangential speed; about "
            "0.5 is best. Leave turbine.speed or turbine.outer_diameter out to get that."
        )
        notices.append(Notice("speed_ratio", message))
    return notices


def _check_size(turbine: Turbine, diameter: float, width: float) -> None:
    given = [key for key in ("outer_diameter", "speed", "width") if getattr(turbine, key)]
    key = f"turbine.{given[0]}" if given else "site.flow"
    if not _DIAMETERS[0] <= diameter * (1 + 1e-9) <= _DIAMETERS[1] * (1 + 1e-8):
        raise InputError(
            f"{key} makes a runner {diameter / MM:.0f} mm across. It must be from "
            f"{_DIAMETERS[0] / MM:g} to {_DIAMETERS[1] / MM:g} mm."
        )
    if width < _NARROWEST * (1 - 1e-9):
        raise InputError(
            f"{key} makes a runner only {width / MM:.1f} mm wide; {_NARROWEST / MM:g} mm is the "
            'least. With so little water, use turbine.type = "pelton".'
        )


def _check_section(section: Section) -> None:
    thickness = section.blade_thickness
    if section.narrowest_passage < 0.75 * thickness:
        raise InputError(
            f"{section.blade_count} blades of {thickness / MM:.2g} mm would touch, or nearly, on a "
            f"runner of {section.outer_diameter / MM:.0f} mm. Lower turbine.blade_count or "
            "turbine.blade_thickness."
        )
    if section.blade_radius * section.blade_arc < 4 * thickness:
        raise InputError(
            "The blades would be under four thicknesses long. Lower turbine.blade_thickness or "
            "turbine.diameter_ratio."
        )
    if section.shaft_diameter > _THICKEST_SHAFT_RATIO * 2 * section.inner_radius:
        raise InputError(
            f"A shaft of {section.shaft_diameter / MM:g} mm fills the runner, which is "
            f"{2 * section.inner_radius / MM:.0f} mm across inside. Lower turbine.shaft_diameter, "
            "or raise turbine.outer_diameter."
        )
    if section.running_clearance > 0.05 * section.radius:
        raise InputError("turbine.running_clearance is over 5 % of the runner's radius. Lower it.")
