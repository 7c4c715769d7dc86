"""A count in a merged cell is one count for all that the cell spans, and must not be taken for each."""

from collections.abc import Iterator
from math import inf

from lifetab.reading.findings import Finding
from lifetab.reading.sheets.grids import Grid, Row
from lifetab.reading.sheets.layout import Layout
from lifetab.reading.words.ages import is_age, parse_age
from lifetab.reading.words.vocabulary import ADDITIVE

FAULT = (
    "A figure stands in a merged cell, so it is not that of this row and column alone. "
    "Unmerge it, and give each its own figure or make them one group."
)


class MergedFigures:
    def __init__(self, grid: Grid, layout: Layout, findings: list[Finding]) -> None:
        self.grid, self.layout, self.findings = grid, layout, findings
        figures = [(name, index) for block in layout.blocks for name, (index, _) in block.figures.items()]
        self.counts = {index for name, index in figures if name in ADDITIVE}
        # Unlike a rate, these too are of the whole span of ages.
        self.spanning = self.counts | {index for name, index in figures if name in ("qx", "lx", "ex")}

    def settled(self, rows: Iterator[Row]) -> Iterator[Row]:
        """Rows whose counts are all merged become one age group. Any other merged count is a fault."""
        above: Row | None = None
        for number, cells in rows:
            merges = [
                merge for merge in self.grid.merged.get(number, ()) if cells[merge.columns[0] :][:1] != [""]
            ]
            down = {merge.columns[0] for merge in merges if merge.top < number} & self.spanning
            across = any(len(self.counts.intersection(merge.columns)) > 1 for merge in merges)
            if (
                above
                and down
                and down == self.spanning
                and not across
                and self._join(above[1], cells, number)
            ):
                continue
            if down or across:
                cells[-1] = FAULT
                if above and down:
                    above[1][-1] = FAULT
            if above:
                yield above
            above = number, cells
        if above:
            yield above

    def _join(self, above: list[str], cells: list[str], number: int) -> bool:
        age = self.layout.labels.get("age")
        keys = [index for index in self.layout.labels.values() if index != age]
        if age is None or any(cells[index] not in ("", above[index]) for index in keys):
            return False
        if cells[age] == above[age]:
            return True
        if not (is_age(above[age]) and is_age(cells[age])):
            return False
        first, last = parse_age(above[age]), parse_age(cells[age])
        if last.end is None and last.upper is None:
            return False
        end = "+" if last.end == inf else f" to under {last.end:g}" if last.end else f"-{last.upper}"
        joined = f"{first.start}{end}"
        message = f"The figures of {above[age]} and {cells[age]} are merged, and were read as ages {joined}."
        self.findings.append(Finding("warning", "merged_cells", message, self.grid.file, number))
        above[age] = joined
        return True
