"""Ranks materials by the user's own weights and scores."""

from tailrace.design.kit import MaterialChoice
from tailrace.results import MaterialScore


def ranked_materials(choice: MaterialChoice) -> list[MaterialScore]:
    """Ranks the materials, best first, by Σws/Σw for the weights w and each one's scores s.

    >>> weights = dict(zip("abcde", (0.30, 0.28, 0.25, 0.05, 0.12)))
    >>> choice = MaterialChoice(weights=weights, scores={"mild steel": (3, 4, 3, 2, 4)})
    >>> round(ranked_materials(choice)[0].score, 2)  # Alamin, Osman and Ali (2015)
    3.35
    """
    weights = list(choice.weights.values())
    scores = [
        MaterialScore(
            material=name,
            score=sum(w * s for w, s in zip(weights, own, strict=True)) / sum(weights),
        )
        for name, own in choice.scores.items()
    ]
    return sorted(scores, key=lambda entry: -entry.score)
