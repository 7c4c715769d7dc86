"""Forecasts of synthetic series against figures worked by hand, and of the SRS against its later tables."""

import pandas as pd
import pytest
from pytest import approx

from lifetab.building.summary import summarise
from lifetab.fitting.forecast_backtest import describe_forecast_errors, forecast_errors, forecast_scores
from lifetab.plan.running import STAGED, started
from lifetab.progress import Progress
from lifetab.report.comparisons import overview
from lifetab.report.figures import gather_figures
from lifetab.results.database import open_results
from lifetab.results.printed_tables import printed_tables
from support import forecast_cases as cases
from support.database import plan_with_tests

BY_HAND = {
    "lee_carter": [0.039272, 0.010696, 0.004612, 62.5718],
    "brass": [0.039157, 0.010681, 0.004218, 61],
    "blend": [0.039215, 0.010689, 0.004411, 61.7809],
}


@pytest.fixture(scope="module")
def forecasts(build):
    return build(
        life_tables=cases.life_tables(),
        death_rates=cases.death_rates(),
        indicators=cases.indicators(),
        settings=cases.settings(),
    )


def figures(forecasts, area, variant, period="2015", residence="total"):
    """q of the closed groups, then e of the open one."""
    keys = {"area": area, "period": period, "residence": residence, "variant": variant}
    table = forecasts.rows("life_tables", **keys, method="forecast")
    return [*table.qx[:-1], table.ex.iloc[-1]]


def as_worked(variant):
    *qx, open_ex = BY_HAND[variant]
    return [*(approx(q, abs=5e-7) for q in qx), approx(open_ex, abs=5e-5)]


def summaries(forecasts, area, **keys):
    return forecasts.rows("life_expectancy", area=area, method="forecast", **keys)


def half_width(forecasts, area):
    row = forecasts.row("life_expectancy", area=area, period="2015", recommended=True)
    assert row.e0_upper - row.e0 == approx(row.e0 - row.e0_lower)
    return row.e0_upper - row.e0


@pytest.mark.parametrize("variant", BY_HAND)
@pytest.mark.parametrize("area", ["Hand", "Orphan", "Epidemic", "Unquotable", "Finer at last"])
def test_the_hand_check(forecasts, area, variant):
    assert figures(forecasts, area, variant) == as_worked(variant)


@pytest.mark.parametrize(
    ("area", "period", "residence"),
    [
        ("Hand", "2015", "total"),
        ("Child", "2015", "total"),
        ("Child", "2015", "rural"),
        ("Spared", "2017", "total"),
    ],
)
def test_coherent_takes_the_parents_trend_to_its_own_date(forecasts, area, period, residence):
    assert figures(forecasts, area, "coherent", period, residence) == as_worked("lee_carter")


def test_a_parent_of_the_same_residence_comes_first(forecasts):
    parent = figures(forecasts, "Parent", "lee_carter", residence="urban")
    assert figures(forecasts, "Child", "coherent", residence="urban") == approx(parent)
    assert parent != as_worked("lee_carter")


def test_a_forecast_is_projected_and_never_displaces_data(forecasts):
    assert set(forecasts.rows("life_expectancy", method="forecast").evidence) == {"projected"}
    assert set(summaries(forecasts, "Hand", recommended=True).variant) == {"blend"}
    assert set(summaries(forecasts, "Child", recommended=True).variant) == {"coherent"}
    assert list(summaries(forecasts, "Epidemic", period="2011").recommended) == [False] * 4
    assert not forecasts.codes(area="Hand", period="2015")


@pytest.mark.parametrize(
    ("area", "periods"),
    [
        ("Hand", ["2011", "2012", "2014", "2015"]),
        ("Sliding", ["2007-11", "2008-12", "2009-13", "2010-14", "2011-15"]),
        ("Decades", ["2001-11", "2011-21"]),
        ("Far", [str(year) for year in range(2011, 2041)]),
        *[(area, []) for area in ("Not asked", "Past", "Alone", "All excluded")],
    ],
)
def test_the_periods_that_are_forecast(forecasts, area, periods):
    assert sorted(summaries(forecasts, area, variant="coherent").period) == periods


