"""Charts as small inline SVG panels, which wrap on a phone. page.css gives them their colours.

A plotting library takes a tenth of a second and 15 kB for each chart, and a report has thousands.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape

from lifetab.results.database import Row

Point = tuple[float, float]

WIDTH, HEIGHT = 720, 460
LEFT, RIGHT, TOP, BOTTOM = 84, 696, 14, 380
COLOURS, DASHES = 7, 4


@dataclass(frozen=True)
class Mark:
    """Runs of points in one style: `line`, `dots` or `solid`, with classes for colour and dash."""

    style: str
    runs: list[list[Point]]
    label: str = ""


@dataclass(frozen=True)
class Panel:
    title: str
    marks: list[Mark] = field(default_factory=list)


@dataclass(frozen=True)
class Chart:
    title: str
    caption: str
    y_label: str
    panels: list[tuple[str, str]]  # each one's title and SVG
    legend: dict[str, str]  # each label's style


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: list[float]
    is_log: bool = False

    def share(self, value: float) -> float:
        return ((math.log10(value) if self.is_log else value) - self.low) / (self.high - self.low)


def linear_scale(values: Sequence[float], steps: int = 6, least_step: float = 0) -> Scale:
    """From one round number to another."""
    low, high = min(values), max(values)
    rough = max((high - low) / steps, least_step) or abs(high) / steps or 1
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= rough * (1 - 1e-9))
    first = math.floor(low / step + 1e-9)
    last = max(math.ceil(high / step - 1e-9), first + 1)
    return Scale(first * step, last * step, [number * step for number in range(first, last + 1)])


def log_scale(values: Sequence[float]) -> Scale:
    first = math.floor(math.log10(min(values)))
    last = max(math.ceil(math.log10(max(values))), first + 1)
    return Scale(first, last, [10.0**power for power in range(first, last + 1)], is_log=True)


def points(rows: Iterable[Row], x: str, y: str) -> list[Point]:
    return sorted((row[x], row[y]) for row in rows if row[x] is not None and row[y] is not None)


def line(run: list[Point], style: str, label: str = "") -> Mark:
    return Mark(f"line {style}", [run], label)


def dots(run: list[Point], style: str, label: str = "") -> Mark:
    return Mark(f"dots {style}", [[point, point] for point in run], label)


def bars(spans: Iterable[tuple[float, float, float]], style: str) -> Mark:
    """Each bar is its left, its right and its height."""
    return Mark(f"solid {style}", [[(a, 0), (a, y), (b, y), (b, 0)] for a, b, y in spans])


def rule(height: float, run: Sequence[Point]) -> Mark:
    return line([(run[0][0], height), (run[-1][0], height)], "ink")


def numbered(number: int) -> str:
    """Dashes as well as colours, for grey print."""
    return f"c{number % COLOURS} d{number % DASHES}"


def chart(
    title: str,
    caption: str,
    panels: list[Panel],
    x_label: str,
    y_label: str,
    *,
    log: bool = False,
    from_zero: bool = False,
    x_step: float = 0,
    across: Scale | None = None,
    mirrored: bool = False,
) -> Chart | None:
    """The panels on one scale. `mirrored` labels both sides of zero as positive, as a pyramid does."""
    drawn = [point for panel in panels for mark in panel.marks for run in mark.runs for point in run]
    if not drawn:
        return None
    xs, ys = zip(*drawn, strict=True)
    if not math.isfinite(sum(xs) + sum(ys)):
        return None
    across = across or linear_scale(xs, least_step=x_step)
    up = log_scale(ys) if log else linear_scale([*ys, 0] if from_zero else ys)
    frame = _frame(across, up, x_label, mirrored)
    opening = f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{escape(y_label)}">{frame}'
    return Chart(
        title,
        caption,
        y_label,
        [(panel.title, f"{opening}{_paths(panel.marks, across, up)}</svg>") for panel in panels],
        {mark.label: mark.style for panel in panels for mark in panel.marks if mark.label and any(mark.runs)},
    )


def _x(across: Scale, value: float) -> int:
    return round(LEFT + (RIGHT - LEFT) * across.share(value))


def _y(up: Scale, value: float) -> int:
    return round(BOTTOM - (BOTTOM - TOP) * up.share(value))


def _frame(across: Scale, up: Scale, x_label: str, mirrored: bool) -> str:
    xs = [(_x(across, tick), abs(tick) if mirrored else tick) for tick in across.ticks]
    ys = [(_y(up, tick), tick) for tick in up.ticks]
    grid = "".join([*(f"M{x} {TOP}V{BOTTOM}" for x, _ in xs), *(f"M{LEFT} {y}H{RIGHT}" for y, _ in ys)])
    below = "".join(f'<text x="{x}" y="{BOTTOM + 32}">{tick:g}</text>' for x, tick in xs)
    beside = "".join(f'<text x="{LEFT - 10}" y="{y + 8}">{tick:g}</text>' for y, tick in ys)
    name = f'<text x="{(LEFT + RIGHT) // 2}" y="{HEIGHT - 10}">{escape(x_label)}</text>'
    return f'<path class="grid" d="{grid}"/>{below}{name}<g class="beside">{beside}</g>'


def _paths(marks: list[Mark], across: Scale, up: Scale) -> str:
    paths = []
    for mark in marks:
        runs = (" ".join([f"{_x(across, x)} {_y(up, y)}" for x, y in run]) for run in mark.runs if run)
        if path := "M".join(runs):
            paths.append(f'<path class="{mark.style}" d="M{path}"/>')
    return "".join(paths)
