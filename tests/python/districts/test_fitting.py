import pandas as pd
import pytest

from lifetab.cli import main
from lifetab.fitting.backtest import backtest, describe_scores
from lifetab.progress import Progress
from support.database import ROOT

SEEDS = ROOT / "seeds" / "constants"


def assert_is_seed(path, last_digit):
    pd.testing.assert_frame_equal(
        pd.read_csv(path), pd.read_csv(SEEDS / path.name), atol=1.1 * last_digit, rtol=1e-6
    )


def test_the_refit_gives_the_seeds(outside, tmp_path):
    tables = outside / "india" / "srs_life_tables.csv"
    assert main(["refit", str(tables), "--leave-out", "suspect", "-o", str(tmp_path)]) == 0
    assert_is_seed(tmp_path / "srs_anchors.csv", 1e-3)
    assert_is_seed(tmp_path / "srs_state_curves.csv", 1e-9)


def test_the_backtests_meet_their_targets(outside, tmp_path):
    files = tmp_path / "anchor_errors.csv", tmp_path / "model_errors.csv"
    scores = backtest([outside / "india" / "srs_life_tables.csv"], files[0], Progress(), files[1])
    print(*describe_scores(scores), sep="\n")
    alone = scores.query("second_figure == '' and epidemic == 1")
    anchored = alone[alone.method == "state_anchored"]
    assert list(zip(anchored.period, anchored.anchor_period, anchored.cases, strict=True)) == [
        ("2011-15", "2006-10", 34),
        ("2016-20", "2011-15", 34),
        ("2016-20", "2016-20", 68),
        ("2016-20", "2011-15", 68),
    ]
    assert (anchored.mean_error <= [1.0, 1.0, 1.0, 1.2]).all()
    assert (alone.coverage >= 0.9).all()
    errors = alone.pivot(index="dataset", columns="method", values="mean_error")
    assert errors.shape == (4, 5)
    assert set(errors.idxmin(axis=1)) == {"state_anchored"}

    with_second = scores.query("method == 'state_anchored'")
    errors = with_second.pivot(index="dataset", columns="second_figure", values="mean_error")
    assert (errors["crude"] < errors[""] / 2).all()
    assert (errors["adult"] < errors[""]).all()
    assert (with_second.query("second_figure != ''").coverage >= 0.9).all()
    for file in files:
        assert_is_seed(file, 1e-6)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["backtest"], "nothing to test"),
        (["refit", "--leave-out", "suspect", "-o", "seeds"], "--leave-out suspect"),
    ],
)
def test_unfit_files_are_refused_before_a_build(arguments, message, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main([*arguments, str(ROOT / "examples" / "districts" / "indicators.csv")]) == 2
    assert message in capsys.readouterr().err
