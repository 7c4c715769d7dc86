"""Root finding for a whole batch at once."""

from collections.abc import Callable

import numpy as np

from python_udfs.kernel import Array

MOST_STEPS = 200


def bisect(gap: Callable[[Array], Array], low: Array, high: Array, halvings: int = 40) -> Array:
    """The root of `gap` for each row. NaN, never an end of the bracket, where the sign does not change."""
    low_sign = np.sign(gap(low))
    has_root = low_sign * np.sign(gap(high)) <= 0
    for _ in range(halvings):
        middle = (low + high) / 2
        root_is_above = np.sign(gap(middle)) * low_sign > 0
        low, high = np.where(root_is_above, middle, low), np.where(root_is_above, high, middle)
    return np.where(has_root, (low + high) / 2, np.nan)


def false_position(gap: Callable[[Array], Array], low: Array, high: Array, tolerance: float = 1e-12) -> Array:
    """As `bisect`, in a quarter of the steps where `gap` is smooth. Anderson and Björck (1973)."""
    kept, latest = low, high
    kept_gap, latest_gap = gap(kept), gap(latest)
    has_root = np.sign(kept_gap) * np.sign(latest_gap) <= 0
    is_open = has_root & (latest_gap != 0)
    for _ in range(MOST_STEPS):
        if not is_open.any():
            break
        # A solved row stays where it is, so that its answer does not depend on the rest of its batch.
        trial = np.where(is_open, latest - latest_gap * (latest - kept) / (latest_gap - kept_gap), latest)
        trial_gap = gap(trial)
        crosses = trial_gap * latest_gap < 0
        shrinking = 1 - trial_gap / latest_gap
        kept_gap = np.where(crosses, latest_gap, kept_gap * np.where(shrinking > 0, shrinking, 0.5))
        kept, latest, latest_gap = np.where(crosses, latest, kept), trial, trial_gap
        is_open &= (np.abs(latest - kept) > tolerance) & (np.abs(latest_gap) > tolerance)
    return np.where(has_root & ~is_open & np.isfinite(latest_gap), latest, np.nan)
