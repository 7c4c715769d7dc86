"""The tool behind `make mutations`, and that no method is without a test of known answers."""

import re

import duckdb
import pytest

from mutations.build import Node
from mutations.shares import report_shares
from mutations.sites import FORMULA, RULE, sites_in
from mutations.trial import Outcome, Trials
from support.database import ROOT

RATES = '"lifetab"."main"."rates"'


def changes(sql):
    return [(site.old, site.new, site.kind) for site in sites_in("models/engine/model.sql", sql)]


def test_every_method_has_a_test_of_known_answers():
    tests = " ".join(path.read_text() for path in (ROOT / "tests/known_answers").rglob("*.sql"))
    run = set(re.findall(r"\w+", " ".join(re.findall(r"known_answer\(\[(.*?)\]", tests, re.DOTALL))))
    models = [path for layer in ("methods", "analysis") for path in (ROOT / "models" / layer).rglob("*.sql")]
    # The lifespan's one model is ephemeral, and runs under its mart's name.
    tested = {path.parent.name for path in models if path.stem in run} | run
    assert {path.parent.name for path in models} - tested == set()


def test_arithmetic_is_told_from_rules():
    assert changes("select -a * 2 from t where age < 5") == [
        ("-", "+", FORMULA),
        ("*", "/", FORMULA),
        ("2", "3", FORMULA),
        ("<", ">=", RULE),
        ("5", "6", RULE),
    ]


def test_comments_names_stars_and_messages_are_left_alone():
    assert (
        changes("-- 1 + 1\nselect t.*, count(*), e0, '5-9', {{ finding('Ages 0 - 4', ':1} per 1000') }}")
        == []
    )


def test_sql_in_the_arguments_of_a_macro_is_changed():
    assert changes("select {{ by_sex('sex', 'q / r') }}") == [("/", "*", FORMULA)]


def test_both_kinds_are_weighted_by_their_places_not_their_draws(capsys):
    sites = list(sites_in("models/engine/model.sql", "select -a * 2 from t where age < 5"))
    outcomes = [Outcome(sites[0], "a_test"), Outcome(sites[3], "a_test"), Outcome(sites[4], "")]
    assert report_shares(sites, outcomes) == pytest.approx((3 * 1 + 2 * 0.5) / 5)
    assert re.findall(r"[\d.]+%", capsys.readouterr().out) == ["100%", "50%", "80.0%"]


@pytest.mark.parametrize(
    ("model", "position", "failed"),
    [
        ("select 3 + 1 as checked, 7 as unchecked", 1, "is_four"),
        ("select 3 + 1 as checked, 7 as unchecked", 3, ""),
        ("select 4 as checked, cast(2 + 3 as utinyint) as unchecked", 2, "rates"),
        ("select 4 as checked, date '2011-03-01' - date '2001-03-01' as unchecked", 1, None),
    ],
)
def test_a_change_is_caught_survives_or_is_no_sql(tmp_path, model, position, failed):
    site = list(sites_in("models/engine/rates.sql", model))[position]
    marked = model[: site.start] + site.marked + model[site.start + len(site.old) :]
    with duckdb.connect(tmp_path / "built.duckdb") as connection:
        connection.execute(f"create table rates as {marked}")
    test = Node("is_four", "test", "", f"from {RATES} where checked != 4")
    trials = Trials(tmp_path / "built.duckdb", [Node("rates", "table", RATES, marked), test])
    outcome = trials.run(site)
    assert (outcome and outcome.failed) == failed
    assert trials.failing_tests() == []
