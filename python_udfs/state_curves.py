"""The one search of the state curves: the level of mortality at which a schedule has a given e0."""

import numpy as np

from python_udfs.kernel import Array, Kernel
from python_udfs.search import bisect

LOWEST_POWER, HIGHEST_POWER = 0.1, 10.0


def survival_power_search(e0: Array, qx: Array, ax: Array, age_width: Array, held: Array) -> dict[str, Array]:
    """The k for which 1 - (1 - q)^k gives e0; NaN if none does. Groups with `held` 1 keep their q.

    The last group is open: its q is 1, its width 0 and its ax its life expectancy.
    """

    def gap(k: Array) -> Array:
        survival = (1 - qx) ** np.where(held == 1, 1.0, k[:, None])
        lx = np.cumprod(np.column_stack([np.ones(len(k)), survival[:, :-1]]), axis=1)
        return (lx * (age_width * survival + ax * (1 - survival))).sum(axis=1) - e0

    return {"k": bisect(gap, np.full(len(e0), LOWEST_POWER), np.full(len(e0), HIGHEST_POWER))}


KERNELS = [Kernel(survival_power_search, parameters=("double", *["double[]"] * 4), returns={"k": "double"})]
