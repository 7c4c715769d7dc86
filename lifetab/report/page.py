"""Gathers the report's parts and writes the page."""

import base64
import gzip
import hashlib
import json
from pathlib import Path
from typing import Any

import jinja2

from lifetab.report import wording
from lifetab.report.area_table import area_table
from lifetab.report.comparisons import FEWEST_COMPARED, Area, overview
from lifetab.report.figures import OBSERVED, gather_figures
from lifetab.report.findings import findings, headline
from lifetab.report.maps.shading import shaded_map
from lifetab.report.profiles import Profile, profiles
from lifetab.report.spread import spread
from lifetab.results.database import PLACE, Results, Row
from lifetab.results.printed_tables import LEGEND, MEASURES, method_label, population_label
from lifetab.results.writing import arriving, check_replaceable

TEMPLATES = Path(__file__).with_name("templates")
GENERATOR = '<meta name="generator" content="lifetab">'
# A browser is slow to sort more rows. The first screen speaks of all areas even so.
MOST_AREAS = 10_000
# The page unpacks only the bundle of the area that is opened.
AREAS_IN_A_BUNDLE = 50
PROBLEM_KINDS = f"""
    select severity, code, count(*) as times, coalesce(affects_recommended, true) as matters,
        min({{'place': {PLACE}, 'period': period, 'sex': sex, 'message': message}}) as example
    from findings where area is not null group by all order by severity, times desc, code
"""
FILE_PROBLEMS = """
    select *, count(*) over () as rows_in_all from problems where area is null
    order by severity, file, row_number, message limit 100
"""
ASSUMPTIONS = "select *, count(*) over () as rows_in_all from assumptions order by all limit 200"
SCORECARD = """
    select paper, count(distinct source_table) as tables, count(*) as cells,
        count(*) filter (status = 'reproduced' and basis = 'inputs') as from_inputs,
        count(*) filter (status = 'reproduced' and basis = 'printed_intermediate') as from_intermediates,
        count(*) filter (status != 'failed' and basis = 'fitted_to_results') as fed_in,
        count(*) filter (status = 'not_reproducible' and basis != 'fitted_to_results') as not_reproducible,
        count(*) filter (status = 'failed') as failed
    from replication group by paper order by paper
"""
REASONS = """
    select paper, note, count(*) as cells from replication where status != 'reproduced'
    group by all order by paper, cells desc, note
"""
PAPERS_TABLES = """
    select paper, string_agg(source_table, '; ' order by length(source_table), source_table) as tables, reason
    from replication_tables where reason is not null and paper in (select paper from replication)
    group by paper, reason order by paper, tables
"""


def write_report(results: Results, output: Path, most_charted: int, boundaries: Path | None = None) -> int:
    """Returns the number of areas that have no charts."""
    check_replaceable(output, results.path, _is_report, "report")
    gather_figures(results)
    whole_input = overview(results)
    drawn_map = shaded_map(boundaries, whole_input) if boundaries else None
    broadest = sorted(whole_input.areas, key=lambda area: _breadth(area, results.areas))[:MOST_AREAS]
    kept = {area.place for area in broadest}
    areas = [area for area in whole_input.areas if area.place in kept]
    details = profiles(results, areas, broadest[:most_charted])
    environment = _environment()
    script = (TEMPLATES / "page.js").read_text(encoding="utf-8")
    page = environment.get_template("page.html").render(
        generator=GENERATOR,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        scope="; ".join(results.areas) or (whole_input.whole.place if whole_input.whole else ""),
        file_name=results.path.name,
        build=results.rows("from build_info")[0],
        overview=whole_input,
        headline=headline(whole_input),
        findings=findings(results, whole_input),
        whole=next((profile for profile in details if profile.area is whole_input.whole), None),
        spread=spread(whole_input.main) if whole_input.main else None,
        map=drawn_map,
        table=area_table(results, areas),
        details=details,
        bundles=_bundles(environment, details) if len(details) >= FEWEST_COMPARED else [],
        bundle_size=AREAS_IN_A_BUNDLE,
        problem_kinds=results.rows(PROBLEM_KINDS),
        file_problems=results.rows(FILE_PROBLEMS),
        assumptions=_rows_of(results, "assumptions", ASSUMPTIONS),
        scorecard=results.rows(SCORECARD),
        reasons=results.rows(REASONS),
        papers_tables=_rows_of(results, "replication_tables", PAPERS_TABLES),
    )
    with arriving([output]) as (draft,):
        draft.write_text(page, encoding="utf-8", errors="replace", newline="\n")
    return max(len(whole_input.areas) - min(most_charted, MOST_AREAS), 0)


def _breadth(area: Area, asked_for: list[str]) -> tuple[bool, bool, bool]:
    """Any area asked for, then India, the states and the districts."""
    is_asked_for = area.name in asked_for or area.place in asked_for
    return not is_asked_for, area.level != "country", area.parent not in (None, "India")


def _rows_of(results: Results, mart: str, query: str) -> list[Row]:
    return results.rows(query) if mart in results.marts else []


def _bundles(environment: jinja2.Environment, details: list[Profile]) -> list[str]:
    """The areas' details, packed to a sixth of their size. page.js unpacks them."""
    macros: Any = environment.get_template("area.html").module
    bundles = []
    for start in range(0, len(details), AREAS_IN_A_BUNDLE):
        pages = [macros.area_details(profile) for profile in details[start : start + AREAS_IN_A_BUNDLE]]
        bundles.append(base64.b64encode(gzip.compress(json.dumps(pages).encode(), 6, mtime=0)).decode())
    return bundles


def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["number"] = lambda value, decimals=0: (
        "" if value is None else f"{value:,.{decimals}f}"
    )
    environment.filters["percent"] = lambda value: "" if value is None else f"{value:.1%}"
    environment.globals.update(
        legend=LEGEND,
        measures=MEASURES,
        observed=OBSERVED,
        words=wording,
        method_label=method_label,
        population_label=population_label,
    )
    return environment


def _is_report(path: Path) -> bool:
    with path.open("rb") as file:
        return GENERATOR.encode() in file.read(1000)
