"""Synthetic populations, integrated on a fine age grid, so their true figures owe nothing to the models."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

STEP = 0.01
FINE_AGES = np.arange(0, 120, STEP) + STEP / 2
ABRIDGED = [0, 1, *range(5, 90, 5)]


def by_age(ages, area, period="2011", sex="female", **columns):
    """The rows of an input table for one population."""
    return pd.DataFrame({"area": area, "period": period, "sex": sex, "age": list(ages), **columns})


def one_row(area, period="2011", sex="female", **columns):
    return pd.DataFrame([{"area": area, "period": period, "sex": sex, **columns}])


@dataclass(frozen=True)
class StablePopulation:
    """Steady growth under Siler mortality: a falling infant term, a constant and a Gompertz term."""

    growth: float = 0.02
    level: float = 1.0
    births: float = 100_000

    @cached_property
    def force(self):
        childhood = 0.25 * np.exp(-4 * FINE_AGES) + 0.015 * np.exp(-0.5 * FINE_AGES)
        return self.level * (childhood + 0.0012 + 0.00008 * np.exp(0.09 * FINE_AGES))

    @cached_property
    def survival(self):
        return np.exp(-STEP * (np.cumsum(self.force) - self.force / 2))

    def lx(self, age):
        return np.exp(-STEP * self.force[: round(age / STEP)].sum())

    def ex(self, age):
        return STEP * self.survival[round(age / STEP) :].sum() / self.lx(age)

    def _in_groups(self, density, ages, years_on):
        people = self.births * np.exp(self.growth * (years_on - FINE_AGES)) * self.survival
        return STEP * np.add.reduceat(people * density, [round(age / STEP) for age in ages])

    def people(self, ages, years_on=0.0):
        """People in the groups that start at `ages`, the last of them open."""
        return self._in_groups(1.0, ages, years_on)

    def deaths(self, ages, years_on=0.0):
        """Deaths a year."""
        return self._in_groups(self.force, ages, years_on)

    def rates(self, ages):
        return self.deaths(ages) / self.people(ages)

    @property
    def birth_rate(self):
        return self.births / self.people([0])[0]
