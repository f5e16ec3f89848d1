"""The printed cross-flow runner: blades between discs, on a shaft with a flat."""

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.solids import flatted_shaft
from tailrace.sizing.crossflow_casing import Casing

_RIM = 0.02  # mm by which a disc passes the blades' edges, so that they never merely touch it
_CAP_SIDES = 12


def runner(casing: Casing) -> cq.Shape:
    """Open at the top, so that it prints standing with no supports inside. The cap closes it."""
    section = casing.turbine.section
    half, wall = casing.blade_length / MM / 2, casing.wall / MM
    blades = cq.Workplane(origin=(0, 0, -half - wall / 2))
    for index in range(section.blade_count):
        p = [(x / MM, y / MM) for x, y in section.blade(index)]
        blades = blades.moveTo(*p[0]).lineTo(*p[1]).threePointArc(p[2], p[3]).lineTo(*p[4])
        blades = blades.lineTo(*p[5]).threePointArc(p[6], p[7]).close()

    def disc(z: float, thickness: float) -> cq.Workplane:
        return cq.Workplane(origin=(0, 0, z)).circle(section.radius / MM + _RIM).extrude(thickness)

    opening = (
        cq.Workplane().polygon(_CAP_SIDES, _cap_diameter(casing)).extrude(half + wall, both=True)
    )
    middle = casing.middle_disc_thickness / MM
    span = (2 * half + middle) / (casing.middle_discs + 1)
    rings = [disc(-half + n * span - middle, middle) for n in range(1, casing.middle_discs + 1)]
    discs = [ring.cut(opening) for ring in (*rings, disc(half, wall))]
    discs.append(disc(-half - wall, wall).cut(_shaft_hole(casing)))
    return blades.extrude(2 * half + wall).findSolid().fuse(*(d.findSolid() for d in discs))


def cap(casing: Casing) -> cq.Shape:
    """The middle of the top disc. Its corners take the torque, and glue holds it in."""
    top = cq.Workplane(origin=(0, 0, casing.blade_length / MM / 2))
    plug = top.polygon(_CAP_SIDES, _cap_diameter(casing) - casing.clearance / MM)
    return plug.extrude(casing.wall / MM).cut(_shaft_hole(casing)).findSolid()


def _cap_diameter(casing: Casing) -> float:
    return 2 * casing.turbine.section.inner_radius / MM - 1


def _shaft_hole(casing: Casing) -> cq.Workplane:
    return flatted_shaft(casing.turbine.section.shaft_diameter, casing.clearance, casing.half_width)
