"""Turns long rows as written into typed rows. Python parses each distinct odd value; SQL does the rest."""

import re
import unicodedata
from collections.abc import Callable
from functools import partial
from typing import Any

from lifetab.catalogue import KEYS, input_tables, state_named
from lifetab.reading.findings import Finding, quoted
from lifetab.reading.rows.reshaping import LongRows
from lifetab.reading.sheets.grids import Sheet
from lifetab.reading.words import labels
from lifetab.reading.words.ages import parse_age
from lifetab.reading.words.decimal_marks import LARGE_FIGURES, WrittenNumbers, assumed_mark, shown_mark
from lifetab.reading.words.labels import KEY_PARSERS
from lifetab.reading.words.numbers import (
    EITHER_WAY_PATTERN,
    POINT_PATTERN,
    WHOLE_PATTERN,
    WITHHELD,
    parse_number,
    readings,
)
from lifetab.reading.words.vocabulary import COUNTS, PROPORTIONS, WORKED_INTO
from lifetab.reading.workspace import Workspace
from lifetab.sql import literal

HEAD_COUNTS = {*COUNTS, "sample_size"}
R_MISSING = "'NA'"
FOOTNOTE_MARKS = " *#@†‡"
SERIAL = re.compile(r"^\d\d?[.)] ")


def typed_rows(workspace: Workspace, sheet: Sheet, rows: LongRows) -> str:
    """A view with the keys, age label, figures, row_number, and each row's first fault with its code."""
    return _Typing(workspace, sheet, rows).view()


