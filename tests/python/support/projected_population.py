"""A synthetic population that is not stable, projected by quarter-years, so its true figures are known."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from support.synthetic import STEP, StablePopulation

QUARTER = 0.25
CELLS = np.arange(0, 120, QUARTER)
FINE = round(QUARTER / STEP)
MIGRANT_AGES = np.exp(-(((CELLS - 22) / 10) ** 2)) + 0.25


def in_groups(cells, ages):
    return np.add.reduceat(cells, [round(age / QUARTER) for age in ages], axis=-1)


@dataclass(frozen=True)
class ProjectedPopulation:
    """Stable until 30 years before the first census. Then births slow down, and mortality falls 1% a year.

    Between the censuses, `migration` net migrants come a year for each person, most of them young adults.
    """

    years: float = 10
    growth: float = 0.025
    migration: float = 0.0

    @cached_property
    def history(self):
        """People at each quarter from the first census, deaths in each, and the migrants alive at the end."""
        stable = StablePopulation(growth=self.growth)
        force = stable.force.reshape(-1, FINE).mean(axis=1)
        people, migrants = stable.people(CELLS), np.zeros(len(CELLS))
        counts, deaths = [], []
        for time in np.arange(-30, self.years, QUARTER):
            since = time + 30 + QUARTER / 2
            risk = 1 - np.exp(-force * 0.99**since * QUARTER / 2)
            births = QUARTER * stable.births * np.exp(self.growth * (since - since**2 / 50))
            # Half of each quarter is lived in one cell of age, and half in the next.
            aged = np.r_[births, (people * (1 - risk))[:-1]]
            arrivals = self.migration * QUARTER * people.sum() * (time >= 0)
            arrivals = arrivals * MIGRANT_AGES * aged / (MIGRANT_AGES @ aged)
            if time >= 0:
                counts.append(people)
                deaths.append((people + aged + arrivals) * risk)
            people = (aged + arrivals) * (1 - risk)
            migrants = (np.r_[0, (migrants * (1 - risk))[:-1]] + arrivals) * (1 - risk)
        return np.array([*counts, people]), np.array(deaths), migrants

    def censuses(self, ages):
        return in_groups(self.history[0][[0, -1]], ages)

    def deaths(self, ages):
        """Over the whole interval."""
        return in_groups(self.history[1].sum(axis=0), ages)

    def rates(self, ages):
        return self.deaths(ages) / in_groups(np.trapezoid(self.history[0], dx=QUARTER, axis=0), ages)

    def migrants(self, ages):
        return in_groups(self.history[2], ages)

    def ex(self, age):
        """Life expectancy under the interval's death rates."""
        force = self.rates(CELLS)[round(age / QUARTER) :]
        return QUARTER * np.exp(-QUARTER * (np.cumsum(force) - force / 2)).sum()
