"""The file in clients that have no plugin, the documented queries, and dbt's site."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import sqlalchemy

from support.database import ROOT, run_dbt

MARTS = sorted(path.stem for path in (ROOT / "models" / "marts").glob("*.sql"))
MACROS = ["age_heaping", "age_sex_accuracy", "life_expectancy_gap", "life_table", "standardised_rates"]
PAGE = (ROOT / "docs" / "sql-and-bi.md").read_text(encoding="utf-8")
QUERIES = dict(re.findall(r"```sql\n-- ([^\n]*)\n(.*?)```", PAGE, re.DOTALL))
OLD_CLIENT = """
import duckdb, sys
assert duckdb.__version__.startswith("1.")
connection = duckdb.connect(sys.argv[1], read_only=True, config={"memory_limit": "2GB", "threads": 2})
connection.execute("set enable_progress_bar = false")
for query in sys.argv[2:]:
    print(connection.execute(query).fetchall()[0][0])
"""


def shell(path, queries, _request):
    program = Path(sys.executable).with_name("duckdb")
    return [program, "-no-init", "-readonly", "-csv", "-noheader", path, "; ".join(queries)], {}


def old_driver(path, queries, request):
    folder = request.getfixturevalue("old_duckdb")
    return [sys.executable, "-c", OLD_CLIENT, path, *queries], {"PYTHONPATH": str(folder)}


@pytest.mark.parametrize("client", [shell, old_driver])
def test_marts_and_macros_give_the_same_in_other_clients(client, renamed, inputs, sql, request):
    queries = [f"select count(mart::varchar) from {mart} as mart" for mart in MARTS]
    queries += [
        f"select sum(ex) from life_table('{inputs}/death_rates.csv')",
        f"select sum(ex_upper) from life_table('{inputs}/deaths.csv')",
        f"select sum(standardised_rate_per_100000) from standardised_rates('{inputs}/deaths.csv')",
        f"select sum(myers) from age_heaping('{inputs}/population.csv')",
        f"select sum(joint_score) from age_sex_accuracy('{inputs}/population.csv')",
        f"""with a as (from '{inputs}/deaths.csv' where area = 'India' and sex = 'male')
            select sum(contribution_years) from life_expectancy_gap('a', '{inputs}/deaths.csv')""",
    ]
    command, environment = client(renamed, queries, request)
    result = subprocess.run(
        command, env=os.environ | environment, capture_output=True, text=True, check=False
    )
    assert result.returncode == 0, result.stderr[-2000:]
    assert list(map(float, result.stdout.split())) == pytest.approx(
        [sql(query).iloc[0, 0] for query in queries]
    )


def test_sqlalchemy_sees_the_marts_and_a_comment_on_every_column(renamed):
    engine = sqlalchemy.create_engine(
        f"duckdb:///{renamed}", connect_args={"read_only": True}, poolclass=sqlalchemy.NullPool
    )
    with engine.connect() as connection:
        inspector = sqlalchemy.inspect(connection)
        assert sorted(inspector.get_table_names("main") + inspector.get_view_names("main")) == MARTS
        for mart in MARTS:
            columns = inspector.get_columns(mart, schema="main")
            assert columns and all(column["comment"] for column in columns), mart
            rows = connection.execute(sqlalchemy.text(f"select * from {mart} limit 5"))
            assert list(rows.keys()) == [column["name"] for column in columns]


def test_every_mart_and_macro_has_a_comment(sql):
    comments = sql("""
        select table_name as name, comment from duckdb_tables() where schema_name = 'main'
        union all select view_name, comment from duckdb_views() where schema_name = 'main' and not internal
        union all select function_name, comment from duckdb_functions() where not internal
    """)
    assert sorted(comments.name) == sorted(MARTS + MACROS)
    assert comments[comments.comment.fillna("") == ""].name.tolist() == []


def test_the_page_has_its_queries():
    assert len(QUERIES) >= 10


@pytest.mark.parametrize("question", QUERIES)
def test_a_documented_query_has_an_answer(question, papers, product):
    assert len(papers.query(QUERIES[question])) + len(product.query(QUERIES[question])) > 0


def test_the_documented_ranking_follows_the_known_order(product):
    ranked = product.query(QUERIES["Which districts have the lowest life expectancy?"])
    assert [area for area in ranked.area if area.startswith("District")][:2] == [
        "District 639",
        "District 638",
    ]


@pytest.mark.dbt
def test_dbt_docs_opens_with_the_overview_and_its_links_lead_to_models(papers, tmp_path):
    shutil.copy(papers.path, tmp_path / "lifetab.duckdb")
    result = run_dbt(tmp_path, "docs", "generate", "--quiet", "--no-compile")
    assert result.returncode == 0, result.stdout
    target = ROOT / "target" / "pytest"
    manifest, catalog = (
        json.loads((target / f"{name}.json").read_bytes()) for name in ("manifest", "catalog")
    )
    links = re.findall(r"#!/model/([\w.]+)", manifest["docs"]["doc.lifetab.__overview__"]["block_contents"])
    assert links and set(links) <= manifest["nodes"].keys()
    assert all(catalog["nodes"][f"model.lifetab.{mart}"]["metadata"]["comment"] for mart in MARTS)
