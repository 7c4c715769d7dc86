"""Both methods on the SRS life tables, judged on periods left out of the fit.

`pytest -s` prints the errors.
"""

import pandas as pd
import pytest

KEYS = ["area", "period", "sex"]
LATER = ["2011-15", "2016-20"]


@pytest.fixture(scope="module")
def srs(outside):
    """India and the states whose tables go back to the 1990s, from 1995, less the suspect tables."""
    tables = pd.read_csv(outside / "india/srs_life_tables.csv").query(
        "residence == 'total' and period >= '1995'"
    )
    tables = tables[tables.groupby(KEYS).suspect.transform("count") == 0]
    return tables[tables.groupby("area").period.transform("min") < "2000"][[*KEYS, "age", "qx", "ex"]]


@pytest.fixture(scope="module")
def truth(srs):
    wide = srs.pivot(index=KEYS, columns="age")
    figures = {
        "e0": wide.ex[0],
        "infant_mortality_per_1000": 1000 * wide.qx[0],
        "under_five_mortality_per_1000": 1000 * (1 - (1 - wide.qx[0]) * (1 - wide.qx[1])),
    }
    return pd.DataFrame(figures)


@pytest.fixture(scope="module")
def backtests(build, srs, truth):
    early = srs[srs.period <= "2006-10"]
    later = truth.reset_index().query("period in @LATER")
    projections = ["default", "quadratic", "proportional"]
    settings = [
        *[(dataset, "brass_until", 2020) for dataset in projections],
        ("quadratic", "brass_level_trend", "quadratic"),
        ("proportional", "brass_projection", "proportional"),
    ]
    return build(
        life_tables=[
            *[early.assign(dataset=dataset) for dataset in [*projections, "by_e0", "by_children"]],
            srs[(srs.period <= "2001-05") | (srs.period >= "2011-15")].assign(dataset="gap"),
        ],
        indicators=[
            later[[*KEYS, "e0"]].assign(dataset="by_e0"),
            later.drop(columns="e0").assign(dataset="by_children"),
        ],
        settings=pd.DataFrame(settings, columns=["dataset", "setting", "value"]),
    )


def mean_error(backtests, truth, dataset, method, period, figure):
    """Over one period, or with `period` None over the observed ones."""
    which = {"period": period} if period else {"variant": "smoothed"}
    built = backtests.rows("life_expectancy", dataset=dataset, method=method, **which).set_index(KEYS)
    errors = (built[figure] - truth[figure]).dropna().abs()
    summary = f"{len(errors)} tables, mean {errors.mean():.2f}, largest {errors.max():.1f}"
    print(f"\n{dataset} {period or 'observed'} {figure}: {summary}")
    assert len(errors) >= 32
    return errors.mean()


def error_of_no_change(truth, period, figure):
    """The error of taking the table of 2006-10 as it is."""
    by_period = truth[figure].unstack("period")
    error = (by_period[period] - by_period["2006-10"]).abs().mean()
    print(f"no change {period} {figure}: mean {error:.2f}")
    return error


@pytest.mark.parametrize("period", LATER)
@pytest.mark.parametrize(
    ("dataset", "method"),
    [
        ("default", "brass_relational"),
        ("proportional", "brass_relational"),
        ("by_children", "state_curves"),
    ],
)
def test_later_e0_beats_no_change(backtests, truth, dataset, method, period):
    assert mean_error(backtests, truth, dataset, method, period, "e0") < error_of_no_change(
        truth, period, "e0"
    )


@pytest.mark.parametrize("period", LATER)
def test_a_short_series_is_better_projected_by_the_default_line(backtests, truth, period):
    line, bend = (
        mean_error(backtests, truth, dataset, "brass_relational", period, "e0")
        for dataset in ("default", "quadratic")
    )
    assert line < bend


@pytest.mark.parametrize("period", LATER)
def test_curves_at_a_later_e0_beat_no_change(backtests, truth, period):
    figure = "under_five_mortality_per_1000"
    error = mean_error(backtests, truth, "by_e0", "state_curves", period, figure)
    assert error < error_of_no_change(truth, period, figure)


def test_a_filled_period_is_within_a_year(backtests, truth):
    assert mean_error(backtests, truth, "gap", "brass_relational", "2006-10", "e0") < 1


def test_smoothing_keeps_the_observed_periods_within_a_year(backtests, truth):
    assert mean_error(backtests, truth, "default", "brass_relational", None, "e0") < 1


@pytest.mark.parametrize(
    ("dataset", "period"),
    [*((dataset, period) for dataset in ("default", "proportional") for period in LATER), ("gap", "2006-10")],
)
def test_limits_hold_the_tables_that_were_left_out(backtests, truth, dataset, period):
    built = backtests.rows("life_expectancy", dataset=dataset, method="brass_relational", period=period)
    built = built.join(truth.e0.rename("true_e0"), on=KEYS, how="inner")
    coverage = built.true_e0.between(built.e0_lower, built.e0_upper).mean()
    half_width = (built.e0_upper - built.e0).median()
    print(f"\n{dataset} {period}: {len(built)} tables, {coverage:.0%} within +/- {half_width:.1f}")
    assert coverage >= 0.9
    assert not built.do_not_quote.any()


def test_a_projected_quadratic_is_not_for_quoting(backtests):
    built = backtests.rows("life_expectancy", dataset="quadratic", variant="projected")
    assert set(zip(built.do_not_quote, built.evidence, built.e0_lower.isna(), strict=True)) == {
        (True, "projected", True)
    }
