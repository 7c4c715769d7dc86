"""Reads the polygons of a GeoJSON file, and says what is wrong with one that will not do."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lifetab.errors import UserError

MOST_MEGABYTES = 50
MOST_OUTLINES = 20_000
# Beyond any projection of the Earth, in metres or feet.
LARGEST_COORDINATE = 1e9
CONVERT = "QGIS or mapshaper can save boundaries as GeoJSON"


@dataclass(frozen=True, eq=False)
class Outline:
    properties: dict[str, str]
    rings: list[NDArray[np.float64]]


def read_outlines(path: Path) -> list[Outline]:
    document = _document(path)
    kind = document.get("type") if isinstance(document, dict) else None
    if kind == "Topology":
        raise UserError(f"The map {path} is TopoJSON. {CONVERT}.")
    features = [document] if kind == "Feature" else document.get("features") if kind else None
    if not isinstance(features, list):
        raise UserError(f"The map {path} is JSON, but no GeoJSON FeatureCollection. {CONVERT}.")
    if len(features) > MOST_OUTLINES:
        raise UserError(
            f"The map {path} has {len(features):,} features, and a page can draw {MOST_OUTLINES:,}. "
            "Keep only those of your areas."
        )
    outlines = []
    for number, feature in enumerate(features, 1):
        try:
            if rings := _rings(feature.get("geometry")):
                outlines.append(Outline(_properties(feature), rings))
        except (AttributeError, KeyError, TypeError, ValueError, OverflowError, RecursionError) as error:
            raise UserError(
                f"Feature {number:,} of the map {path} is damaged: it needs properties, and polygons whose "
                "points are pairs of numbers."
            ) from error
    if not outlines:
        raise UserError(f"The map {path} has no polygons. Points and lines cannot be shaded.")
    return outlines


def _document(path: Path) -> Any:
    if not path.is_file():
        raise UserError(f"The map {path} {'is not a file' if path.exists() else 'does not exist'}.")
    if (megabytes := path.stat().st_size / 1e6) > MOST_MEGABYTES:
        raise UserError(
            f"The map {path} has {megabytes:,.0f} MB, and the limit is {MOST_MEGABYTES}. "
            "Simplify its outlines, as QGIS or mapshaper can, or keep only those of your areas."
        )
    try:
        return json.loads(path.read_bytes())
    except OSError as error:
        raise UserError(f"The map {path} cannot be read: {error.strerror}.") from error
    except json.JSONDecodeError as error:
        raise UserError(
            f"The map {path} is not GeoJSON, or is cut short: it breaks off at line {error.lineno:,}, "
            f"column {error.colno:,}. {CONVERT}."
        ) from error
    except (ValueError, RecursionError) as error:
        raise UserError(f"The map {path} is not GeoJSON in UTF-8. {CONVERT}.") from error


def _properties(feature: dict[str, Any]) -> dict[str, str]:
    found = {"id": feature.get("id"), **(feature.get("properties") or {})}
    return {
        name: str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()
        for name, value in found.items()
        if isinstance(value, str | int | float)
    }


def _rings(geometry: dict[str, Any] | None) -> list[NDArray[np.float64]]:
    if geometry is None:
        return []
    if geometry["type"] == "GeometryCollection":
        return [ring for part in geometry["geometries"] for ring in _rings(part)]
    if geometry["type"] not in ("Polygon", "MultiPolygon"):
        return []
    polygons = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    rings = [
        np.array([point[:2] for point in ring], dtype=float)
        for polygon in polygons
        for ring in polygon
        if ring
    ]
    if not all(ring.shape[1:] == (2,) and (abs(ring) < LARGEST_COORDINATE).all() for ring in rings):
        raise ValueError("not pairs of finite numbers")
    return rings
