"""The comparison behind .ci/check_spark must be able to fail."""

import duckdb
import pytest
from spark.check_parity import compare

ROWS = """
    select * from (values ('Goa', 0, 70.25e0), ('Goa', 1, 0e0), ('Assam', 0, null), ('Assam', 0, 3e0))
        as given (area, age, ex)
"""


@pytest.fixture
def failures(tmp_path):
    def against(spark_rows, duckdb_rows=ROWS, mart="life_tables"):
        (tmp_path / f"{mart}.parquet").mkdir()
        with duckdb.connect(tmp_path / "built.duckdb") as connection:
            connection.execute(f"create table life_tables as {duckdb_rows}")
            connection.sql(spark_rows).write_parquet(str(tmp_path / f"{mart}.parquet" / "part-0.parquet"))
        return compare(tmp_path / "built.duckdb", tmp_path)

    return against


def test_order_and_last_bits_do_not_matter(failures):
    assert (
        failures("select area, age, ex * (1 + 5e-10) + 1e-14 as ex from life_tables order by ex desc") == []
    )


@pytest.mark.parametrize(
    "spark_rows",
    [
        "select area, age, ex * (1 + 2e-9) as ex from life_tables",
        "select area, age, ex + if(ex = 0, 1e-9, 0) as ex from life_tables",
        "select area, age, coalesce(ex, 0) as ex from life_tables",
        "select area, age, coalesce(ex, 'nan') as ex from life_tables",
        "select upper(area) as area, age, ex from life_tables",
        "select area, age::bigint as age, ex from life_tables",
        "select area, age from life_tables",
        "from life_tables where age = 0",
        "from life_tables union all from life_tables where age = 1",
    ],
)
def test_any_other_difference_fails(failures, spark_rows):
    assert failures(spark_rows)


def test_a_missing_mart_fails(failures):
    assert failures(ROWS, mart="problems")


def test_an_empty_mart_proves_nothing(failures):
    assert "is empty" in failures("from life_tables", duckdb_rows=f"{ROWS} where false")[0]
