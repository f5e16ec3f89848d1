"""What a runner's efficiency should be, from Euler's equation and from published measurements.

Speeds are shares of the jet's, φ is the blades' on the pitch circle, and angles are in degrees.
Each window is a pair: the least and the most.
"""

import math

import tailrace

# What a mesh may lose, by smearing the sheet of water. The default Pelton's efficiency is 0.02
# lower on 9 cells across the jet than on 20. An error of first order is then 0.05 lower on 5.
DRAFT, COARSE = 0.02, 0.05


def cos(angle):
    return math.cos(math.radians(angle))


def assert_within(value, window, mesh=0.0):
    least, most = window[0] - mesh, window[1]
    assert least < value < most, f"{value:.3f} is not from {least:.3f} to {most:.3f}"


def speed_ratio(case):
    return case.speed_rpm * math.pi / 60 * case.pitch_diameter_m / case.jet_velocity_m_s


def lossless(ratio, exit_angle, jet_angle=0):
    """2φ(cos α - φ + W·cos β), where the water keeps its speed W past the blade."""
    ahead, across = cos(jet_angle) - ratio, cos(90 - jet_angle)
    return 2 * ratio * (ahead + math.hypot(ahead, across) * cos(exit_angle))


# Nasir, Seriki and Onche (2023) give 0.823 for a small Pelton with real friction, so smooth walls
# must give more. With no loss, φ = 0.47 and a 10° exit give 0.989.
PELTON = 0.823, lossless(0.47, 10)

# Cobb and Sharp (Renewable Energy 50, 2013) measured this on a 169 mm Turgo at φ = 0.46, with the
# jet at 20°. It is 83 to 88 % of the 0.967 that a 14° exit gives with no loss.
TURGO = 0.80, 0.85
KEPT_BY_CUPS = tuple(measured / lossless(0.46, 14, 20) for measured in TURGO)


def by_particles(design, folder):
    """The particle model's efficiency, with its uncertainty of 3 points each way."""
    options = tailrace.CfdOptions(model="particles", quality="standard")
    tracked = tailrace.simulate(design, "runner", folder, options)
    assert tracked.converged
    return tracked.efficiency - 0.03, tracked.efficiency + 0.03


def spoons(caught=1.0):
    """The default spoon at φ = 0.45, which keeps as much as a Turgo's cup: 0.73 to 0.78.

    It is 0.27 widths deep and 1.4 long. So its wall leaves the rim's plane at 2·atan 0.54 = 57° at
    the sides and 47° at the ends, and the water leaves 38° short of a full reversal.
    """
    return tuple(caught * kept * lossless(0.45, 38) for kept in KEPT_BY_CUPS)


def radial_exit(ratio, radius):
    """2φ(1 - φr²): the water leaves with the blades' own whirl, at r times the pitch radius."""
    return 2 * ratio * (1 - ratio * radius**2)


# Smeaton's undershot wheels gave about a third of the stream's power, where flat blades with no
# loss give a half.
KEPT_BY_PADDLES = 2 / 3
TIPS = 2 / (1 + 0.55)  # over the pitch radius, when the jet is midway from a hub of 0.55


def flat_blades(ratio):
    """The discs hold the water until the tips: 0.30 at the best speed, and 0.20 by Smeaton."""
    most = radial_exit(ratio, TIPS)
    return KEPT_BY_PADDLES * most, most


def v_blades(ratio):
    """Five points about the middle of two estimates.

    The V turns some water back, so it beats flat blades that fling it all from their tips. But its
    discs keep it from shedding the water at the pitch circle, as an open plate does.
    """
    middle = (radial_exit(ratio, TIPS) + radial_exit(ratio, 1)) / 2
    return middle - 0.05, middle + 0.05


def stream_wheel(ratio, tips):
    """Five points about Smeaton's share of what is left when the water leaves from the tips."""
    middle = KEPT_BY_PADDLES * radial_exit(ratio, tips)
    return middle - 0.05, middle + 0.05


def crossflow(case, diameter, attack_angle):
    """From the triangles at the rim, with speeds as shares of √(2gH).

    The water enters at Cd, with a whirl of Cd·cos α, and keeps the rest of its head as pressure. By
    Bernoulli in the runner's frame it leaves at W² = 1 - 2u·Cd·cos α + u², along a blade with
    tan β = 2·tan α. Of that work it keeps at least what cups do. The most is 92 %: the top of the
    usual 70 to 85 % (Adhikari and Wood 2018), over Banki's limit of cos² 16°.
    """
    rim = case.speed_rpm * math.pi / 60 * diameter / math.sqrt(2 * 9.81 * case.inlet_head_m)
    whirl = case.discharge_coefficient * cos(attack_angle)
    leaving = math.sqrt(1 - 2 * rim * whirl + rim**2)
    blade = math.atan(2 * math.tan(math.radians(attack_angle)))
    work = 2 * rim * (whirl - rim + leaving * math.cos(blade))
    return KEPT_BY_CUPS[0] * work, 0.85 / cos(16) ** 2 * work
