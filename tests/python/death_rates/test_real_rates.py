"""Death rates that others published, against the life expectancies that they or DemoTools give."""

import numpy as np
import pandas as pd
import pytest

RULES = [(a0, ax) for a0 in ("andreev_kingkade", "coale_demeny") for ax in ("midpoint", "greville")]


@pytest.fixture(scope="module")
def database(build, outside):
    settings = [
        {"dataset": "peers", "scenario": f"{a0} {ax}", "setting": setting, "value": value}
        for a0, ax in RULES
        for setting, value in (("a0_rule", a0), ("ax_rule", ax))
    ]
    return build(
        death_rates=[
            pd.read_csv(outside / "india/srs_2020_death_rates.csv").assign(dataset="srs"),
            pd.read_csv(outside / "india/wpp2019_death_rates.csv").assign(dataset="wpp"),
            pd.read_csv(outside / "peers/death_rates.csv").assign(dataset="peers", period=2000),
        ],
        settings=pd.DataFrame(settings),
    )


def test_srs_2020_gives_india_and_every_state(database):
    tables = database.rows("life_expectancy", dataset="srs", recommended=True).set_index("area")
    assert len(tables) == 23
    assert tables.e0["India"] == pytest.approx(70.4, abs=0.1)
    assert "old_age_rates_fall" in database.codes(dataset="srs", area="Assam")


def test_un_rates_give_the_un_life_expectancy(database, outside):
    published = pd.read_csv(outside / "india/wpp2019_e0.csv")
    built = database.rows("life_expectancy", dataset="wpp", recommended=True)
    both = published.merge(built, on=["period", "sex"], suffixes=("_un", ""))
    assert len(both) == 28
    assert (both.e0 - both.e0_un).abs().max() < 0.05


@pytest.mark.parametrize(("a0_rule", "ax_rule"), RULES)
def test_matches_demotools(database, outside, a0_rule, ax_rule):
    peers = pd.read_csv(outside / "peers/abridged_life_tables.csv")
    tables = peers[(peers.a0_rule == a0_rule) & (peers.ax_rule == ax_rule)].groupby("area")
    assert len(tables) == 4
    for area, peer in tables:
        ours = database.rows("life_tables", dataset="peers", area=area, scenario=f"{a0_rule} {ax_rule}")
        # DemoTools fits a law to the open group, and under Greville that reaches the last closed group too.
        shared = len(peer) - (2 if ax_rule == "greville" else 1)
        for column in ("ax", "qx", "lx", "dx", "person_years"):
            np.testing.assert_allclose(ours[column][:shared], peer[column][:shared], rtol=1e-7)
        years_above = ours.person_years[:shared].sum() + ours.lx[shared] * peer.ex.iloc[shared]
        assert years_above / 1e5 == pytest.approx(peer.ex.iloc[0], rel=1e-7)


def test_defaults_on_the_invented_schedule(database):
    table = database.rows("life_tables", area="Invented medium mortality", scenario="base").set_index("age")
    assert table.ex[[0, 20, 85]].tolist() == pytest.approx([68.10944, 52.88366, 4.88759], abs=1e-5)
