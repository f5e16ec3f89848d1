"""A stream wheel's spout: a flange, a rounded mouth, and a straight end as large as the stream."""

import math

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.nozzle import FLANGE_HOLE, WHEEL_GAP
from tailrace.geometry.solids import Part, laid_on_bed, sound_solid, turned
from tailrace.sizing.stream_wheel import Sheet
from tailrace.sizing.wheel import Wheel

_KEYS = "turbine.width or site.flow"
_FACETS = 8
_HOLE_INSET = 7 * MM


def spout_part(sheet: Sheet, wheel: Wheel) -> Part:
    """It points along +x under the shaft, and its flange clears the wheel."""
    solid = sound_solid("spout", _KEYS, lambda: _spout(sheet))
    reach, top = wheel.outer_radius + WHEEL_GAP, wheel.pitch_radius - sheet.diameter / 2
    standoff = max(
        math.sqrt(reach**2 - max(top - height, 0.0) ** 2) - setback
        for height, setback in ((sheet.wall + sheet.flare, 0.0), (sheet.flange, sheet.diameter))
    )
    place = cq.Location(cq.Vector(-standoff / MM, -wheel.pitch_radius / MM, 0))
    return laid_on_bed("spout", _KEYS, solid, turned((0, 1, 0), -90), [place])


def _spout(sheet: Sheet) -> cq.Shape:
    start, flare = -sheet.length, sheet.flare

    def rectangle(x: float, margin: float, is_guide: bool = False) -> cq.Workplane:
        high, wide = ((side + 2 * margin) / MM for side in (sheet.diameter, sheet.width))
        return cq.Workplane("YZ", origin=(x / MM, 0, 0)).rect(high, wide, forConstruction=is_guide)

    def duct(margin: float) -> cq.Shape:
        angles = (math.pi / 2 * step / _FACETS for step in range(_FACETS + 1))
        stations = [(start + flare * (1 - math.cos(a)), flare * (1 - math.sin(a))) for a in angles]
        # The outside stands off along the flow too, or the wall would thin at the mouth.
        wires = [rectangle(x + margin, m + margin) for x, m in stations] + [rectangle(0, margin)]
        return cq.Solid.makeLoft([wire.ctx.pendingWires[0] for wire in wires], ruled=True)

    flange = rectangle(start, sheet.flange).extrude(sheet.wall / MM)
    holes = rectangle(start, sheet.flange - _HOLE_INSET, is_guide=True).vertices()
    flange = flange.cut(holes.circle(FLANGE_HOLE / 2).extrude(sheet.wall / MM))
    return flange.findSolid().fuse(duct(sheet.wall)).cut(duct(0.0))
