"""The printed nozzle. Its bore is the wall that the nozzle case meshes."""

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.solids import Part, laid_on_bed, sound_solid, turned
from tailrace.sizing.nozzle_body import NozzleBody

_KEYS = "nozzle.exit_diameter, nozzle.length or nozzle.cone_angle"
_FLANGE_HOLE = 5.5  # mm, for M5


def nozzle_part(body: NozzleBody, places: list[cq.Location]) -> Part:
    """Each place holds a nozzle that is drawn with its exit at the origin, pointing along +x."""
    solid = sound_solid("nozzle", _KEYS, lambda: _nozzle(body))
    return laid_on_bed("nozzle", _KEYS, solid, turned((0, 1, 0), -90), places)


def lone_nozzles(body: NozzleBody, count: int) -> Part:
    """Nozzles with no wheel to aim at, side by side."""
    spacing = 1.2 * body.size[0] / MM
    return nozzle_part(body, [cq.Location(cq.Vector(0, n * spacing, 0)) for n in range(count)])


def _nozzle(body: NozzleBody) -> cq.Shape:
    outline = [(x / MM, radius / MM) for x, radius in body.outline()]
    nozzle = cq.Workplane().polyline(outline).close().revolve(360, (0, 0, 0), (1, 0, 0))
    if body.pipe_outer_diameter is None:
        holes = cq.Workplane("YZ").polarArray(body.flange_bolt_radius / MM, 45, 360, 4)
        nozzle = nozzle.cut(holes.circle(_FLANGE_HOLE / 2).extrude(-2 * body.cone.length / MM))
    return nozzle.findSolid()
