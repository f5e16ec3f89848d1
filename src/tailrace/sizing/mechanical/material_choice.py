"""Ranks materials by the user's own weights and scores."""

from tailrace.design.model import Design
from tailrace.results import MaterialScore


def ranked_materials(design: Design) -> list[MaterialScore] | None:
    """Best first. The weights are scaled to add up to one."""
    if (choice := design.material_choice) is None:
        return None
    weights = list(choice.weights.values())
    scores = [
        MaterialScore(
            material=name,
            score=sum(w * s for w, s in zip(weights, own, strict=True)) / sum(weights),
        )
        for name, own in choice.scores.items()
    ]
    return sorted(scores, key=lambda entry: -entry.score)
