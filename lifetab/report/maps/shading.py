"""The map: the matched areas shaded by life expectancy, and those that could not be drawn."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from lifetab.errors import UserError, nearest
from lifetab.problems import printable
from lifetab.report.comparisons import Area, Comparison, Overview, reach
from lifetab.report.maps.matching import Match, match, plain
from lifetab.report.maps.outlines import Outline, read_outlines
from lifetab.report.wording import years
from lifetab.results.database import Row

SIZE = 1200
SHADES = 7
MOST_HINTS = 200
# The whole file is drawn unless the areas fill less than this share of its frame.
ZOOM_BELOW = 0.25

Corners = tuple[NDArray[np.float64], NDArray[np.float64]]


@dataclass(frozen=True)
class Shape:
    path: str
    style: str
    title: str
    place: str | None = None


@dataclass(frozen=True)
class Map:
    file_name: str
    comparison: Comparison
    match: Match
    width: int
    height: int
    shapes: list[Shape]
    legend: dict[str, str]  # each style's label
    areas_without_outline: list[str]
    outlines_without_area: list[str]


def shaded_map(path: Path, overview: Overview) -> Map:
    outlines = read_outlines(path)
    comparison, areas, found = _best_match(path, overview, outlines)
    figures = {figure["place"]: figure for figure in comparison.figures}
    shaded = [row for row in comparison.quotable if row["place"] in found.outlines]
    edges = _edges(shaded) if shaded else []
    places = {outline: place for place, matched in found.outlines.items() for outline in matched}
    low, high = _frame(list(places), outlines)
    is_degrees = (abs(np.array([low, high])) <= [360, 90]).all()
    stretch = np.array([math.cos(math.radians((low[1] + high[1]) / 2)) if is_degrees else 1, -1])
    stretch *= SIZE / (abs((high - low) * stretch).max() or 1)
    shapes = []
    for outline in sorted(outlines, key=lambda outline: outline in places):
        least, most = _corners([outline])
        if (least <= high).all() and (most >= low).all():
            drawn = "".join(_path((ring - [low[0], high[1]]) * stretch) for ring in outline.rings)
            if place := places.get(outline):
                shapes.append(Shape(drawn, *_shade(place, figures.get(place), edges), place))
            else:
                shapes.append(Shape(drawn, "blank", _name(outline, found)))
    width, height = (max(math.ceil(side), 1) for side in abs((high - low) * stretch))
    legend = {
        _style(number, edges): f"{edges[number]:g}–{edges[number + 1]:g}" for number in range(len(edges) - 1)
    }
    others = {"barred": "do not quote", "blank": "no figure, or not matched"}
    legend |= {
        style: label for style, label in others.items() if any(shape.style == style for shape in shapes)
    }
    spare = [outline for outline in outlines if outline not in places]
    missing = list(_missing(areas, spare, found))
    unused = sorted({_name(outline, found) for outline in spare})
    return Map(path.name, comparison, found, width, height, shapes, legend, missing, unused)


def _areas_to_draw(overview: Overview, comparison: Comparison) -> list[Area]:
    """Those of its level. Of two spellings of one area, that which has the figure."""
    drawn = {(row["parent_area"], plain(row["area"])) for row in comparison.figures}
    places = {row["place"] for row in comparison.figures}
    return [
        area
        for area in overview.areas
        if area.level == comparison.level
        and (area.place in places or (area.parent, plain(area.name)) not in drawn)
    ]


def _best_match(
    path: Path, overview: Overview, outlines: list[Outline]
) -> tuple[Comparison, list[Area], Match]:
    """Of states and districts, say, the level that has most areas on the map."""
    if not overview.comparisons:
        raise UserError("There is no life expectancy at birth to draw on a map. Leave out --map.")
    tried = {}
    for comparison in overview.comparisons:
        if comparison.level not in tried:
            areas = _areas_to_draw(overview, comparison)
            tried[comparison.level] = (comparison, areas, match(areas, outlines))
    comparison, areas, found = max(tried.values(), key=lambda trial: len(trial[2].outlines))
    if not found.outlines:
        first = ", ".join(
            f"{name} = {value[:30]}" for name, value in list(outlines[0].properties.items())[:8]
        )
        raise UserError(
            printable(
                f"No outline of the map {path} has the name or the area_code of an area, such as "
                f"{areas[0].place}. Its first has {first[:400] or 'no properties'}."
            )
        )
    return comparison, areas, found


def _corners(outlines: list[Outline]) -> Corners:
    points = np.concatenate([ring for outline in outlines for ring in outline.rings])
    return points.min(axis=0), points.max(axis=0)


def _frame(matched: list[Outline], outlines: list[Outline]) -> Corners:
    (low, high), (least, most) = _corners(matched), _corners(outlines)
    if (high - low).prod() >= ZOOM_BELOW * (most - least).prod():
        low, high = least, most
    margin = 0.02 * (high - low).max()
    return low - margin, high + margin


def _path(ring: NDArray[np.float64]) -> str:
    """On whole units, so that detail too fine to see adds no weight."""
    grid = np.rint(ring).astype(np.int64)
    steps = np.diff(grid, axis=0)
    moves = " ".join(map(str, steps[steps.any(axis=1)].ravel().tolist())).replace(" -", "-")
    return f"M{grid[0, 0]} {grid[0, 1]}l{moves}z" if moves else ""


def _edges(figures: list[Row]) -> list[int]:
    """Classes of whole years, no finer than the limits reach: shades must not rank what figures cannot."""
    values = [figure["e0"] for figure in figures]
    low, high = int(min(values)), int(round(max(values), 1))
    step = next(
        step for step in count(max(round(reach(figures) or 1), 1)) if high // step - low // step < SHADES
    )
    return [step * number for number in range(low // step, high // step + 2)]


def _shade(place: str, figure: Row | None, edges: list[int]) -> tuple[str, str]:
    if figure is None:
        return "blank", f"{place}: no figure for this period"
    if figure["do_not_quote"]:
        return "barred", f"{place}: do not quote"
    number = bisect_right(edges, round(figure["e0"], 1)) - 1
    return _style(number, edges), f"{place}: {years(figure)}"


def _style(number: int, edges: list[int]) -> str:
    classes = len(edges) - 1
    return f"shade{round(number * (SHADES - 1) / (classes - 1)) if classes > 1 else SHADES // 2}"


def _name(outline: Outline, found: Match) -> str:
    keys = (found.name_property or found.code_property, found.parent_property)
    return ", ".join(outline.properties[key][:80] for key in keys if key in outline.properties) or "no name"


def _missing(areas: list[Area], spare: list[Outline], found: Match) -> Iterator[str]:
    """Each area without an outline, and any spare one of its parent that has nearly its name."""
    names: dict[str, dict[str, str]] = defaultdict(dict)
    for outline in spare if found.parent_property else ():
        name, parent = (
            outline.properties.get(key or "", "") for key in (found.name_property, found.parent_property)
        )
        names[plain(parent)][name.lower()] = name
    for number, area in enumerate(area for area in areas if area.place not in found.outlines):
        candidates = names[plain(area.parent or "")]
        close = nearest(area.name, candidates, cutoff=0.7) if number < MOST_HINTS else None
        yield area.place + (f" (the map has {candidates[close]})" if close else "")
