"""Redraws report.png from synthetic districts and outlines: python docs/images/draw.py. It needs Chromium."""

import json
import math
import random
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

import lifetab

CELLS = [(east + north % 2 / 2, north * 0.866) for north in range(5) for east in range(6 - north % 2)]


def hexagon(east: float, north: float) -> list[list[float]]:
    angles = [math.radians(30 + 60 * corner) for corner in range(7)]
    return [[east + 0.577 * math.cos(angle), north + 0.577 * math.sin(angle)] for angle in angles]


def write_input(table: Path, outlines: Path) -> None:
    """The state is real, so that its life table fills in the ages past childhood."""
    chance, rows, features = random.Random(1), ["state,area,period,sex,under_five_mortality_per_1000"], []
    for number, (east, north) in enumerate(CELLS, 1):
        name = f"Example {number:02}"
        rows.append(f"Odisha,{name},2015,both,{112 - 6 * east - 9 * north + chance.gauss(0, 7):.0f}")
        geometry = {"type": "Polygon", "coordinates": [hexagon(east, north)]}
        features.append({"type": "Feature", "properties": {"name": name}, "geometry": geometry})
    table.write_text("\n".join(rows), encoding="utf-8")
    outlines.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")


with TemporaryDirectory() as folder, sync_playwright() as driver:
    table, outlines, report = (Path(folder, f"synthetic.{ending}") for ending in ("csv", "geojson", "html"))
    write_input(table, outlines)
    lifetab.build(table).report(report, map=outlines)
    browser = driver.chromium.launch(
        executable_path=shutil.which("chromium") or shutil.which("chromium-browser"),
        args=["--disable-lcd-text"],
    )
    page = browser.new_page(viewport={"width": 1200, "height": 800})
    page.goto(report.as_uri())
    height = page.evaluate("document.getElementById('findings').getBoundingClientRect().bottom")
    page.screenshot(
        path=Path(__file__).with_name("report.png"), clip={"x": 0, "y": 0, "width": 1200, "height": height}
    )
