"""The printed Pelton turbine: buckets with their stems, the hub disc, and the nozzles in place."""

import math

import cadquery as cq
import numpy as np

from tailrace.constants import MM
from tailrace.geometry.bowls import BUCKET_KEYS, back, bucket_place, hollow_out
from tailrace.geometry.nozzle import nozzle_part
from tailrace.geometry.solids import Part, laid_on_bed, sound_solid, turned
from tailrace.sizing.nozzle_body import NozzleBody
from tailrace.sizing.pelton import PeltonRunner, jet_angles

_HUB_KEYS = "turbine.shaft_diameter, turbine.blade_count or turbine.pitch_diameter"
_NOZZLE_GAP = 3 * MM
_Z = (0, 0, 1)


def pelton_parts(runner: PeltonRunner, nozzle: NozzleBody, jet_count: int) -> list[Part]:
    """The wheel turns about +z, and the first jet runs along +x below the shaft."""
    bucket = sound_solid("bucket", BUCKET_KEYS, lambda: _bucket(runner))
    hub = sound_solid("hub", _HUB_KEYS, lambda: _hub(runner))
    around = [bucket_place(runner, index * runner.pitch_angle) for index in range(runner.count)]

    aim = cq.Location(cq.Vector(-_standoff(runner, nozzle) / MM, -runner.pitch_radius / MM, 0))
    return [
        # Bowls upwards, so that supports mark the back and not the wetted face.
        laid_on_bed("bucket", BUCKET_KEYS, bucket, turned((0, 1, 0), 90), around),
        laid_on_bed("hub", _HUB_KEYS, hub, turned((1, 0, 0), 180), [cq.Location()]),
        nozzle_part(nozzle, [turned(_Z, math.degrees(a)) * aim for a in jet_angles(jet_count)]),
    ]


def _standoff(runner: PeltonRunner, nozzle: NozzleBody) -> float:
    """How far before the wheel's centre the exit lies, so that the body clears the buckets."""
    outline = np.array(nozzle.outline())
    x, radius = np.linspace(outline, np.roll(outline, 1, axis=0), 50).reshape(-1, 2).T
    height = np.maximum(runner.pitch_radius - radius, 0.0)
    swept = (runner.outer_radius + _NOZZLE_GAP) ** 2 - height**2
    return float(np.max(x + np.sqrt(swept)))


def _stem_angle(runner: PeltonRunner) -> float:
    """The stem's centre line runs to the shaft from the middle of the bucket's root."""
    shape = runner.bucket
    middle = (shape.depth + shape.wall) / 2
    return shape.on_wheel(middle, shape.root_length, runner.pitch_radius)[1]


def _on_stem(runner: PeltonRunner, radius: float, aside: float = 0.0) -> tuple[float, float]:
    """A point of the first bucket's stem on the wheel, in mm."""
    sine, cosine = math.sin(_stem_angle(runner)), math.cos(_stem_angle(runner))
    return (radius * sine + aside * cosine) / MM, (aside * sine - radius * cosine) / MM


def _bucket(runner: PeltonRunner) -> cq.Shape:
    block = back(runner.bucket).fuse(_stem(runner).moved(bucket_place(runner, 0.0).inverse))
    return hollow_out(block, runner.bucket, runner.notch_angle)


def _stem(runner: PeltonRunner) -> cq.Shape:
    shape, hub = runner.bucket, runner.hub
    widest = max(shape.depth + shape.wall, hub.bolt.nut_corners + 1 * MM)
    end, rim = (
        min(hub.stem_room(radius, runner.count), widest) / 2
        for radius in (hub.stem_end_radius, hub.radius)
    )

    def in_bucket(x: float, y: float) -> tuple[float, float]:
        radius, angle = shape.on_wheel(x, y, runner.pitch_radius)
        return radius * math.sin(angle) / MM, -radius * math.cos(angle) / MM

    # The stem ends inside the bucket's block, and runs up its back as a rib.
    outline = [
        _on_stem(runner, hub.stem_end_radius, -end),
        _on_stem(runner, hub.stem_end_radius, end),
        _on_stem(runner, hub.radius, rim),
        in_bucket(0.9 * shape.depth + 0.5 * shape.wall, 0.3 * shape.root_length),
        in_bucket(0.25 * shape.wall, shape.root_length + 0.25 * shape.wall),
        _on_stem(runner, hub.radius, -rim),
    ]
    half, bolt = hub.stem_thickness / MM / 2, hub.bolt.diameter / MM
    stem = cq.Workplane().polyline(outline).close().extrude(half, both=True)
    peg = cq.Workplane().center(*_on_stem(runner, hub.peg_radius)).circle(bolt / 2)
    hole = cq.Workplane().center(*_on_stem(runner, hub.bolt_radius))
    hole = hole.circle(bolt / 2 + hub.clearance / MM).extrude(2 * half, both=True)
    return stem.union(peg.extrude(-half - 0.75 * hub.thickness / MM)).cut(hole).findSolid()


def _hub(runner: PeltonRunner) -> cq.Shape:
    hub = runner.hub
    face, clearance = -hub.stem_thickness / MM / 2, hub.clearance / MM
    thickness, boss_length = hub.thickness / MM, hub.boss_length / MM
    top = cq.Workplane(origin=(0, 0, face))
    body = top.circle(hub.radius / MM).extrude(-thickness)
    body = body.union(top.circle(hub.boss_radius / MM).extrude(-thickness - boss_length))
    holes = [top.circle(hub.shaft_diameter / MM / 2 + clearance).extrude(-thickness - boss_length)]
    for radius in (hub.bolt_radius, hub.peg_radius):
        ring = top.polarArray(
            radius / MM, math.degrees(_stem_angle(runner)) - 90, 360, runner.count
        )
        holes.append(ring.circle(hub.bolt.diameter / MM / 2 + clearance).extrude(-thickness))

    # The set screw's nut drops into a slot from the end of the boss.
    screw, level = hub.set_screw, face - thickness - boss_length / 2
    bore = cq.Workplane("YZ", origin=(0, 0, level)).circle(screw.diameter / MM / 2 + clearance)
    holes.append(bore.extrude(hub.boss_radius / MM + 1))
    slot_x = (hub.shaft_diameter + screw.diameter + screw.nut_height) / MM / 2 + clearance
    slot = cq.Workplane(origin=(slot_x, 0, level + screw.nut_corners / MM / 2 + clearance))
    slot = slot.rect(screw.nut_height / MM + 2 * clearance, screw.nut_width / MM + 2 * clearance)
    holes.append(slot.extrude(-boss_length))
    for hole in holes:
        body = body.cut(hole)
    return body.findSolid()
