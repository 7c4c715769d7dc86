"""A tidy Parquet file goes to dbt unchanged; one that needs any reading never does."""

import pandas as pd
import pytest

from support.synthetic import by_age

TIDY = by_age([0, 1, 5], "A", mx=[0.03, 0.001, 0.02])


def test_a_tidy_file_is_handed_over_as_it_is(stage, tmp_path):
    TIDY.to_parquet(tmp_path / "villages.parquet")
    staged = stage(tmp_path)
    pd.testing.assert_frame_equal(staged.tables["death_rates"], TIDY)
    assert staged.rows("input_files", "file") == [(str(tmp_path / "villages.parquet"),)]


@pytest.mark.parametrize(
    "frame",
    [
        TIDY.assign(sex=["female", "F", "female"]),
        TIDY.assign(period=2011.0),
        TIDY.assign(period="Census 2011"),
        TIDY.assign(area=["A", "A", "A\xa0"]),
        TIDY.assign(age=["<1", "1-4", "5+"]),
        TIDY.assign(parent_area="A", area=None).astype({"area": "string"}),
        TIDY.assign(file="another"),
        TIDY.rename(columns={"mx": "nMx"}),
    ],
)
def test_any_other_is_read_in_full(stage, tmp_path, frame):
    path = tmp_path / "death_rates.parquet"
    frame.to_parquet(path)
    assert stage(path).rows("death_rates", *TIDY, "file") == [(*row, str(path)) for row in TIDY.to_numpy()]


def test_tidy_files_are_joined_and_compared_like_any_others(stage, tmp_path):
    TIDY.to_parquet(tmp_path / "1.parquet")
    pd.concat([TIDY, TIDY.assign(area="B")], ignore_index=True).to_parquet(tmp_path / "2.parquet")
    assert stage(tmp_path).tables["death_rates"].area.value_counts().to_dict() == {"A": 3, "B": 3}
