"""The change in adult mortality that gives a schedule a stated life expectancy."""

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


KERNELS = [Kernel(hazard_shift_for_e0, (*["double[]"] * 4, "double"), {"shift": "double"})]