class _Typing:
    def __init__(self, workspace: Workspace, sheet: Sheet, rows: LongRows) -> None:
        self.workspace, self.sheet, self.rows = workspace, sheet, rows
        tables = [input_tables()[name] for name in sheet.layout.tables]
        self.types = dict.fromkeys(("death_rate", *WORKED_INTO), "double") | {
            name: kind for table in tables for name, kind in table.columns.items()
        }
        self.is_general = sheet.layout.is_general
        self.joins: list[str] = []
        self.faults = [("ragged_row", "written.fault")]

    def view(self) -> str:
        columns = {key: self._key(key) for key in KEYS}
        if "age" not in self.rows.numeric:
            self._parsed("age", _checked_age, "string", "unreadable_age")
        columns["age"] = "written.age"
        figures = [figure for figure in self.rows.figures if figure in self.types]
        texts = [
            figure for figure in figures if self.types[figure] == "double" and figure not in self.rows.numeric
        ]
        numbers = self._numbers(texts)
        columns |= {figure: numbers.get(figure) or self._figure(figure) for figure in figures}
        codes = " ".join(f"when {fault} is not null then '{code}'" for code, fault in self.faults)
        return self.workspace.view(f"""
            select written.row_number, {", ".join(f'{value} as "{name}"' for name, value in columns.items())},
                coalesce({", ".join(fault for _, fault in self.faults)}) as fault,
                case {codes} end as fault_code
            from {self.rows.relation} as written {" ".join(self.joins)}
        """)

    def _key(self, key: str) -> str:
        if key not in self.sheet.layout.labels and key not in self.sheet.layout.blocks[0].keys:
            return f"written.{key}"
        if key in KEY_PARSERS:
            parse = KEY_PARSERS[key]
            parsed = self._parsed(
                key,
                lambda text: None if self.is_general and text == "NA" else parse(text),
                "string",
                f"unreadable_{key}",
            )
            # A faulty key stays as written: as the default, it would reject another population.
            return (
                parsed
                if parsed.startswith("written")
                else f"if({key}_read.fault is null, {parsed}, written.{key})"
            )
        text = (
            f"written.{key}"
            if key == "area" and not self.is_general
            else f"nullif(written.{key}, {R_MISSING})"
        )
        if key in ("dataset", "scenario") or not self.sheet.is_spooled:
            return text
        return f"if({text} is null, null, {self._in_one_spelling(key)})"

    def _in_one_spelling(self, column: str) -> str:
        """KOLLAM on one row and Kollam on the rest would be two populations, each with ages missing."""
        commonest_first = self.workspace.column(f"""
            select {column} from {self.rows.relation} where {column} is not null
            group by {column} order by count(*) desc, min(row_number)
        """)
        spell = partial(_usual_spelling, known=self.workspace.spellings)
        return self._parsed(column, spell, "string", "unreadable_value", commonest_first)

    def _figure(self, figure: str) -> str:
        cell = f'written."{figure}"'
        if self.types[figure] == "double":
            return f"{cell} * written.{figure}_factor"
        if self.types[figure] == "boolean":
            return self._parsed(figure, labels.parse_truth, "string", "unreadable_value") + "::boolean"
        if figure == "value":
            is_decimal_comma = f"regexp_full_match({cell}::varchar, '-?[0-9]+,[0-9]+')"
            mark = "'.'" if self.sheet.delimiter == ";" else "','"
            share = f"(try_cast(regexp_extract({cell}::varchar, '^([0-9.]+)%$', 1) as double) / 100)::varchar"
            text = f"coalesce({share}, {cell}::varchar)"
            return f"if({is_decimal_comma}, replace({cell}::varchar, ',', {mark}), {text})"
        if figure in ("area_code", "unit_code"):
            # pandas makes 590.0 of a code in a column that has gaps.
            return f"regexp_replace(nullif({cell}, {R_MISSING}), '^([0-9]+)[.]0$', '\\1')"
        if figure in ("cause", "condition") or (figure in ("kind", "unit") and self.sheet.is_spooled):
            return self._in_one_spelling(figure)
        if figure == "census_date":
            return self._parsed(figure, labels.parse_date, "string", "unreadable_value")
        return f"nullif({cell}::varchar, {R_MISSING})"

    def _parsed(
        self, column: str, parse: Callable[[str], Any], kind: str, code: str, texts: list[str] | None = None
    ) -> str:
        """SQL for the column's parsed value, by a join on its distinct texts."""
        cell = f'written."{column}"::varchar'
        if texts is None:
            texts = self.workspace.column(f"select distinct {cell} from {self.rows.relation} as written")
        parsed: list[tuple[str, Any, str | None]] = []
        for text in filter(None, texts):
            try:
                parsed.append((text, parse(text), None))
            except ValueError as error:
                parsed.append((text, None, f"Under {column}: {error}" if kind == "double" else str(error)))
        if kind == "string" and all(text == value for text, value, _ in parsed):
            return cell
        table = self.workspace.load({"text": "string", "value": kind, "fault": "string"}, parsed)
        self.joins.append(f"left join {table} as {column}_read on {cell} = {column}_read.text")
        self.faults.append((code, f"{column}_read.fault"))
        return f"{column}_read.value"

    def _numbers(self, figures: list[str]) -> dict[str, str]:
        written = {figure: self._written(figure) for figure in figures}
        delimiter = self.sheet.delimiter
        shown = {figure: shown_mark(written[figure], delimiter, figure in HEAD_COUNTS) for figure in figures}
        in_sheet = set(shown.values()) - {None}
        columns = {}
        for figure, numbers in written.items():
            factor = self.workspace.value(f"select max({figure}_factor) from {self.rows.relation}")
            is_count = figure in HEAD_COUNTS and factor == 1
            mark = shown[figure] or (next(iter(in_sheet)) if len(in_sheet) == 1 else None)
            if mark is None and (mark := assumed_mark(numbers, delimiter, is_count)) and is_count:
                self._warn_of_points(figure, numbers)
            is_share = figure in (*PROPORTIONS, "death_rate", "value")
            percent = 1.0 if figure.endswith("_percent") else 0.01 / factor if is_share else None
            parse = (
                partial(_large_number, mark=mark, percent=percent)
                if figure in LARGE_FIGURES
                else partial(_small_number, percent=percent)
            )
            value = f'try_cast(written."{figure}" as double)'
            if numbers.unusual:
                parsed = self._parsed(figure, parse, "double", "unreadable_number", numbers.unusual)
                value = f"if({figure}_read.text is null, {value}, {parsed})"
            if figure in COUNTS and "age" not in self.rows.numeric:
                self._refuse_withheld(figure, numbers)
            if mark == "," and figure in LARGE_FIGURES and numbers.plain_decimals:
                message = literal(
                    f" under {figure} has a decimal point, where the others have a decimal comma."
                )
                cell = f'written."{figure}"'
                self.faults.append(
                    ("unreadable_number", f"if({_is_plain_decimal(cell)}, {cell} || {message}, null)")
                )
            columns[figure] = f"{value} * written.{figure}_factor"
        return columns

    def _refuse_withheld(self, figure: str, numbers: WrittenNumbers) -> None:
        if withheld := [text for text in numbers.unusual if labels.plain(text) in WITHHELD]:
            cell = f'written."{figure}"'
            message = f"""
                'At age ' || written.age || ' the figure under {figure} is suppressed (' || {cell} || '), '
                    || 'and is not 0. Ask for wider age groups, or for more years or areas together.'
            """
            is_withheld = (
                f"{cell} in ({', '.join(map(literal, withheld))}) and regexp_matches(written.age, '[0-9]')"
            )
            self.faults.append(("suppressed_figure", f"if({is_withheld}, {message}, null)"))

    def _written(self, figure: str) -> WrittenNumbers:
        unusual, decimals, distinct = self.workspace.rows(f"""
            select list(text) filter (not is_decimal and not regexp_full_match(text, '{WHOLE_PATTERN}')),
                count(*) filter (is_decimal), count(*)
            from (
                select text, {_is_plain_decimal("text")} as is_decimal
                from (select distinct "{figure}" as text from {self.rows.relation} where text is not null)
            )
        """)[0]
        return WrittenNumbers(unusual or [], decimals, distinct)

    def _warn_of_points(self, figure: str, numbers: WrittenNumbers) -> None:
        if points := sorted(text for text in numbers.unusual if "." in text and readings(text)):
            message = (
                f"{quoted(points[0])} under {figure} was read as a decimal fraction. "
                "If the point separates thousands, remove it."
            )
            self.workspace.report([Finding("warning", "decimal_mark_assumed", message, self.sheet.file)])


def _is_plain_decimal(cell: str) -> str:
    is_either_way = f"regexp_full_match({cell}, '{EITHER_WAY_PATTERN}')"
    return f"(regexp_full_match({cell}, '{POINT_PATTERN}') and not {is_either_way})"


def _usual_spelling(name: str, known: dict[str, str]) -> str:
    tidy = unicodedata.normalize("NFC", " ".join(name.split()))
    plain = labels.plain(tidy).rstrip(".")
    if not state_named(tidy) and (state := state_named(SERIAL.sub("", plain).rstrip(FOOTNOTE_MARKS))):
        return state
    return known.setdefault(plain, tidy)


def _checked_age(text: str) -> str:
    parse_age(text)
    return text


def _small_number(text: str, percent: float | None) -> float | None:
    return parse_number(text, "," if "," in text else ".", percent)


def _large_number(text: str, mark: str | None, percent: float | None) -> float | None:
    marks = readings(text)
    if mark and marks and mark not in marks:
        raise ValueError(f"{quoted(text)} has its points or commas unlike the rest of the column. Retype it.")
    return parse_number(text, mark, percent)
