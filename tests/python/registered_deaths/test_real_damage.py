"""The damage trials of `lifetab backtest` on the SRS's tables and the states' censuses."""

import pandas as pd
import pytest

from lifetab.fitting.damage_trials import damage_outcomes, damage_scores
from lifetab.progress import Progress

# The tables that are damaged, and the earlier ones that they are set against.
PERIODS = ["1999-03", "2004-08", "2011-15", "2014-18", "2016-20"]


@pytest.fixture(scope="module")
def outcomes(outside, tmp_path_factory):
    tables = pd.read_csv(outside / "india" / "srs_life_tables.csv")
    path = tmp_path_factory.mktemp("damage") / "life_tables.csv"
    tables[tables.period.isin(PERIODS) & tables.suspect.isna()].to_csv(path, index=False)
    return damage_outcomes([path, outside / "india" / "census_five_year_states.csv"], 1, Progress())


@pytest.fixture(scope="module")
def scores(outcomes):
    return damage_scores(outcomes)


@pytest.mark.parametrize(
    ("trial", "table", "largest_error"),
    [
        ("complete deaths, 3 million people", "recorded", 0.15),
        ("complete rural and urban; no earlier table", "recorded", 0.15),
        ("complete deaths in an epidemic", "recorded", 0.15),
        ("a quarter of child deaths; a survey", "spliced", 0.4),
        ("a district; its state records 55%", "state_anchored", 1.8),
        ("complete rates between two censuses", "recorded", 0.1),
        ("the same, 65% recorded from age 5", "adjusted", 2.5),
    ],
)
def test_what_can_be_repaired_stays_quotable_and_seldom_misleads(scores, trial, table, largest_error):
    found = scores.loc[trial]
    assert found.usual_table == table and found.mean_error < largest_error
    assert found.quotable >= 0.9 and found.misleading <= 0.1


@pytest.mark.parametrize(
    ("trial", "remedy"),
    [
        ("four years' deaths, no years", "years"),
        ("55% of deaths recorded", "completeness"),
        ("population ten years old; its census given", "population of the period"),
    ],
)
def test_what_cannot_is_barred_with_its_remedy(outcomes, trial, remedy):
    found = outcomes[outcomes.trial == trial]
    assert len(found) >= 40 and not found.quotable.any() and found.caution.str.contains(remedy).all()


@pytest.mark.parametrize(
    "trial",
    [
        "two censuses alone",
        "70% of deaths recorded",
        "ages heaped on tens",
        "old ages overstated",
        "70% of female deaths, all male",
        "a fifth of rural deaths counted in towns",
        "the same, in a year of no known pandemic",
        "deaths of an area 1.5 to 4 times the size",
        "a district; a third of its child mortality",
    ],
)
def test_other_damage_seldom_misleads(scores, trial):
    assert scores.misleading[trial] <= 0.1


def test_sound_deaths_keep_the_limits_of_chance_and_few_warnings(outcomes, scores):
    sound = ["complete deaths, 3 million people", "complete deaths in an epidemic"]
    assert (scores.median_width[sound] < 0.5).all()
    assert outcomes[outcomes.trial.isin(sound)].warning_count.max() <= 2
