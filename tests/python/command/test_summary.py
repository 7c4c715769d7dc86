import duckdb

from lifetab.problems import describe_problems, group_problems


def test_many_kinds_of_warning_hide_no_error_and_no_assumption():
    with duckdb.connect() as connection:
        connection.execute("""
            create table problems as
            select *, code || ' is explained' as message, 'a.csv' as file, null::int as row_number,
                null::varchar as parent_area, 'total' as residence, '2011' as period, 'male' as sex
            from (
                select 'warning', 'kind_' || kind, 'A' from range(1, 31) as kinds(kind), range(kind)
                union all values ('error', 'rare_error', 'B'), ('warning', 'year_assumed', null)
            ) as given(severity, code, area)
        """)
        lines = describe_problems(group_problems(connection, "problems"))
    printed = "\n".join(lines)
    assert len(lines) < 30 and lines[0] == "error rare_error (1)"
    assert all(f"{code} is explained" in printed for code in ("rare_error", "year_assumed", "kind_30"))
    assert all(f"kind_{kind} ({kind})" in printed for kind in range(1, 31))
