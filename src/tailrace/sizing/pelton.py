"""A Pelton runner's dimensions: pitch diameter, speed and bucket count, for a given jet."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError
from tailrace.sizing import jet_capture
from tailrace.sizing.bed import check_fits_bed
from tailrace.sizing.bucket import BucketShape, bucket_shape, with_clearing_exit
from tailrace.sizing.hub import Hub, hub_options, shaft_for
from tailrace.sizing.nozzle import Jets

SPEED_RATIO = 0.47  # bucket over jet speed; with Cv = 0.97 it is inside Eisenring's 0.45 to 0.49
LOWEST_USUAL_JET_RATIO = 10
_LOWEST_JET_RATIO = 6
_JET_RATIOS = (12, 11, 10, *(12 * 1.06**step for step in range(1, 40)), 9, 8, 7)
_MOST_BUCKETS = 120
_FASTEST_SPEED_RATIO = 0.8


@dataclass(frozen=True)
class PeltonRunner:
    """Lengths are in m, angles in rad and the speed in rad/s."""

    pitch_diameter: float
    speed: float
    count: int
    bucket: BucketShape
    notch_angle: float
    hub: Hub

    @property
    def pitch_radius(self) -> float:
        """From the shaft's axis to the jet's."""
        return self.pitch_diameter / 2

    @property
    def pitch_angle(self) -> float:
        """From one bucket to the next."""
        return 2 * math.pi / self.count

    @property
    def tip_radius(self) -> float:
        """The circle of the splitters' tips."""
        return self.bucket.tip(self.pitch_radius)[0]

    @property
    def outer_radius(self) -> float:
        """The circle that holds the whole runner."""
        reach = self.bucket.radial_extent(self.pitch_radius)[1]
        return math.hypot(reach, self.bucket.depth / 2)


def jet_angles(count: int) -> list[float]:
    """Where the jets meet the wheel, in rad. Two are a right angle apart, to suit a level shaft."""
    spacing = math.pi / 2 if count == 2 else 2 * math.pi / count
    return [-index * spacing for index in range(count)]


def pitch_diameters(turbine: Turbine, jets: Jets) -> Iterator[float]:
    """The pitch diameters that the design leaves open, the most usual first."""
    if turbine.pitch_diameter is not None:
        yield turbine.pitch_diameter
    elif turbine.speed is not None:
        yield 2 * SPEED_RATIO * jets.velocity / turbine.speed
    else:
        yield from (math.ceil(ratio * jets.diameter / MM) * MM for ratio in _JET_RATIOS)


def size_runner(
    design: Design, turbine: Turbine, jets: Jets, pitch_diameter: float
) -> PeltonRunner:
    """The runner of this pitch diameter. Raises InputError where it cannot be built."""
    radius, jet = pitch_diameter / 2, jets.diameter
    larger = _how_to_enlarge(turbine)
    if pitch_diameter < _LOWEST_JET_RATIO * jet:
        raise InputError(
            f"A wheel of {pitch_diameter / MM:.0f} mm is too small for a jet of {jet / MM:.3g} mm: "
            f"it needs at least {_LOWEST_JET_RATIO} jet diameters. {larger}"
        )
    speed = turbine.speed or SPEED_RATIO * jets.velocity / radius
    if speed * radius > _FASTEST_SPEED_RATIO * jets.velocity:
        raise InputError(
            f"turbine.speed moves the buckets at {speed * radius / jets.velocity:.0%} of the jet's "
            "speed, so the jet cannot drive them. Lower it, or turbine.pitch_diameter."
        )

    shape = bucket_shape(design.bucket, jet)
    # The shape follows the best speed, not the running one, so a printed wheel can run at any.
    turn_per_metre = SPEED_RATIO / radius
    notch_angle = jet_capture.notch_angle(shape, radius, turn_per_metre)
    stall_torque = 2 * WATER_DENSITY * jets.supply.flow * jets.velocity * radius
    shaft = turbine.shaft_diameter or shaft_for(stall_torque)
    hubs = hub_options(shape, radius, shaft, design.printer.clearance)

    counts = [turbine.blade_count] if turbine.blade_count else _counts(shape, radius, jet)
    spaced = [count for count in counts if _buckets_clear(shape, radius, count)]
    if not spaced:
        cause = "Lower turbine.blade_count" if turbine.blade_count else larger.rstrip(".")
        raise InputError(
            f"{counts[-1]} buckets would touch on a wheel of {pitch_diameter / MM:.0f} mm. "
            f"{cause}, or reduce bucket.depth_ratio or bucket.wall_thickness."
        )
    for count in spaced:
        for hub in hubs:
            if hub.holds(count):
                if design.bucket.exit_angle is None:
                    shape = with_clearing_exit(shape, jet, math.pi * pitch_diameter / count)
                runner = PeltonRunner(pitch_diameter, speed, count, shape, notch_angle, hub)
                _check_bed(design, turbine, runner)
                return runner
    others = [key for key in ("blade_count", "shaft_diameter") if getattr(turbine, key)]
    raise InputError(
        f"A wheel of {pitch_diameter / MM:.0f} mm has no room for {spaced[-1]} bolted stems around "
        f"a shaft of {shaft / MM:g} mm. {larger}"
        + "".join(f" Or lower turbine.{key}." for key in others)
    )


def _counts(shape: BucketShape, radius: float, jet: float) -> list[int]:
    """From the rule of thumb, 15 + D/2d, down to the fewest that let no water through."""
    fewest = jet_capture.fewest_buckets(radius, shape.tip(radius)[0], jet, SPEED_RATIO / radius)
    if fewest is None or fewest > _MOST_BUCKETS:
        raise InputError("bucket.tip_ratio is too low: no number of buckets catches the whole jet.")
    usual = min(round(15 + radius / jet), _MOST_BUCKETS)
    return list(range(max(usual, fewest), fewest - 1, -1))


def _buckets_clear(shape: BucketShape, radius: float, count: int) -> bool:
    """Whether there is a gap between a bucket's back and the next rim, and between their roots."""
    pitch_per_radius = 2 * math.sin(math.pi / count) * math.cos(shape.tilt)
    at_bowls = pitch_per_radius * (radius - shape.root_length / 2)
    at_roots = pitch_per_radius * shape.radial_extent(radius)[0]
    return (
        at_bowls >= 1.25 * shape.depth + shape.wall and at_roots >= 1.05 * shape.depth + shape.wall
    )


def _how_to_enlarge(turbine: Turbine) -> str:
    if turbine.pitch_diameter is None and turbine.speed is not None:
        return "Lower turbine.speed, which makes the wheel larger."
    return "Raise turbine.pitch_diameter."


def _check_bed(design: Design, turbine: Turbine, runner: PeltonRunner) -> None:
    smaller = (
        "Raise turbine.speed, which makes the wheel smaller."
        if turbine.pitch_diameter is None and turbine.speed is not None
        else "Lower turbine.pitch_diameter or site.flow."
    )
    check_fits_bed("hub", runner.hub.size, design.printer, smaller)
    shape = runner.bucket
    length = runner.outer_radius - runner.hub.stem_end_radius
    size = length, shape.width + 2 * shape.wall, 2 * (shape.depth + shape.wall)
    check_fits_bed("bucket", size, design.printer, "Raise nozzle.count, or lower site.flow.")
