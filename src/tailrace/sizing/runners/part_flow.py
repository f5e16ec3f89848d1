"""What a throttled turbine keeps of its efficiency when it has less than its design flow."""


def jet_part_flow(share: float, jets: int) -> float:
    """A throttled jet turbine's efficiency at a share of its flow, over that at full flow.

    RETScreen's curve for a Pelton of j jets: 1 - (1.31 + 0.025j)·|1 - q/qp|^(5.6 + 0.4j), which
    peaks at qp = 0.662 + 0.001j. The ratio is kept from 0 to 1.

    >>> round(jet_part_flow(0.2, jets=1), 2)  # (1 - 1.335 * 0.698⁶) / (1 - 1.335 * 0.508⁶)
    0.87
    """

    def curve(flow: float) -> float:
        off_peak = abs(1 - flow / (0.662 + 0.001 * jets))
        return float(1 - (1.31 + 0.025 * jets) * off_peak ** (5.6 + 0.4 * jets))

    return min(max(curve(share) / curve(1.0), 0.0), 1.0)


def crossflow_part_flow(share: float, _jets: int = 1) -> float:
    """A throttled cross-flow turbine's efficiency at a share q of its flow, over that at full flow.

    RETScreen's curve, 0.79 - 0.15(1 - q) - 1.37(1 - q)¹⁴, for q from 0 to 1.

    >>> round(crossflow_part_flow(0.5), 3)  # (0.79 - 0.075)/0.79
    0.905
    """
    return max((0.79 - 0.15 * (1 - share) - 1.37 * (1 - share) ** 14) / 0.79, 0.0)
