"""The hub disc, and the stems by which buckets and cups are bolted to it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cadquery as cq

from tailrace.constants import MM
from tailrace.geometry.solids import Part, laid_on_bed, sound_solid, turned
from tailrace.sizing.hub import Hub

_KEYS = "turbine.shaft_diameter, turbine.blade_count or turbine.pitch_diameter"

Point = tuple[float, float]


@dataclass(frozen=True)
class Stems:
    """`count` stems in the plane z = 0. The first points to the shaft from `angle` rad past -y."""

    hub: Hub
    count: int
    angle: float

    def first(self, width: float, inside_bowl: Sequence[Point]) -> cq.Shape:
        """With its peg and bolt hole. It ends at the given points in mm, the leading one first."""
        hub = self.hub
        widest = max(width, hub.bolt.nut_corners + 1 * MM)
        end, rim = (
            min(hub.stem_room(radius, self.count), widest) / 2
            for radius in (hub.stem_end_radius, hub.radius)
        )
        outline = [
            self._at(hub.stem_end_radius, -end),
            self._at(hub.stem_end_radius, end),
            self._at(hub.radius, rim),
            *inside_bowl,
            self._at(hub.radius, -rim),
        ]
        half, bolt = hub.stem_thickness / MM / 2, hub.bolt.diameter / MM
        stem = cq.Workplane().polyline(outline).close().extrude(half, both=True)
        peg = cq.Workplane().center(*self._at(hub.peg_radius)).circle(bolt / 2)
        hole = cq.Workplane().center(*self._at(hub.bolt_radius))
        hole = hole.circle(bolt / 2 + hub.clearance / MM).extrude(2 * half, both=True)
        return stem.union(peg.extrude(-half - 0.75 * hub.thickness / MM)).cut(hole).findSolid()

    def hub_part(self) -> Part:
        """The disc that they lie on."""
        solid = sound_solid("hub", _KEYS, self._disc)
        return laid_on_bed("hub", _KEYS, solid, turned((1, 0, 0), 180), [cq.Location()])

    def _at(self, radius: float, aside: float = 0.0) -> Point:
        sine, cosine = math.sin(self.angle), math.cos(self.angle)
        return (radius * sine + aside * cosine) / MM, (aside * sine - radius * cosine) / MM

    def _disc(self) -> cq.Shape:
        hub = self.hub
        face, clearance = -hub.stem_thickness / MM / 2, hub.clearance / MM
        thickness, boss_length = hub.thickness / MM, hub.boss_length / MM
        top, through = cq.Workplane(origin=(0, 0, face)), -thickness - boss_length
        body = top.circle(hub.radius / MM).extrude(-thickness)
        body = body.union(top.circle(hub.boss_radius / MM).extrude(through))
        holes = [top.circle(hub.shaft_diameter / MM / 2 + clearance).extrude(through)]
        for radius in (hub.bolt_radius, hub.peg_radius):
            ring = top.polarArray(radius / MM, math.degrees(self.angle) - 90, 360, self.count)
            holes.append(ring.circle(hub.bolt.diameter / MM / 2 + clearance).extrude(-thickness))

        # The set screw's nut drops into a slot from the end of the boss.
        screw, level = hub.set_screw, face - thickness - boss_length / 2
        bore = cq.Workplane("YZ", origin=(0, 0, level)).circle(screw.diameter / MM / 2 + clearance)
        holes.append(bore.extrude(hub.boss_radius / MM + 1))
        slot_x = (hub.shaft_diameter + screw.diameter + screw.nut_height) / MM / 2 + clearance
        slot = cq.Workplane(origin=(slot_x, 0, level + screw.nut_corners / MM / 2 + clearance))
        deep, wide = (side / MM + 2 * clearance for side in (screw.nut_height, screw.nut_width))
        holes.append(slot.rect(deep, wide).extrude(-boss_length))
        for hole in holes:
            body = body.cut(hole)
        return body.findSolid()
