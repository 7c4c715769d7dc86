"""Each dbt data test passes on the shipped data and fails once one figure is spoilt."""

import shutil

import duckdb
import pytest

from support.database import plan_with_tests, run_dbt

ONE_TABLE = "area = 'Kerala' and period = '1990-97' and sex = 'male' and dataset = 'bhat_2000'"
ONE_GROUP = f"{ONE_TABLE} and age = 30"
ONE_CELL = "source_table = 'A1' and measure = 'ex' and age = 0"


@pytest.fixture(scope="module")
def copy(papers, tmp_path_factory):
    return shutil.copy(papers.path, tmp_path_factory.mktemp("spoilt"))


@pytest.mark.parametrize(
    ("test", "damage"),
    [
        ("finite_life_tables", f"update life_tables set ex = 'nan' where {ONE_GROUP}"),
        ("finite_life_tables", f"update life_tables set mx = 'inf' where {ONE_GROUP}"),
        ("finite_life_tables", f"update life_tables set ax = null where {ONE_GROUP}"),
        ("finite_life_tables", f"update life_tables set ex_upper = 'inf' where {ONE_GROUP}"),
        ("probabilities_in_range", f"update life_tables set qx = -0.001 where {ONE_GROUP}"),
        ("probabilities_in_range", f"update life_tables set qx = 1.001 where {ONE_GROUP}"),
        ("survivors_never_rise", f"update life_tables set lx = 99999 where {ONE_GROUP}"),
        ("person_years_in_bounds", f"update life_tables set person_years = 5.01 * lx where {ONE_GROUP}"),
        ("person_years_in_bounds", f"update life_tables set person_years = 4 * lx where {ONE_GROUP}"),
        ("columns_agree", f"update life_tables set ex = ex + 0.001 where {ONE_GROUP}"),
        ("columns_agree", f"update life_tables set mx = mx * 1.001 where {ONE_GROUP}"),
        ("columns_agree", f"delete from life_tables where {ONE_GROUP}"),
        ("one_recommended_table", f"update life_expectancy set recommended = true where {ONE_TABLE}"),
        ("one_recommended_table", f"update life_expectancy set recommended = false where {ONE_TABLE}"),
        ("within_tolerance_replication", f"update replication set computed = computed + 1 where {ONE_CELL}"),
        ("within_tolerance_replication", f"update replication set computed = null where {ONE_CELL}"),
        ("within_tolerance_replication", f"update replication set computed = 'nan' where {ONE_CELL}"),
        ("bhat_2000_median_errors", "update replication set computed = computed + 20 where measure = 'lx'"),
    ],
)
def test_fails_on_damage(copy, test, damage):
    sql = next(
        step.sql for step in plan_with_tests().steps if step.kind == "test" and step.name.startswith(test)
    )
    with duckdb.connect(copy) as connection:
        assert not connection.execute(sql).fetchall()
        connection.begin()
        connection.execute(damage)
        assert connection.execute(sql).fetchall()
        connection.rollback()


@pytest.mark.dbt
def test_a_missing_table_fails_the_replication(papers, tmp_path):
    with duckdb.connect(shutil.copy(papers.path, tmp_path)) as connection:
        connection.execute(f"delete from life_tables where {ONE_TABLE}")
    result = run_dbt(tmp_path, "build", "--select", "bhat_2000_life_table_cells+")
    assert result.returncode == 1
    assert "Failure in test within_tolerance_replication" in result.stdout
