"""The change in adult mortality that gives a schedule a stated life expectancy or chance of dying."""

import numpy as np

from python_udfs.kernel import Array, Kernel
from python_udfs.search import bisect

# The range of k that Wilmoth and others (2012) found plausible.
LARGEST_SHIFT = 4.0


def hazard_shift_for_e0(qx: Array, ax: Array, widths: Array, loadings: Array, e0: Array) -> dict[str, Array]:
    """Each hazard is multiplied by exp(shift * loading). The last group is open, with its ex as `ax`."""

    def gap(shift: Array) -> Array:
        factor = np.exp(shift[:, None] * loadings)
        surviving = (1 - qx[:, :-1]) ** factor[:, :-1]
        lx = np.cumprod(np.column_stack([np.ones(len(qx)), surviving]), axis=1)
        closed_years = lx[:, :-1] * (widths[:, :-1] * surviving + ax[:, :-1] * (1 - surviving))
        return closed_years.sum(axis=1) + lx[:, -1] * ax[:, -1] / factor[:, -1] - e0

    bound = np.full(len(e0), LARGEST_SHIFT)
    return {"shift": bisect(gap, -bound, bound)}


def hazard_shift_for_probability(qx: Array, loadings: Array, probability: Array) -> dict[str, Array]:
    """The same shift, such that `probability` is the chance of dying in one of the groups."""

    def gap(shift: Array) -> Array:
        return (np.log1p(-qx) * np.exp(shift[:, None] * loadings)).sum(axis=1) - np.log1p(-probability)

    bound = np.full(len(probability), LARGEST_SHIFT)
    return {"shift": bisect(gap, -bound, bound)}


KERNELS = [
    Kernel(hazard_shift_for_e0, (*["double[]"] * 4, "double"), {"shift": "double"}),
    Kernel(hazard_shift_for_probability, ("double[]", "double[]", "double"), {"shift": "double"}),
]
