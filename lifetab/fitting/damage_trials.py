"""Builds damaged copies of true tables, and counts how often the recommended table would mislead a reader."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from lifetab.errors import UserError
from lifetab.fitting.damages import Trial, all_trials
from lifetab.fitting.scratch_build import built, scratch_folder
from lifetab.fitting.true_tables import read_true_tables
from lifetab.plan.running import STAGED
from lifetab.progress import Progress

# No shipped anchor may give an answer away. The other settings leave out what no trial judges.
SETTINGS = {
    "anchor_source": "given",
    "gap_comparisons": "none",
    "smoothings": "chosen",
    "series_source": "none",
}
# A population without a recommended table, or whose table has no e0, is not quotable.
OUTCOMES = """
    select truth.*, method, variant, e0, e0_lower, e0_upper, caution, warning_count,
        coalesce(not do_not_quote and e0 is not null, false) as quotable,
        abs(e0 - true_e0) as error,
        quotable and error > 0.5 and not coalesce(true_e0 between e0_lower and e0_upper, false) as misleading,
        misleading and caution is null as unwarned
    from truth
    left join (from life_expectancy where recommended) as tables
        on truth.trial = tables.dataset and truth.parent_area = coalesce(tables.parent_area, '')
        and (truth.area, truth.residence, truth.sex, truth.period)
            = (tables.area, tables.residence, tables.sex, tables.period)
    order by place
"""


def damage_outcomes(paths: Sequence[Path], seed: int, progress: Progress) -> pd.DataFrame:
    """One row for each population of each trial."""
    true = read_true_tables(paths, progress)
    trials = all_trials(true, np.random.default_rng(seed)) if len(true.ages) else []
    if not trials:
        raise UserError(
            "There is nothing to test. Give life tables or death rates for ages 0 to 60+, with a period."
        )
    truth = pd.concat([trial.truth.assign(trial=trial.name) for trial in trials], ignore_index=True)
    with scratch_folder() as scratch:
        _stage_trials(trials, scratch / STAGED)
        with built(scratch, progress) as connection:
            connection.register("truth", truth.reset_index(names="place"))
            return connection.sql(OUTCOMES).df()


def _stage_trials(trials: list[Trial], folder: Path) -> None:
    folder.mkdir()
    for name in {name for trial in trials for name in trial.inputs}:
        rows = pd.concat(
            [trial.inputs[name].assign(dataset=trial.name) for trial in trials if name in trial.inputs]
        )
        rows.to_parquet(folder / f"{name}.parquet", index=False)
    pd.DataFrame({"setting": list(SETTINGS), "value": list(SETTINGS.values())}).to_parquet(
        folder / "settings.parquet"
    )


def damage_scores(outcomes: pd.DataFrame) -> pd.DataFrame:
    """One row for each trial. The error, the width and the usual table are those of the quotable."""
    quoted = outcomes[outcomes.quotable]
    names = quoted.variant.where(quoted.method == "death_rates", quoted.method)
    return (
        outcomes.groupby("trial", sort=False)
        .agg(
            cases=("quotable", "size"),
            **{share: (share, "mean") for share in ("quotable", "misleading", "unwarned")},
        )
        .assign(
            mean_error=quoted.error.groupby(quoted.trial).mean(),
            median_width=(quoted.e0_upper - quoted.e0_lower).groupby(quoted.trial).median(),
            usual_table=names.groupby(quoted.trial).agg(lambda each: each.mode().iloc[0]),
        )
    )


def describe_damage(outcomes: pd.DataFrame) -> list[str]:
    def years(figure: float) -> str:
        return "-" if pd.isna(figure) else f"{figure:.2f}"

    scores = damage_scores(outcomes).fillna({"usual_table": "-"})
    width = max(map(len, scores.index))
    return [
        "Damaged data. A recommended table misleads if it may be quoted, is over half a year out in e0,",
        "and has no limits that hold the truth. It is unwarned if it also has no caution.",
        "The mean error and the median width of limits are those of the quotable.",
        f"{'trial':<{width}}  cases  quotable  misleading  unwarned  error  width  usual table",
        *(
            f"{name:<{width}}  {row.cases:>5}  {row.quotable:>8.0%}  {row.misleading:>10.0%}  "
            f"{row.unwarned:>8.0%}  {years(row.mean_error):>5}  {years(row.median_width):>5}  "
            f"{row.usual_table}"
            for name, row in scores.iterrows()
        ),
    ]