def test_limits_widen_for_a_short_or_noisy_series(forecasts):
    assert half_width(forecasts, "Hand") == approx(1.9)
    assert half_width(forecasts, "Short") == approx(2.85)
    assert half_width(forecasts, "Steady rates") == approx(1.9, abs=0.01)
    assert half_width(forecasts, "Noisy rates") > 2.5


def test_a_rate_of_zero_is_half_the_least(forecasts):
    assert figures(forecasts, "Deathless", "blend") == approx(figures(forecasts, "Half the least", "blend"))


@pytest.mark.parametrize("variant", ["blend", "coherent", "brass", "lee_carter"])
def test_a_flat_series_stays_as_it_is(forecasts, variant):
    assert figures(forecasts, "Flat", variant) == approx(cases.HAND[2010])


def test_an_early_table_with_fewer_ages_is_left_out(forecasts):
    *_, open_ex = found = figures(forecasts, "Coarser once", "lee_carter")
    assert (len(found), open_ex) == (5, approx(57 * (57 / 54) ** 0.5))


def test_a_brass_line_that_would_invert_leaves_coherent(forecasts):
    tables = summaries(forecasts, "Flattening", period="2015").set_index("variant")
    assert tables.recommended.to_dict() == {"coherent": True, "lee_carter": False}


@pytest.mark.parametrize(
    ("area", "code", "periods"),
    [
        ("Alone", "no_trend_to_forecast", ["2011"]),
        ("All excluded", "no_table_to_forecast", ["2011"]),
        ("Far", "forecast_too_far", ["2041"]),
        ("Far", "far_forecast", range(2026, 2041)),
        ("Short", "short_forecast_series", range(2011, 2016)),
        ("Orphan", "forecast_without_parent", range(2011, 2016)),
        ("Deathless", "zero_rate_in_forecast", range(2011, 2016)),
        ("Rising", "forecast_falls", range(2011, 2016)),
        ("Flat", "forecast_falls", []),
    ],
)
def test_refusals_and_doubts_are_explained(forecasts, area, code, periods):
    assert set(forecasts.rows("problems", area=area, code=code).period) == set(map(str, periods))


def test_a_request_that_leads_to_nothing_is_explained(forecasts):
    assert "forecast_until is 2009" in forecasts.row("problems", code="nothing_to_forecast").message
    assert "impossible_forecast_shape" in forecasts.codes(area="Flattening", period="2015")


def test_a_build_that_asks_for_none_runs_no_step_of_it(tmp_path):
    (tmp_path / STAGED).mkdir()
    cases.series("Hand").to_parquet(tmp_path / STAGED / "life_tables.parquet")
    with started(tmp_path, Progress(), plan=plan_with_tests()) as run:
        steps = run.plan.leading_to(["forecast__problems", "forecast__limits"])
        run.build(steps)
        assert "quotable_observed_tables" in run.schedule.fed
        assert {step.name for step in steps if "forecast" in step.name} <= {
            step.name for step in run.schedule.skipped
        }


def test_a_forecast_is_not_taken_for_the_latest_figure(forecasts):
    assert "forecast" not in {row[4] for row in summarise(forecasts.path).first_results}
    with open_results(forecasts.path, ["Hand"]) as results:
        gather_figures(results)
        assert [figure["period"] for figure in overview(results).figures] == ["2013"]
        assert next(printed_tables(results)).title == "Hand, 2013"


def test_the_rolling_backtest_meets_its_targets(outside, tmp_path):
    tables = pd.read_csv(outside / "india/srs_life_tables.csv").query("residence == 'total'")
    is_sound = tables.groupby(["area", "period", "sex"]).suspect.transform("count") == 0
    tables[is_sound].drop(columns="suspect").to_csv(tmp_path / "life_tables.csv", index=False)
    errors = forecast_errors([tmp_path / "life_tables.csv"], Progress())
    print(*describe_forecast_errors(errors), sep="\n")
    states = forecast_scores(errors).query("has_parent").set_index("variant")
    assert list(states.cases) == [1870] * 4
    assert states.mean_error["blend"] <= 0.9
    assert (states.coverage >= 0.9).all()


def test_a_short_series_is_not_backtested(tmp_path):
    cases.series("Hand", {2010: cases.HAND[2010]}).to_csv(tmp_path / "life_tables.csv", index=False)
    errors = forecast_errors([tmp_path / "life_tables.csv"], Progress())
    assert "not tested" in describe_forecast_errors(errors)[0]
