"""Tables that stand side by side, each with its own column of ages, as a grid for each."""

from dataclasses import replace

from lifetab.reading.findings import quoted
from lifetab.reading.sheets.grids import Grid, Merge, held
from lifetab.reading.sheets.header_rows import find_header
from lifetab.reading.sheets.title_keys import keys_of_section
from lifetab.reading.words.column_names import phrase_of


def panels(grid: Grid) -> list[Grid]:
    header = find_header(grid)
    if header is None:
        return [grid]
    texts = [phrase_of(heading.text) for heading in header.headings]
    ages = [index for index, heading in enumerate(header.headings) if heading.column in ("age", "mother_age")]
    ages = [index for index in ages if texts[index] == texts[ages[0]]]
    if len(ages) < 2 or any(right - left < 2 for left, right in zip(ages, ages[1:], strict=False)):
        return [grid]
    # Keys before the ages belong to a panel if every panel has them, and otherwise to all.
    lead = 0
    while (
        lead < ages[0] and len({texts[index - lead - 1] for index in ages}) == 1 and texts[ages[0] - lead - 1]
    ):
        lead += 1
    starts = [index - lead for index in ages]
    spans = [range(*ends) for ends in zip(starts, [*starts[1:], len(texts)], strict=True)]
    rows = list(held(grid.rows()))
    return [_panel(grid, rows, header.rows[0][0], spans, span) for span in spans]


def _panel(grid: Grid, rows: list, header_row: int, spans: list[range], span: range) -> Grid:
    shared = spans[0].start
    keys = dict(grid.keys)
    own = []
    for number, cells in rows:
        is_divided = all(any(cells[other.start : other.stop]) for other in spans)
        if number < header_row and not is_divided:
            own.append((number, cells))
            continue
        inside = cells[span.start : span.stop]
        if number < header_row:
            caption = " ".join(dict.fromkeys(filter(None, inside)))
            keys |= {key: (value, quoted(caption)) for key, value in keys_of_section(caption).items()}
        if any(inside) or not any(cells[shared:]):
            own.append((number, cells[:shared] + inside))
    shift = shared - span.start
    merged = {
        number: [
            Merge(merge.top, range(merge.columns.start + shift, merge.columns.stop + shift))
            for merge in merges
            if merge.columns.start in span
        ]
        for number, merges in grid.merged.items()
    }
    return replace(
        grid.with_rows(own), keys=keys, merged=merged, findings=grid.findings if span is spans[0] else []
    )
