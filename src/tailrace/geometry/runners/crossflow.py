"""The printed cross-flow runner: blades between discs, on a shaft with a flat."""

from collections.abc import Iterable

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.core.collar import shaft_shape
from tailrace.geometry.core.solids import in_mm
from tailrace.sizing.runners.crossflow.casing import Casing
from tailrace.sizing.runners.crossflow.section import Section
from tailrace.standards.hardware import ShaftEnd

_RIM = 0.02  # mm by which a disc passes the blades' edges, so that they never merely touch it
_CAP_SIDES = 12


def runner(casing: Casing) -> cq.Shape:
    """Open at the top, so that it prints standing with no supports inside. The cap closes it."""
    section = casing.turbine.section
    half, wall = casing.blade_length / MM / 2, casing.wall / MM

    def disc(z: float, thickness: float) -> cq.Workplane:
        return cq.Workplane(origin=(0, 0, z)).circle(section.radius / MM + _RIM).extrude(thickness)

    opening = (
        cq.Workplane().polygon(_CAP_SIDES, _cap_diameter(casing)).extrude(half + wall, both=True)
    )
    middle = casing.middle_disc_thickness / MM
    span = (2 * half + middle) / (casing.middle_discs + 1)
    rings = [disc(-half + n * span - middle, middle) for n in range(1, casing.middle_discs + 1)]
    discs = [each.cut(opening) for each in (*rings, disc(half, wall))]
    discs.append(disc(-half - wall, wall).cut(_shaft_hole(casing)))
    ring = blades(section, range(section.blade_count), -half - wall / 2, half + wall / 2)
    return ring.findSolid().fuse(*(d.findSolid() for d in discs))


def blades(section: Section, indices: Iterable[int], low: float, high: float) -> cq.Workplane:
    """Between two levels in mm."""
    drawn = cq.Workplane(origin=(0, 0, low))
    for index in indices:
        p = in_mm(section.blade(index))
        drawn = drawn.moveTo(*p[0]).lineTo(*p[1]).threePointArc(p[2], p[3]).lineTo(*p[4])
        drawn = drawn.lineTo(*p[5]).threePointArc(p[6], p[7]).close()
    return drawn.extrude(high - low)


def cap(casing: Casing) -> cq.Shape:
    """The middle of the top disc. Its corners take the torque, and glue holds it in."""
    top = cq.Workplane(origin=(0, 0, casing.blade_length / MM / 2))
    plug = top.polygon(_CAP_SIDES, _cap_diameter(casing) - casing.clearance / MM)
    return plug.extrude(casing.wall / MM).cut(_shaft_hole(casing)).findSolid()


def _cap_diameter(casing: Casing) -> float:
    return 2 * casing.turbine.section.inner_radius / MM - 1


def _shaft_hole(casing: Casing) -> cq.Workplane:
    shaft, reach = ShaftEnd.flatted(casing.bearing.bore), casing.half_width / MM
    return shaft_shape(shaft, casing.clearance, -reach, reach)
