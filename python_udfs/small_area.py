"""A standard schedule bent to an area's deaths: TOPALS (de Beer 2012), with a prior learnt from all areas.

ln m(x) = ln m*(x) + B(x) alpha, where B is a linear spline, deaths are Poisson and alpha is N(0, prior).
"""

import numpy as np

from python_udfs.kernel import Array, Kernel

KNOTS = np.array([0, 1, 10, 20, 40, 70, 100])
FIRST_PRIOR = 0.01 * (0.5 + 0.5 * np.eye(len(KNOTS)))
FIRST_PRIOR_AREAS = 5
ROUNDS = 20
# Real areas can differ three times as much as the prior says. The limits allow for that until the deaths
# have shown how much they do differ, which takes about ten areas with a well-known level.
WIDEST_SPREAD = 3
AREAS_TO_LEARN_FROM = 10
MOST_STEPS = 60
SETTLED = 1e-7


def spline_basis(midpoints: Array) -> Array:
    return np.stack([np.interp(midpoints, KNOTS, knot) for knot in np.eye(len(KNOTS))], axis=-1)


def _bent(basis: Array, alpha: Array, standard: Array) -> Array:
    return standard * np.exp((basis @ alpha[..., None])[..., 0])


def _information(basis: Array, means: Array, precision: Array) -> Array:
    return basis.transpose(0, 2, 1) @ (basis * means[..., None]) + precision


def posterior(
    basis: Array, deaths: Array, expected: Array, precision: Array, start: Array, settled: float = SETTLED
) -> tuple[Array, Array]:
    """Each area's likeliest alpha and its variance, by Newton's method. Each area stops on its own."""
    alpha, variance = start.copy(), np.empty_like(precision)
    moving = np.arange(len(alpha))
    for _ in range(MOST_STEPS):
        spline, level, penalty = basis[moving], alpha[moving], precision[moving]
        means = _bent(spline, level, expected[moving])
        score = ((deaths[moving] - means)[:, None] @ spline)[:, 0] - (penalty @ level[..., None])[..., 0]
        variance[moving] = np.linalg.inv(_information(spline, means, penalty))
        step = (variance[moving] @ score[..., None])[..., 0]
        size = np.abs(step).max(axis=1)
        alpha[moving] += step / np.maximum(size, 1)[:, None]
        moving = moving[size > settled]
        if not moving.size:
            break
    return alpha, variance


def is_far_from_standard(deaths: Array, expected: Array) -> Array:
    """Under half or over twice the deaths expected, by four standard errors of the count's root."""
    seen, due = deaths.sum(axis=1), expected.sum(axis=1)
    return (np.sqrt(due / 2) - np.sqrt(seen) > 2) | (np.sqrt(seen) - np.sqrt(2 * due) > 2)


def small_area_prior(
    positions: Array, midpoints: Array, deaths: Array, exposure: Array, rates: Array
) -> dict[str, Array]:
    """A row holds the ages of all its areas end to end. `positions` starts again from 1 at each area."""
    starts = positions == 1
    area, place = np.cumsum(starts) - 1, positions.ravel().astype(int) - 1
    group = np.nonzero(starts)[0]

    def by_area(values: Array) -> Array:
        padded = np.zeros((len(group), place.max() + 1))
        padded[area, place] = values.ravel()
        return padded

    deaths, expected = by_area(deaths), by_area(exposure * rates)
    # An area that failed to report would loosen the prior of all the others.
    kept = ~is_far_from_standard(deaths, expected)
    basis, deaths, expected, group = (
        spline_basis(by_area(midpoints)[kept]),
        deaths[kept],
        expected[kept],
        group[kept],
    )
    sizes = np.bincount(group, minlength=len(positions))
    prior, alpha = np.tile(FIRST_PRIOR, (len(sizes), 1, 1)), np.zeros((len(group), len(KNOTS)))
    firsts = np.unique(group, return_index=True)[1]
    for _ in range(ROUNDS):
        # Newton's method squares its error, so a step of 0.01 leaves one near 0.0001.
        alpha, variance = posterior(basis, deaths, expected, np.linalg.inv(prior)[group], alpha, settled=0.01)
        spread = np.zeros_like(prior)
        spread[sizes > 0] = np.add.reduceat(alpha[:, :, None] * alpha[:, None] + variance, firsts)
        prior = (FIRST_PRIOR_AREAS * FIRST_PRIOR + spread) / (FIRST_PRIOR_AREAS + sizes)[:, None, None]
    prior[sizes == 1] = FIRST_PRIOR
    levels_known = 1 - variance.sum(axis=(1, 2)) / prior.sum(axis=(1, 2))[group]
    evidence = np.bincount(group, levels_known, len(sizes)) / AREAS_TO_LEARN_FROM
    return {"precision": np.linalg.inv(prior).reshape(len(sizes), -1), "doubt": 1 / (1 + evidence**2)}


