"""Text files in any common encoding and with any common separator."""

import codecs
import csv
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

from lifetab import limits
from lifetab.reading.findings import Finding, NotInput, Unreadable, quoted
from lifetab.reading.sheets.grids import PADDING, Grid, Row
from lifetab.reading.sheets.header_rows import header_score
from lifetab.reading.sheets.publishers import PACKED_KEYS, heads_a_known_layout

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ALIGNED, SPACED = "aligned", "spaced"
DELIMITERS = (",", ";", "\t", "|", ALIGNED, SPACED)
AFTER_PACKED_KEYS = re.compile(rf'{PACKED_KEYS} *"? *([\t,;])')
WINDOWS_WESTERN = "cp1252"
# Byte by byte, because a UTF-8 file that was edited in an older program holds both.
UTF8_OR_WESTERN = "lifetab.utf8_or_western"
# Among the bytes that are not UTF-8, Western text has an accent here and there. Runs are another script.
OTHER_SCRIPT = re.compile(
    "[\udc80-\udc9f\udca1-\udcff]{3}|[\udc81\udc8d\udc8f\udc90\udc9d]"
    "|[\udc80-\udcff][^\0-\x7f\udc80-\udcff][\udc80-\udcff]"
)


def read_text(path: Path, file: str, encoding: str | None) -> Grid:
    if path.stat().st_size > limits.TEXT_FILE_BYTES:
        raise Unreadable(
            "too_large", f"It is over the limit of {limits.TEXT_FILE_BYTES / 1e9:g} GB for text. Use Parquet."
        )
    findings: list[Finding] = []
    encoding = _encoding_of(path, file, encoding, findings)
    lines = _lines(path, encoding)
    first_lines = list(islice(lines, limits.ROWS_ABOVE_HEADER))
    if "".join(first_lines[:3]).lstrip().lower().startswith(("<!doctype", "<html", "<?xml", "<table")):
        raise Unreadable(
            "unreadable_file", "It is a web page. Open it in a spreadsheet and save it as .xlsx."
        )
    delimiter = max(DELIMITERS, key=lambda delimiter: _best_score(first_lines, delimiter))
    if packed := AFTER_PACKED_KEYS.search("".join(first_lines[:1])[:500]):
        delimiter = packed[1]
    rows = _rows(chain(first_lines, lines), delimiter)
    grid = Grid(file, list(islice(rows, limits.ROWS_ABOVE_HEADER)), rows, [path.stem], delimiter, findings)
    grid.open_text = None if delimiter in (ALIGNED, SPACED) else partial(_opened, path, encoding)
    return grid


def _encoding_of(path: Path, file: str, given: str | None, findings: list[Finding]) -> str:
    with path.open("rb") as binary:
        start = binary.read(4096)
    for mark, encoding in MARKS:
        if start.startswith(mark):
            return encoding
    if start.rstrip(b"\0").count(0) > 2:
        even, odd = start[::2].count(0), start[1::2].count(0)
        if max(even, odd) < len(start) / 8 or min(even, odd) > max(even, odd) / 4:
            raise NotInput("It is not a text file, a workbook or a Parquet file.")
        return "utf-16-be" if even > odd else "utf-16-le"
    legacy = _first_line_not_in_utf8(path)
    if legacy is None or given:
        return given if legacy and given else "utf-8"
    row_number, line = legacy
    shown = quoted(line.decode(WINDOWS_WESTERN, errors="replace").strip())
    if OTHER_SCRIPT.search(line.decode(errors="surrogateescape")):
        raise Unreadable(
            "unknown_encoding",
            f"It is not in UTF-8, and its encoding cannot be told: {shown}. "
            "Save it as CSV UTF-8, or name the code page with --encoding.",
            row_number,
        )
    message = (
        f"It is not in UTF-8, so it was read as Windows-1252: {shown}. If that is wrong, give --encoding."
    )
    findings.append(Finding("warning", "encoding_assumed", message, file, row_number))
    return UTF8_OR_WESTERN


def _as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode(WINDOWS_WESTERN), error.end


codecs.register_error(UTF8_OR_WESTERN, _as_western)


def _first_line_not_in_utf8(path: Path) -> tuple[int, bytes] | None:
    decoder = codecs.getincrementaldecoder("utf-8")()
    lines_before = 0
    with path.open("rb") as binary:
        while True:
            chunk = binary.read(1 << 20)
            try:
                decoder.decode(chunk, final=not chunk)
            except UnicodeDecodeError as error:
                before, after = error.object[: error.start], error.object[error.start :]
                line = before.rpartition(b"\n")[2][-40:] + after.partition(b"\n")[0]
                return lines_before + before.count(b"\n") + 1, line
            if not chunk:
                return None
            lines_before += chunk.count(b"\n")


def _opened(path: Path, encoding: str) -> TextIO:
    codec, errors = ("utf-8", encoding) if encoding == UTF8_OR_WESTERN else (encoding, "strict")
    return path.open(encoding=codec, errors=errors)


def _lines(path: Path, encoding: str) -> Iterator[str]:
    with _opened(path, encoding) as text:
        number = 0
        try:
            while line := text.readline(limits.LINE_CHARACTERS + 1):
                number += 1
                if len(line) > limits.LINE_CHARACTERS:
                    message = f"A line is over the limit of {limits.LINE_CHARACTERS:,} characters."
                    raise Unreadable("too_large", message, number)
                yield line
        except UnicodeError as error:
            raise Unreadable(
                "unknown_encoding",
                f"It is not valid {text.encoding} throughout. Save it as CSV UTF-8, or give --encoding.",
            ) from error


def _best_score(lines: list[str], delimiter: str) -> float:
    if delimiter == SPACED:
        # Any title splits into words, so single spaces count only where every word is a heading.
        lines = [line for line in lines if not re.search("[,;\t|]", line)]
        return max((header_score(line.split()) for line in lines), default=0) / 10
    scores = [0.0]
    for number, line in enumerate(lines):
        try:
            for _, cells in _rows([line], delimiter):
                scores.append(header_score(cells) + (number == 0 and heads_a_known_layout(cells)))
        except Unreadable:
            continue
    return max(scores)


def _rows(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    if delimiter in (ALIGNED, SPACED):
        gap = re.compile({ALIGNED: r"\s{2,}|\t", SPACED: r"\s+"}[delimiter])
        for number, line in enumerate(lines, start=1):
            yield number, [cell.strip('"') for cell in gap.split(line.strip(PADDING))]
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    number, width = 1, 0
    unclosed = 'A quotation mark (") opens a cell and is not closed, so later rows run into it. Remove it.'
    try:
        for cells in reader:
            if reader.line_num == number:
                width = max(width, len(cells))
            elif any(cell.partition("\n")[2].count(delimiter) >= width - 1 > 0 for cell in cells):
                raise Unreadable("unclosed_quote", unclosed, number)
            yield number, [cell.strip(PADDING) for cell in cells]
            number = reader.line_num + 1
    except csv.Error as error:
        raise Unreadable("unclosed_quote", unclosed, number) from error
