"""An open group in single years by the law of Gompertz, Makeham or Kannisto, with its life expectancy."""

from dataclasses import dataclass

import numpy as np

from python_udfs.kernel import Array
from python_udfs.search import bisect

# Yearly rises in log mortality that old-age tables show, with a margin.
FLATTEST_SLOPE, STEEPEST_SLOPE = 0.03, 0.18
# Beyond this yearly hazard q would round to 1. Fewer than 1 in 100 survive such a year.
HIGHEST_HAZARD = 5.0
END_OF_LIFE = 135
MAKEHAM_FROM_AGE = 30


@dataclass(frozen=True)
class Tail:
    """`status` is joined, stepped (the law does not start where the closed ages end) or no_tail."""

    qx: Array
    ax: Array
    slope: Array
    status: Array


def extend_open_group(closed: Array, bounds: Array, open_ex: Array, law: Array, final_age: int) -> Tail:
    """The law starts from the last of the `closed` yearly hazards, with the slope that gives `open_ex`.

    If no plausible slope does, the nearest one is held and the level is solved for instead.
    """
    opening = bounds[-1]
    # Observed single years are noisy, so five of them make the anchor.
    anchor_years = min(5, closed.shape[1]) if opening - bounds[-2] == 1 else 1
    anchor = closed[:, -anchor_years:].mean(axis=1)
    years_on = np.arange(END_OF_LIFE - opening) + (anchor_years + 1) / 2
    is_kannisto = law == "kannisto"
    constant = np.where(
        law == "makeham", _makeham_constant(closed[:, -max(opening - MAKEHAM_FROM_AGE, 3) :]), 0
    )
    odds = np.where(is_kannisto, anchor / (1 - anchor), anchor - constant)
    joined_level = np.log(np.clip(np.where(is_kannisto & (anchor >= 1), np.inf, odds), 1e-9, 1e9))

    def hazards(level: Array, slope: Array) -> Array:
        rising = np.exp(level[:, None] + slope[:, None] * years_on)
        unbounded = np.where(is_kannisto[:, None], rising / (1 + rising), constant[:, None] + rising)
        return np.minimum(unbounded, HIGHEST_HAZARD)

    def gap(level: Array, slope: Array) -> Array:
        return _life_expectancy(hazards(level, slope)) - open_ex

    flattest, steepest = np.full(len(law), FLATTEST_SLOPE), np.full(len(law), STEEPEST_SLOPE)
    slope = bisect(lambda slope: gap(joined_level, slope), flattest, steepest)
    level, is_joined = joined_level, ~np.isnan(slope)
    if not is_joined.all():
        slope = np.where(is_joined, slope, np.where(gap(joined_level, flattest) < 0, flattest, steepest))
        widest = np.full(len(law), 20.0)
        level = np.where(is_joined, level, bisect(lambda level: gap(level, slope), -widest, widest, 48))

    tail, still_open = np.split(hazards(level, slope), [final_age - opening], axis=1)
    return Tail(
        qx=np.column_stack([-np.expm1(-tail), np.ones(len(law))]),
        ax=np.column_stack([1 / tail - 1 / np.expm1(tail), _life_expectancy(still_open)]),
        slope=slope,
        status=np.select([is_joined, np.isnan(level)], ["joined", "no_tail"], "stepped"),
    )


def _life_expectancy(hazards: Array) -> Array:
    """Each hazard holds for a year, and the last for ever."""
    survivors = np.exp(hazards - np.cumsum(hazards, axis=1))
    dying = -np.expm1(-hazards)
    dying[:, -1] = 1
    return (survivors * dying / hazards).sum(axis=1)


def _makeham_constant(hazards: Array) -> Array:
    """The constant part of adult mortality: what leaves the rest nearest to Gompertz's law."""
    lowest = hazards.min(axis=1)
    ages = np.arange(hazards.shape[1]) - (hazards.shape[1] - 1) / 2
    shares = np.linspace(0, 0.98, 50)
    errors = []
    for share in shares:
        constant = share * lowest[:, None]
        logs = np.log(hazards - constant)
        line = logs.mean(axis=1, keepdims=True) + np.outer(logs @ ages / (ages @ ages), ages)
        errors.append((np.log((constant + np.exp(line)) / hazards) ** 2).sum(axis=1))
    return lowest * shares[np.argmin(errors, axis=0)]