def small_area_fit(
    ages: Array,
    midpoints: Array,
    deaths: Array,
    exposure: Array,
    rates: Array,
    rate_variances: Array,
    precision: Array,
    doubt: Array,
) -> dict[str, Array]:
    """The area's rates, and the standard error of each e(x). `rate_variances` are those of ln m*(x)."""
    count, knots = len(ages), len(KNOTS)
    basis, expected = spline_basis(midpoints), exposure * rates
    precision = precision.reshape(count, knots, knots)
    alpha, variance = posterior(basis, deaths, expected, precision, np.zeros((count, knots)))
    mx = _bent(basis, alpha, rates)
    means = exposure * mx
    by_rate = _expectancy_gradients(ages, mx)
    by_alpha = by_rate @ basis
    carried = by_alpha @ variance
    # An error in the standard passes into the table, except as far as the area's deaths bend it back.
    by_standard = by_rate - carried @ (basis * means[..., None]).transpose(0, 2, 1)
    errors = rate_variances + _misfit(deaths, means)[:, None]
    unlearnt = (WIDEST_SPREAD**2 - 1) * doubt[:, None]
    ex_variance = (
        (carried * by_alpha).sum(axis=2)
        + (by_standard**2 @ errors[..., None])[..., 0]
        + unlearnt * (carried @ precision * carried).sum(axis=2)
    )
    return {
        "mx": mx,
        "ex_error": np.sqrt(ex_variance),
        "expected_deaths": expected.sum(axis=1),
        "is_far": is_far_from_standard(deaths, expected),
    }


def _misfit(deaths: Array, means: Array) -> Array:
    """The variance of log rates about the spline, beyond chance. Only many deaths can show any."""
    counted = means >= 5
    squares = np.where(counted, (deaths - means) ** 2 / means, 0).sum(axis=1)
    return np.maximum(squares - counted.sum(axis=1), 0) / np.maximum((counted * means).sum(axis=1), 1)


def _expectancy_gradients(ages: Array, mx: Array) -> Array:
    """The change in e(x) with ln m(y), by area, x and y, with each rate constant within its group."""
    widths = np.diff(ages, axis=1)
    hazards = np.minimum(widths * mx[:, :-1], 20)
    lx = np.exp(-np.column_stack([np.zeros(len(mx)), hazards.cumsum(axis=1)]))
    years_lived = -np.diff(lx, axis=1, append=0) / mx
    years_after = years_lived[:, ::-1].cumsum(axis=1)[:, -2::-1]
    lost = years_lived.copy()
    lost[:, :-1] += hazards * years_after - widths * lx[:, 1:]
    return -np.triu(lost[:, None, :] / lx[:, :, None])


KERNELS = [
    Kernel(small_area_prior, ("double[]",) * 5, {"precision": "double[]", "doubt": "double"}),
    Kernel(
        small_area_fit,
        (*["double[]"] * 7, "double"),
        {"mx": "double[]", "ex_error": "double[]", "expected_deaths": "double", "is_far": "boolean"},
    ),
]
