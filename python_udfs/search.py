"""Root finding for a whole batch at once."""

from collections.abc import Callable

import numpy as np

from python_udfs.kernel import Array


def bisect(gap: Callable[[Array], Array], low: Array, high: Array, halvings: int = 40) -> Array:
    """The root of `gap` for each row. NaN, never an end of the bracket, where the sign does not change."""
    low_sign = np.sign(gap(low))
    has_root = low_sign * np.sign(gap(high)) <= 0
    for _ in range(halvings):
        middle = (low + high) / 2
        root_is_above = np.sign(gap(middle)) * low_sign > 0
        low, high = np.where(root_is_above, middle, low), np.where(root_is_above, high, middle)
    return np.where(has_root, (low + high) / 2, np.nan)
