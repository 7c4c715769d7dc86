"""Opens a finished database read-only, with each mart as a view of the chosen areas."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import duckdb

from lifetab.catalogue import state_named
from lifetab.errors import UserError, nearest
from lifetab.installation import project_folder
from lifetab.problems import printable
from lifetab.sql import identifier, literal

Row = dict[str, Any]

# An area as readers see it, and as --area takes it. District names repeat across states.
PLACE = "concat_ws(', ', area, parent_area)"
# India first, then each state followed by its districts.
PLACE_ORDER = """
    coalesce(parent_area, area) != 'India', coalesce(parent_area, area), parent_area is not null, area
"""
FIRST_MARTS = ("life_expectancy", "life_tables", "problems")


class Column(NamedTuple):
    name: str
    type: str
    comment: str


@dataclass(frozen=True)
class Mart:
    name: str
    comment: str
    columns: list[Column]


@dataclass(frozen=True)
class Results:
    path: Path
    connection: duckdb.DuckDBPyConnection
    marts: dict[str, Mart]
    areas: list[str]  # those asked for; empty for all

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[Row]:
        cursor = self.connection.execute(sql, parameters)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    def count(self, relation: str) -> int:
        return self.connection.execute(f"select count(*) from {relation}").fetchall()[0][0]

    def holds(self, mart: str) -> bool:
        return mart in self.marts and self.count(f"(from {identifier(mart)} limit 1)") > 0


@contextmanager
def open_results(path: Path, areas: Sequence[str] = ()) -> Iterator[Results]:
    with (
        TemporaryDirectory(prefix="lifetab-") as spill,
        duckdb.connect(config={"autoinstall_known_extensions": False, "temp_directory": spill}) as connection,
    ):
        attach(connection, path)
        marts = _marts(connection)
        if not {"build_info", *FIRST_MARTS} <= marts.keys():
            raise UserError(f"{path} is not a finished lifetab database. Make one with `lifetab build`.")
        try:
            names = _choose_areas(connection, marts, areas) if areas else []
            for mart in marts.values():
                # A finding about a whole file has no area, and concerns every one.
                chosen = f"where area is null or {PLACE} in (from chosen_places)"
                connection.execute(f"""
                    create view {identifier(mart.name)} as
                    from {identifier("stored", "main", mart.name)}
                    {chosen if areas and _by_area(mart) else ""}
                """)
            yield Results(path, connection, marts, names)
        except duckdb.IOException as error:
            raise UserError(str(error).splitlines()[0]) from error


def attach(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    if not path.is_file():
        fault = "is not a file" if path.exists() else "does not exist"
        raise UserError(f"{path} {fault}. Give the database that `lifetab build` wrote.")
    with path.open("rb") as file:
        if file.read(12)[8:] != b"DUCK":
            raise UserError(f"{path} is not a lifetab database. Make one with `lifetab build {path}`.")
    try:
        connection.execute(f"attach {literal(path.resolve())} as stored (read_only)")
    except duckdb.Error as error:
        if "lock" in str(error).lower().split() or "another process" in str(error):
            raise UserError(
                f"Another program has {path} open for writing. Close it, or connect it read-only."
            ) from error
        raise UserError(f"{path} cannot be read: {str(error).splitlines()[0]}") from error


def _marts(connection: duckdb.DuckDBPyConnection) -> dict[str, Mart]:
    """The marts in the file. Tables that its user added are left out."""
    known = {path.stem for path in (project_folder() / "models" / "marts").rglob("*.sql")}
    tables = connection.execute("""
        select table_name, any_value(tables.comment),
            list((column_name, data_type, coalesce(columns.comment, '')) order by column_index)
        from (
            select database_name, schema_name, table_name, comment from duckdb_tables()
            union all select database_name, schema_name, view_name, comment from duckdb_views()
        ) as tables
        inner join duckdb_columns() as columns using (database_name, schema_name, table_name)
        where database_name = 'stored' and schema_name = 'main'
        group by table_name order by table_name
    """).fetchall()
    marts = {
        name: Mart(name, comment or "", [Column(*column) for column in columns])
        for name, comment, columns in tables
        if name in known
    }
    return {name: marts[name] for name in (*FIRST_MARTS, *marts) if name in marts}


def _by_area(mart: Mart) -> bool:
    return any(column.name == "area" for column in mart.columns)


def _choose_areas(
    connection: duckdb.DuckDBPyConnection, marts: dict[str, Mart], areas: Sequence[str]
) -> list[str]:
    """Fill chosen_places with the areas named and those under them. Returns the file's names for them."""
    places = connection.execute(
        " union ".join(
            f"select distinct area, parent_area, {PLACE} from {identifier('stored', 'main', mart.name)} "
            "where area is not null"
            for mart in marts.values()
            if _by_area(mart)
        )
    ).fetchall()
    spellings = {name.lower(): name for place in places for name in place if name}
    names = []
    for text in areas:
        name = spellings.get(text.strip().lower()) or spellings.get((state_named(text) or "").lower())
        if name is None:
            close = nearest(text, spellings)
            hint = f" Did you mean {printable(spellings[close])}?" if close else ""
            raise UserError(f"The database has no area called {printable(text)}.{hint}")
        names.append(name)
    wanted = {name.lower() for name in names}
    chosen = [place[-1] for place in places if any(name and name.lower() in wanted for name in place)]
    connection.execute("create table chosen_places as select unnest(?::varchar[]) as place", [chosen])
    return names
