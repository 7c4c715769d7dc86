"""A database may hold one population several times: as a census and an estimate, or as revised later."""

from collections.abc import Iterator

from lifetab.catalogue import KEYS
from lifetab.reading.findings import Finding, quoted
from lifetab.reading.sheets.grids import Row
from lifetab.reading.words.labels import KEY_PARSERS
from lifetab.reading.words.vocabulary import COUNTRY, STATE, UNUSED


def keys_of_row(columns: list[str | None], cells: list[str]) -> dict[str, str | None]:
    """The keys of a row that has an area and no parent; none if one cannot be read."""
    written = dict(zip(columns, cells, strict=False))
    try:
        keys = {key: parse(written[key]) for key, parse in KEY_PARSERS.items() if key in written}
    except ValueError:
        return {}
    return {"area": written.get("area") or written.get(COUNTRY), **keys}


def one_edition(
    rows: list[Row],
    columns: list[str | None],
    version: list[int],
    year: int | None,
    file: str,
    findings: list[Finding],
) -> Iterator[Row]:
    """Of each population the version with the most ages, and of each of its rows the latest."""
    keys = [index for index, column in enumerate(columns) if column in (*KEYS, STATE, COUNTRY)]
    # A column that is not understood may divide the population further.
    details = [index for index, name in enumerate(columns) if name not in ("value", UNUSED)]
    populations: dict[tuple, dict[str, dict[tuple, list[Row]]]] = {}
    kept: list[Row] = []
    for number, cells in rows:
        if len(cells) < len(columns) - 1:
            kept.append((number, cells))
            continue
        cells = cells + [""] * (len(columns) - len(cells))
        versions = populations.setdefault(tuple(cells[index] for index in keys), {})
        ages = versions.setdefault(" ".join(cells[index] for index in version), {})
        ages.setdefault(tuple(cells[index] for index in details), []).append((number, cells))

    def published(row: Row) -> str:
        return "" if year is None else row[1][year]

    for population, versions in populations.items():
        chosen = max(versions, key=lambda name: (len(versions[name]), name))
        is_revised = False
        for copies in versions[chosen].values():
            latest = max(map(published, copies))
            kept += [row for row in copies if published(row) == latest]
            is_revised |= latest != min(map(published, copies))
        if len(versions) > 1 or is_revised:
            message = (
                f"{' '.join(population)} is given more than once. The latest figures of {quoted(chosen)} "
                "were read. Delete its rows to have the others read."
            )
            findings.append(Finding("warning", "version_assumed", message, file, kept[-1][0]))
    return iter(sorted(kept))
