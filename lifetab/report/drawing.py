"""Charts as inline SVG, in one style."""

import io
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lifetab.results.database import Row

WIDTH_INCHES = 8.6
LEGEND_COLUMNS = 3
# Okabe and Ito's colours, which the colour-blind can tell apart. Dashes and markers serve grey print.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
DASHES = ("-", "--", "-.", ":")
SEX_STYLES: dict[str, dict[str, Any]] = {
    "male": {"color": COLOURS[0], "marker": "s"},
    "female": {"color": COLOURS[1], "marker": "o"},
    "both": {"color": COLOURS[-1], "marker": "D"},
}
STYLE: Any = {
    # Text stays text, so that the browser sets names in any script.
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 9,
    "axes.titlesize": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e6e6e6",
    "lines.linewidth": 1.4,
    "lines.markersize": 4,
    "legend.frameon": False,
}


@dataclass(frozen=True)
class Chart:
    title: str
    caption: str
    svg: str


@contextmanager
def chart_style() -> Iterator[None]:
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def panels(titles: Sequence[str], x_label: str, y_label: str) -> list[Axes]:
    """Axes side by side, on one scale."""
    row = Figure().subplots(1, len(titles), sharex=True, sharey=True, squeeze=False)[0]
    for axes, title in zip(row, titles, strict=True):
        axes.set(title=title, xlabel=x_label)
    row[0].set_ylabel(y_label)
    return list(row)


def line_style(number: int) -> dict[str, Any]:
    return {"color": COLOURS[number % len(COLOURS)], "linestyle": DASHES[number % len(DASHES)]}


def plot(axes: Axes, rows: list[Row], x: str, y: str, **style: Any) -> None:
    if points := sorted((row[x], row[y]) for row in rows if row[x] is not None and row[y] is not None):
        axes.plot(*zip(*points, strict=True), **style)


def shortened(text: str, length: int = 36) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def finish(row: list[Axes], title: str, caption: str, height: float = 2.3, left: float = 0.75) -> Chart:
    """Adds one legend for all the panels. `height` is theirs and `left` their margin, in inches."""
    figure: Any = row[0].figure
    legend = {
        shortened(label, 44): handle
        for axes in row
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    below = 0.55 + 0.2 * -(-len(legend) // LEGEND_COLUMNS)
    whole = height + below + 0.3
    figure.set_size_inches(WIDTH_INCHES, whole)
    # Fixed margins, because a layout engine would draw every chart twice.
    figure.subplots_adjust(left / WIDTH_INCHES, below / whole, 0.98, 1 - 0.3 / whole, wspace=0.12)
    if legend:
        figure.legend(legend.values(), legend, loc="lower center", ncols=LEGEND_COLUMNS, borderaxespad=0)
    text = io.StringIO()
    with matplotlib.rc_context({"svg.hashsalt": ascii(title + caption)}):
        figure.savefig(text, format="svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"]))
    svg = text.getvalue()
    svg = re.sub(r'<g id="[^"]*"', "<g", svg[svg.index("<svg") :])
    return Chart(title, caption, re.sub(r"\s*\n\s*", " ", svg))
