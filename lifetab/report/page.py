"""Gathers the report's parts and writes the page."""

import base64
import hashlib
from pathlib import Path

import jinja2

from lifetab.report.drawing import chart_style
from lifetab.report.findings import findings
from lifetab.report.overview_charts import ranking_chart, trend_chart
from lifetab.report.profiles import profiles
from lifetab.report.selection import RECOMMENDED_E0, cross_section, subjects
from lifetab.results.database import PLACE, Results
from lifetab.results.printed_tables import LEGEND, MEASURES, SEX_NAMES, method_label, population_label
from lifetab.results.writing import arriving, check_replaceable

TEMPLATES = Path(__file__).with_name("templates")
GENERATOR = '<meta name="generator" content="lifetab">'
PROBLEM_KINDS = f"""
    select severity, code, count(*) as times,
        min({{'place': {PLACE}, 'period': period, 'sex': sex, 'message': message}}) as example
    from problems where area is not null group by all order by severity, times desc, code
"""
FILE_PROBLEMS = """
    select *, count(*) over () as rows_in_all from problems where area is null
    order by severity, file, row_number, message limit 100
"""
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


def write_report(results: Results, output: Path, most_charted: int) -> int:
    """Returns the number of areas that have no charts."""
    check_replaceable(output, results.path, _is_report, "report")
    section = cross_section(results)
    with chart_style():
        overview = [ranking_chart(results, section)] if section else []
        areas, area_count = profiles(results, most_charted)
        if area_count > 1:
            overview += filter(None, map(trend_chart, subjects(results, RECOMMENDED_E0, 1)[:1]))
    script = (TEMPLATES / "page.js").read_text(encoding="utf-8")
    page = _template().render(
        generator=GENERATOR,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        scope="; ".join(results.areas) or (areas[0].place if area_count == 1 else ""),
        file_name=results.path.name,
        build=results.rows("from build_info")[0],
        findings=findings(results, section),
        overview=overview,
        areas=areas,
        area_count=area_count,
        problem_kinds=results.rows(PROBLEM_KINDS),
        file_problems=results.rows(FILE_PROBLEMS),
        scorecard=results.rows(SCORECARD),
        reasons=results.rows(REASONS),
        papers_tables=results.rows(PAPERS_TABLES) if results.holds("replication_tables") else [],
    )
    with arriving([output]) as (draft,):
        draft.write_text(page, encoding="utf-8", errors="replace", newline="\n")
    return area_count - sum(bool(area.charts) for area in areas)


def _template() -> jinja2.Template:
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
    environment.globals.update(
        legend=LEGEND,
        measures=MEASURES,
        sex_names=SEX_NAMES,
        method_label=method_label,
        population_label=population_label,
    )
    return environment.get_template("page.html")


def _is_report(path: Path) -> bool:
    with path.open("rb") as file:
        return GENERATOR.encode() in file.read(1000)
