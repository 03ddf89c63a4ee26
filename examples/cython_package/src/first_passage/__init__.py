"""The chance that an insurer's capital ever falls below zero, by simulation and by formula.

Premiums flow in at a constant rate. Claims arrive at rate 1, and are exponential with mean 1.
"""

from math import exp

from .simulation import ruined

__all__ = ["exact", "ruined"]


def exact(capital: float, premium: float) -> float:
    """Cramér and Lundberg's formula."""
    return exp(-(1 - 1 / premium) * capital) / premium
