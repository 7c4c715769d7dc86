import json

import pytest

import lifetab
from lifetab.cli import main
from lifetab.report.comparisons import Area
from lifetab.report.maps import outlines
from lifetab.report.maps.matching import match
from lifetab.report.maps.outlines import Outline
from support.product_cases import SCRIPT


def square(number, **properties):
    ring = [[80 + number + east, 20 + north] for east, north in [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]]
    return {
        "type": "Feature",
        "properties": properties,
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }


def collection(*features):
    return json.dumps({"type": "FeatureCollection", "features": features})


def test_areas_are_shaded_greyed_or_listed(product, report, tmp_path):
    names = ["HEALTHY", "Sickly", "Doubtful", "Tinny", SCRIPT]
    features = [square(number, name=name, within="Counted") for number, name in enumerate(names)]
    (tmp_path / "map.geojson").write_text(collection(*features, square(5, name="Average 1", within="Other")))
    page = report(product, "--area", "Counted", "--map", str(tmp_path / "map.geojson"))
    shapes = page.locator("#map path[data-place]").all()
    assert {shape.get_attribute("data-place"): shape.get_attribute("class") for shape in shapes} == {
        "Healthy, Counted": "shade6",
        "Sickly, Counted": "shade0",
        "Doubtful, Counted": "barred",
    }
    assert "Average 1, Counted; " in page.inner_text("#unmatched")
    assert "Tiny, Counted (the map has Tinny)" in page.inner_text("#unmatched")
    assert SCRIPT in page.text_content("#unmatched")
    assert (page.evaluate("window.ran"), page.locator("script").count()) == (None, 1)
    shapes[1].click()
    page.locator(".area h3", has_text="Sickly").wait_for()


def test_python_draws_the_map_too(product, tmp_path):
    (tmp_path / "map.json").write_text(collection(square(0, name="Healthy")))
    lifetab.open(product.path).report(tmp_path / "a.html", areas="Counted", map=str(tmp_path / "map.json"))
    assert '<path class="shade3" data-place="Healthy, Counted"' in (tmp_path / "a.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("areas", "features", "expected"),
    [
        pytest.param(
            [("Aurangabad", "Bihar", None), ("Puri", "Odisha", None)],
            [("Aurangabad", "Maharashtra"), ("AURANGABAD", "Bihar"), ("Purī", "Orissa")],
            {"Aurangabad": 1, "Puri": 2},
            id="a name within its parent, however spelt",
        ),
        pytest.param(
            [("Aurangabad", "Bihar", None)], [("Aurangabad", "Maharashtra")], {}, id="another state's"
        ),
        pytest.param(
            [("Aurangabad", "Bihar", None)], [("Aurangabad",), ("Aurangabad",)], {}, id="two of a name"
        ),
        pytest.param(
            [("Gaya", "Bihar", "007"), ("Patna", "Bihar", "8")],
            [("पटना", "Bihar", "08"), ("गया", "Bihar", "7")],
            {"Gaya": 1, "Patna": 0},
            id="by code",
        ),
        pytest.param(
            [("Gaya", "Bihar", "1"), ("Patna", "Bihar", "2"), ("Purnia", "Bihar", "3")],
            [("Patna", "Bihar", "1"), ("Gaya", "Bihar", "2"), ("Saran", "Bihar", "3")],
            {"Gaya": 1, "Patna": 0},
            id="codes of another census",
        ),
        pytest.param([("Gaya", "Bihar", "1")], [("गया", "Bihar", "", "1")], {}, id="a row number is no code"),
    ],
)
def test_matching(areas, features, expected):
    drawn = [
        Outline(dict(zip(("name", "st", "code", "fid"), values, strict=False)), []) for values in features
    ]
    found = match(
        [Area(name, name, parent, "district", code, None, None) for name, parent, code in areas], drawn
    )
    assert {place: drawn.index(matched[0]) for place, matched in found.outlines.items()} == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "does not exist"),
        (collection(square(0))[:-9], "cut short"),
        (b"\x00\x00\x27\x0a\xff\xfe\xfd", "not GeoJSON"),
        ("[" * 5000, "not GeoJSON"),
        ("[1]", "no GeoJSON FeatureCollection"),
        ('{"type": "Topology"}', "TopoJSON"),
        (collection({"geometry": {"type": "Point", "coordinates": [1, 2]}}), "no polygons"),
        (collection(square(0), square(float("nan"))), "Feature 2 "),
        (collection({"geometry": {"type": "Polygon", "coordinates": [[1, 2]]}}), "Feature 1 "),
        (collection(square(0, name="Elsewhere")), "Its first has name = Elsewhere"),
        (" " * 20_000, "the limit is"),
    ],
    ids=range(11),
)
def test_a_map_that_will_not_do_is_explained(product, tmp_path, monkeypatch, capsys, content, message):
    monkeypatch.setattr(outlines, "MOST_MEGABYTES", 0.01)
    file, page = tmp_path / "map.geojson", tmp_path / "a.html"
    if content:
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
    assert main(["report", str(product.path), "--area", "Counted", "--map", str(file), "-o", str(page)]) == 2
    assert message in capsys.readouterr().err
    assert not page.exists()


@pytest.mark.filterwarnings("ignore::lifetab.errors.RejectedInputWarning")
def test_the_surveys_districts_are_light_and_all_on_the_map(outside, report, tmp_path):
    survey = lifetab.build(outside / "india" / "ahs_2012_13_district_mortality.csv")
    assert survey.report(tmp_path / "plain.html") == 0
    assert (tmp_path / "plain.html").stat().st_size <= 2.5e6
    page = report(survey, "--charts", "0", "--map", str(outside / "india" / "india_districts_2011.geojson"))
    assert "middle one of 284 districts" in page.inner_text(".headline")
    assert page.locator("#map [data-place]").count() == 284
    assert "not on the map" not in page.inner_text("#map")
