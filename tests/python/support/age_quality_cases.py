"""Synthetic censuses for the tests of age quality and smoothing. Each case is an area."""

import numpy as np
import pandas as pd

from support.synthetic import StablePopulation, by_age

AGES = np.arange(101)
TRUTH = StablePopulation().people(AGES)
LINE = 20_000.0 - 150 * AGES
FLAT = np.full(101, 1000.0)
STEEP = [5000, 4000, 3000, 2000, 900, 200, 20, 2, 1]
RAGGED = np.random.default_rng(7).poisson(40 * np.random.default_rng(8).random((12, 17)) ** 4)
PAIR_SMOOTHINGS = ["census_1961", "census_1971", "census_1961_1971", "united_nations", "sprague"]


def heaped(people, share):
    """Moves a share of each age from 8 to 97 to the nearest multiple of five."""
    moved = np.where((AGES >= 8) & (AGES <= 97), share * people, 0)
    return people - moved + np.bincount((AGES + 2) // 5 * 5, moved, minlength=101)


def grouped(people, ages):
    return np.add.reduceat(people, list(ages))


def census(area, people, ages=AGES, **keys):
    return by_age(ages, area, population=grouped(people, ages), **keys)


def both_sexes(area, males, females, ages=AGES):
    return [census(area, males, ages, sex="male"), census(area, females, ages)]


def synthetic_populations():
    rough = heaped(TRUTH, 0.4)
    later = heaped(StablePopulation().people(AGES, years_on=10), 0.2)
    fives = range(0, 85, 5)
    sawtooth = FLAT * np.where(AGES % 10 < 5, 1.1, 0.9)
    # Swaps within the groups 2-6, 12-16 and so on leave that grouping alone and disturb the others.
    swapped = (
        FLAT
        + 500 * (AGES % 10 == 2)
        - 500 * (AGES % 10 == 6)
        + 200 * (AGES % 10 == 5)
        - 200 * (AGES % 10 == 3)
    )
    return [
        *both_sexes("flat", 1.05 * FLAT, FLAT),
        *both_sexes("sawtooth", sawtooth, FLAT, fives),
        *both_sexes("swapped", swapped, FLAT),
        census("unlike open ages", FLAT, sex="male"),
        census("unlike open ages", FLAT, range(71)),
        *both_sexes("no old women", FLAT, FLAT * (AGES < 70), fives),
        census("flat heaped", heaped(FLAT, 0.25)),
        census("flat pasex", FLAT),
        census("all on zero", FLAT * (AGES % 10 == 0)),
        census("persons", swapped, sex="both"),
        census("line", LINE),
        census("rough", rough),
        census("rough unstated", rough),
        by_age([None], "rough unstated", population=[rough.sum() / 10]),
        census("undercounted", rough * np.where(AGES < 5, 0.7, 1)),
        census("open at 70", rough, range(71)),
        census("open at 60", rough, range(61)),
        census("single then five", rough, [*range(20), *range(20, 85, 5)]),
        census("abridged", rough, [0, 1, *range(5, 85, 5)]),
        census("from 20", rough, range(20, 85, 5)),
        census("unfit", rough, [0, 5, 15, 25, 45, 60]),
        census("four groups", rough, range(0, 25, 5)),
        census("nobody", 0 * FLAT),
        census("odd myers", rough),
        census("chosen only", rough),
        by_age(AGES, "percentages", population_percent=100 * rough / rough.sum()),
        by_age(range(0, 45, 5), "steep", population=STEEP),
        *(by_age(fives, f"ragged {number}", population=people) for number, people in enumerate(RAGGED)),
        census("pair", rough, period="2001"),
        census("pair", later),
        census("mixed pair", rough, fives, period="2001"),
        census("mixed pair", later),
    ]


def synthetic_settings():
    rows = [
        *((area, None, None, "myers_blend", "original") for area in ("flat", "flat heaped")),
        ("odd myers", None, None, "myers_to_age", 65),
        ("chosen only", None, None, "smoothings", "chosen"),
        ("chosen only", None, None, "census_smoothing", "arriaga"),
        ("rough", None, "corrected", "census_1971_undercount_factor", 1.1),
        ("mixed pair", None, None, "census_smoothing", "census_1971"),
        ("pair", None, None, "smoothings", "chosen"),
        *(("pair", "2001-11", method, "census_smoothing", method) for method in PAIR_SMOOTHINGS),
        *(
            (area, None, f"from {start}", "census_1971_grouping", f"{start}-{start + 4}")
            for area in ("line", "rough")
            for start in range(5)
        ),
    ]
    return pd.DataFrame(rows, columns=["area", "period", "scenario", "setting", "value"])
