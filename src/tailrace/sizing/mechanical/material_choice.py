"""Ranks materials by the user's own weights and scores."""

from tailrace.design.kit import MaterialChoice
from tailrace.results import MaterialScore


def ranked_materials(choice: MaterialChoice) -> list[MaterialScore]:
    """Best first. The weights are scaled to add up to one."""
    weights = list(choice.weights.values())
    scores = [
        MaterialScore(
            material=name,
            score=sum(w * s for w, s in zip(weights, own, strict=True)) / sum(weights),
        )
        for name, own in choice.scores.items()
    ]
    return sorted(scores, key=lambda entry: -entry.score)
