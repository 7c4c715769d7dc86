"""The childhood curve of Life Tables for West Bengal, 1941-50 (Demography India, 1977), section 2.5."""

import numpy as np

from python_udfs.kernel import Array, Kernel
from python_udfs.search import bisect

# The range of n searched, and what stands in without a root: the paper's tables lie on 2.9 and 3.4.
SLOWEST_DECLINE, FASTEST_DECLINE, USUAL_DECLINE = 1.0, 8.0, 3.0


def fit_childhood_curve(px: Array, q0: Array, is_quadratic: Array) -> dict[str, Array]:
    """l(x) = a + h x + j x (x - 1) / 2 + b k^x + m exp(-n x), with j = 0 unless `is_quadratic`.

    `px` starts at age 3. The last term is fixed by q0 and survival at age 3; the rest is fitted from 4.
    """
    survivors = np.cumprod(np.column_stack([np.ones(len(px)), px[:, 1:]]), axis=1) / px[:, 1:2]
    k = np.where(is_quadratic, _ratio_of_differences(survivors, 3), _ratio_of_differences(survivors, 2))
    # At k = 1 the exponential is the constant term over again.
    has_k = (k > 0.01) & (k < 2) & (np.abs(k - 1) > 1e-4)

    ages = np.arange(4 + survivors.shape[1], dtype=float)
    terms = np.stack(
        np.broadcast_arrays(
            1.0, ages, is_quadratic[:, None] * ages * (ages - 1) / 2, np.where(has_k, k, 0.5)[:, None] ** ages
        ),
        axis=2,
    )
    coefficients = np.linalg.pinv(terms[:, 4:]) @ survivors[:, :, None]
    coefficients[~has_k] = np.nan
    smooth = (terms @ coefficients)[:, :, 0]

    excess_at_three = smooth[:, 5] / (px[:, 0] * px[:, 1]) - smooth[:, 3]

    def infant_term(n: Array) -> Array:
        return (smooth[:, 1] - (1 - q0) * smooth[:, 0]) / (1 - q0 - np.exp(-n))

    root = bisect(
        lambda n: infant_term(n) * np.exp(-3 * n) - excess_at_three,
        np.full(len(px), SLOWEST_DECLINE),
        np.full(len(px), FASTEST_DECLINE),
    )
    n = np.where(np.isnan(root), USUAL_DECLINE, root)
    fitted = dict(zip("ahjb", coefficients[:, :, 0].T, strict=True))
    return {
        **fitted,
        "k": np.where(has_k, k, np.nan),
        "m": infant_term(n),
        "n": n,
        "has_root": ~np.isnan(root),
    }


def _ratio_of_differences(values: Array, order: int) -> Array:
    """Differences of this order remove the polynomial, and what is left grows by k a year."""
    differences = np.diff(values, order, axis=1)
    return differences[:, 1:].sum(axis=1) / differences[:, :-1].sum(axis=1)


KERNELS = [
    Kernel(
        fit_childhood_curve,
        ("double[]", "double", "boolean"),
        {**dict.fromkeys("ahjbkmn", "double"), "has_root": "boolean"},
    )
]
