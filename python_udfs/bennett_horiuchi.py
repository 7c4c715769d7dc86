"""The growth-rate searches of the modified Bennett-Horiuchi method (Bhat 2000).

Only what a trial growth rate needs is evaluated here; the worksheet that users read is SQL.
Matrices have a column for each of the ages 0, 5, ..., 70+.
"""

from dataclasses import dataclass, fields
from functools import partial

import numpy as np

from python_udfs.kernel import Array, Kernel
from python_udfs.search import false_position

# Both tests rise steadily over this range of natural increase; below it the slope test turns.
LOWEST_INCREASE, HIGHEST_INCREASE = 0.0, 0.05
YOUNG, OLD = slice(0, 3), slice(6, 9)  # 5+ to 15+ and 35+ to 45+, in a matrix that starts at age 5


@dataclass(frozen=True)
class Batch:
    share: Array
    mx: Array
    growth: Array
    observed_growth: Array
    childhood_years: Array
    survival_to_5: Array
    weight_of_0_14: Array
    rounds: Array

    def rows(self, wanted: Array) -> "Batch":
        return Batch(*(getattr(self, field.name)[wanted] for field in fields(self)))

    def completeness(self, increase: Array) -> tuple[Array, Array, Array]:
        """Completeness at young and at old ages, and the one that was assumed in the open group."""
        growth = self.growth + increase[:, None]
        deaths = self.share * self.mx
        late = growth[:, 12:14]
        deaths[:, 12:14] *= 1 - 2.26 * late * self.mx[:, 12:14] + 0.218 * late - 0.826 * late**2
        growth_below = 5 * (np.cumsum(growth, axis=1) - growth)
        grown_deaths = deaths * np.exp(growth_below + 2.5 * growth)
        grown_deaths[:, -1] = 0
        discount = np.exp(-growth_below)
        # N(x) is linear in N(70), so the rounds on the open group need no further pass over the ages.
        closed_young, closed_old = self._mean_ratios(discount * _sum_upward(grown_deaths))
        open_young, open_old = self._mean_ratios(discount / discount[:, -1:])

        young = assumed = np.ones_like(increase)
        for done in range(int(self.rounds.max(initial=1))):
            assumed = np.where(done < self.rounds, young, assumed)
            rate = self.mx[:, -1] / assumed
            exponent = growth[:, -1] / (rate * np.exp(0.0951 * growth[:, -1] * rate**-1.4))
            reaching_70 = deaths[:, -1] * (np.exp(exponent) - exponent**2 / 6)
            young = closed_young + open_young * reaching_70
        return young, closed_old + open_old * reaching_70, assumed

    def _mean_ratios(self, reaching_age: Array) -> tuple[Array, Array]:
        in_group = 2.5 * (reaching_age[:, 1:-1] + reaching_age[:, 2:])
        ratios = _sum_upward(in_group) / _sum_upward(self.share[:, 1:-1])
        return ratios[:, YOUNG].mean(axis=1), ratios[:, OLD].mean(axis=1)

    def slope_gap(self, increase: Array) -> Array:
        young, old, _ = self.completeness(increase)
        return young - old

    def birth_rate_gap(self, increase: Array) -> Array:
        young, _, _ = self.completeness(increase)
        share = self.share / self.share.sum(axis=1, keepdims=True)
        deaths = share * self.mx
        balancing = deaths[:, 0] + deaths[:, 1:].sum(axis=1) / young + increase

        rate = self.mx[:, 1:3] / young[:, None]
        surviving = 1 - 10 * rate / (2 + 5 * rate)
        years_5_9 = 2.5 * self.survival_to_5 * (1 + surviving[:, 0])
        years_10_14 = 2.5 * self.survival_to_5 * surviving[:, 0] * (1 + surviving[:, 1])
        person_years = np.column_stack([self.childhood_years, years_5_9, years_10_14])
        growth = self.observed_growth[:, :3] + increase[:, None]
        births = share[:, :3] * np.exp(5 * np.cumsum(growth, axis=1) - 2.5 * growth) / person_years
        weight = self.weight_of_0_14
        return balancing - weight * births.mean(axis=1) - (1 - weight) * births[:, :2].mean(axis=1)


def _sum_upward(values: Array) -> Array:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]


def bennett_horiuchi_search(
    growth_rule: Array,
    recorded_increase: Array,
    share: Array,
    mx: Array,
    growth: Array,
    observed_growth: Array,
    childhood_years: Array,
    survival_to_5: Array,
    weight_of_0_14: Array,
    rounds: Array,
) -> dict[str, Array]:
    """Natural increase under each row's rule, NaN where its test has no root.

    `growth` and `observed_growth` are the graduated rates, net of migration and not, less natural increase.
    `childhood_years` is L(0-4) and `survival_to_5` is l(5), both per birth.
    """
    batch = Batch(share, mx, growth, observed_growth, childhood_years, survival_to_5, weight_of_0_14, rounds)
    increase = np.where(growth_rule == "recorded", recorded_increase, np.nan)
    for rule, gap in (("slope_test", Batch.slope_gap), ("birth_rate_test", Batch.birth_rate_gap)):
        wanted = growth_rule == rule
        if wanted.any():
            low, high = np.full(wanted.sum(), LOWEST_INCREASE), np.full(wanted.sum(), HIGHEST_INCREASE)
            increase[wanted] = false_position(partial(gap, batch.rows(wanted)), low, high)
    return {"natural_increase": increase, "open_group_completeness": batch.completeness(increase)[2]}


KERNELS = [
    Kernel(
        bennett_horiuchi_search,
        parameters=("string", "double", *["double[]"] * 4, *["double"] * 4),
        returns={"natural_increase": "double", "open_group_completeness": "double"},
    )
]
