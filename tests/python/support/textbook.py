"""An abridged life table worked out apart from lifetab."""

import numpy as np

AGES = np.array([0, 1, *range(5, 90, 5)])
WIDTHS = np.diff(AGES)


def life_table(rates):
    """The textbook table: lx and ex."""
    ax = np.where(AGES[:-1] == 0, 0.16, np.where(AGES[:-1] == 1, 1.5, 2.5))
    qx = WIDTHS * rates[:-1] / (1 + (WIDTHS - ax) * rates[:-1])
    lx = np.append(1, np.cumprod(1 - qx))
    years = np.append(WIDTHS * lx[1:] + ax * lx[:-1] * qx, lx[-1] / rates[-1])
    return lx, years[::-1].cumsum()[::-1] / lx
