import io
import warnings

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import lifetab
from support.synthetic import ABRIDGED, StablePopulation, by_age

TRUTH = StablePopulation()
RATES = by_age(ABRIDGED, "<b>A</b>", mx=TRUTH.rates(ABRIDGED))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    """Each kind of frame and a file in one build, with one population that must be rejected."""
    folder = tmp_path_factory.mktemp("python")
    RATES.assign(area="File").to_csv(folder / "rates.csv", index=False)
    labelled = RATES.astype({"age": object}).replace({"age": {85: "85+"}})
    rates = pd.concat([labelled, labelled.assign(area="Bad", mx=-1)]).astype({"area": "category"})
    deaths = by_age(ABRIDGED, "Polars", deaths=1e6 * TRUTH.rates(ABRIDGED), population=1e6, years=1)
    table = by_age(ABRIDGED, "Arrow", lx=[*map(TRUTH.lx, ABRIDGED)], ex=[*map(TRUTH.ex, ABRIDGED)])
    with pytest.warns(lifetab.RejectedInputWarning, match=r"death_rates \(data frame\), row 20: Bad"):
        return lifetab.build(
            folder / "rates.csv",
            death_rates=rates.set_index(["area", "age"]),
            deaths=pl.read_csv(io.StringIO(deaths.to_csv(index=False))),
            life_tables=pa.table(table),
            settings={"ax_rule": "greville", "census_single_year": False},
            output=folder / "mine.duckdb",
        )


def test_frames_and_files_give_the_true_life_expectancy(result):
    e0 = result.life_expectancy.query("recommended").set_index("area").e0
    assert dict(e0) == pytest.approx(
        dict.fromkeys(["<b>A</b>", "File", "Polars", "Arrow"], TRUTH.ex(0)), abs=0.2
    )
    assert list(result.problems.query("severity == 'error'").area) == ["Bad"]
    assert "ax_rule=greville" in result.build_info.settings[0]


def test_sql_reads_marts_macros_and_the_callers_frames(result):
    mine = RATES  # noqa: F841
    with lifetab.open(result.path) as opened:
        assert (
            opened.sql("from life_tables where recommended and area = ?", ["File"]).df().age.tolist()
            == ABRIDGED
        )
        assert opened.sql("from mine").df().age.tolist() == ABRIDGED
        assert opened.sql("from life_table('mine')").df().ex[0] == pytest.approx(TRUTH.ex(0), abs=0.2)
        with pytest.raises(duckdb.Error, match="read-only"):
            opened.sql("delete from life_tables")


def test_report_and_export(result, tmp_path):
    result.report(tmp_path / "mine.html", areas="File")
    assert "File" in (tmp_path / "mine.html").read_text()
    rows = result.export(tmp_path / "e.csv", marts=["life_expectancy"])
    assert len(pd.read_csv(tmp_path / "e.csv")) == rows["life_expectancy"] == len(result.life_expectancy)


def test_the_display_has_figures_and_problems_and_escapes_names(result):
    page = result._repr_html_()
    assert f"<td>{result.life_expectancy.e0[0]:.1f}</td>" in page
    assert "bad_value" in page and "<b>A</b>" not in page
    assert "life tables" in repr(result) and "life_tables" in dir(result)
    with pytest.raises(AttributeError, match="Did you mean life_tables"):
        _ = result.life_table


def test_a_second_build_leaves_the_first_result_its_figures(tmp_path):
    with warnings.catch_warnings(action="error", category=lifetab.RejectedInputWarning):
        first = lifetab.build(death_rates=RATES, output=tmp_path / "twice.duckdb")
        assert first.sql("select distinct area from life_tables").fetchall() == [("<b>A</b>",)]
        second = lifetab.build(death_rates=RATES.assign(area="B"), output=tmp_path / "twice.duckdb")
    assert (set(first.life_expectancy.area), set(second.life_expectancy.area)) == ({"<b>A</b>"}, {"B"})
    with duckdb.connect(tmp_path / "twice.duckdb") as connection:
        assert connection.sql("select distinct area from life_tables").fetchall() == [("B",)]


def test_without_an_output_the_file_goes_with_the_result(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    built = lifetab.build(death_rates=RATES.drop(columns="period"), period=2011)
    path = built.path
    assert set(built.life_expectancy.period) == {"2011"} and not list(tmp_path.iterdir())
    del built
    assert not path.exists()


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"death_rate": RATES}, "Did you mean death_rates"),
        ({"deaths": "deaths.csv"}, "Give files before the keywords"),
        ({"deaths": RATES.mx}, "not Series"),
        ({"death_rates": RATES.set_axis([*RATES.columns[:-1], "age"], axis=1)}, "cannot be read"),
        ({"death_rates": RATES.drop(columns="mx")}, "needs a column mx"),
        ({"death_rates": RATES, "settings": {"ax_rule": "grevile"}}, "Did you mean greville"),
    ],
)
def test_what_stops_the_command_raises(keywords, message):
    with pytest.raises(lifetab.UserError, match=message):
        lifetab.build(**keywords)


def test_open_refuses_what_is_no_result(tmp_path):
    with pytest.raises(lifetab.UserError, match="does not exist"):
        lifetab.open(tmp_path / "none.duckdb")
