"""A standard's death rates on the age groups of the areas that borrow it."""

import numpy as np

from python_udfs.kernel import Array, Kernel

FEWEST_DEATHS = 5
RESCALINGS = 6
YEARS = np.arange(131)
# Only the shape of this Siler curve counts: it shares a group's mortality among its years of age.
TYPICAL_RATES = (
    np.where(YEARS == 0, 0.02, 0.002 * np.exp(-0.35 * YEARS))
    + 0.0004
    + 1 / (1 + np.exp(10.2 - 0.1 * (YEARS + 0.5)))
)


def standard_on_grid(
    ages: Array, standard_ages: Array, deaths: Array, years_lived: Array, counted_deaths: Array
) -> dict[str, Array]:
    """The rates, and the variance of their logs. `counted_deaths` is null for a rate without a count."""
    counted_deaths = np.where(np.isnan(counted_deaths), 1e12 * deaths, counted_deaths)
    rows = zip(ages.astype(int), standard_ages.astype(int), deaths, years_lived, counted_deaths, strict=True)
    rates, counts = np.array([_regrouped(*row) for row in rows]).transpose(1, 0, 2)
    midpoints = np.column_stack([(ages[:, :-1] + ages[:, 1:]) / 2, ages[:, -1] + 5])
    midpoints[ages[:, 1] == 1, 0] = 0
    return {
        "positions": np.ones_like(ages).cumsum(axis=1),
        "midpoints": midpoints,
        "rates": rates,
        "rate_variances": 1 / counts,
    }


def _regrouped(
    ages: Array, standard_ages: Array, deaths: Array, years_lived: Array, counts: Array
) -> tuple[Array, Array]:
    starts = _groups_with_deaths(counts, years_lived)
    bounds, counts = standard_ages[starts], np.add.reduceat(counts, starts)
    rates = np.add.reduceat(deaths, starts) / np.add.reduceat(years_lived, starts)
    if np.array_equal(bounds, ages):
        return rates, counts
    group = np.searchsorted(bounds, YEARS, side="right") - 1
    yearly, lived = _by_year_of_age(bounds, group, rates)
    dying = yearly * lived
    yearly_counts = dying * (counts / np.add.reduceat(dying, bounds))[group]
    return np.add.reduceat(dying, ages) / np.add.reduceat(lived, ages), np.add.reduceat(yearly_counts, ages)


def _groups_with_deaths(counts: Array, years_lived: Array) -> list[int]:
    """Where each group starts once those of few deaths are merged upward: a rate of 0 cannot be bent."""
    starts, deaths, years = [0], 0.0, 0.0
    for place, (count, lived) in enumerate(zip(counts, years_lived, strict=True)):
        deaths, years = deaths + count, years + lived
        if deaths >= FEWEST_DEATHS and years > 0:
            starts.append(place + 1)
            deaths, years = 0.0, 0.0
    return starts[:-1] or [0]


def _by_year_of_age(bounds: Array, group: Array, rates: Array) -> tuple[Array, Array]:
    """Rates and years lived at each age, which give back each group's rate."""
    yearly = TYPICAL_RATES
    middles = (bounds + np.append(bounds[1:] - 1, bounds[-1] + 10)) / 2
    for rescaling in range(RESCALINGS):
        hazards = np.minimum(yearly, 3)
        lived = np.exp(hazards - hazards.cumsum()) * -np.expm1(-hazards) / hazards
        factors = rates * np.add.reduceat(lived, bounds) / np.add.reduceat(yearly * lived, bounds)
        is_smooth = rescaling < 2
        yearly = yearly * (
            np.exp(np.interp(YEARS, middles, np.log(factors))) if is_smooth else factors[group]
        )
    return yearly, lived


KERNELS = [
    Kernel(
        standard_on_grid,
        ("double[]",) * 5,
        dict.fromkeys(("positions", "midpoints", "rates", "rate_variances"), "double[]"),
    )
]
