"""The report of `lifetab check`: what was read, what is wrong with it, and what it allows."""

import tempfile
from pathlib import Path

from lifetab.catalogue import input_tables, known_methods
from lifetab.plan.cache import current_plan
from lifetab.plan.running import COMPILING, STAGED, started
from lifetab.problems import counted, printable
from lifetab.progress import Progress
from lifetab.reading.findings import Finding
from lifetab.reading.staging import Reading
from lifetab.reading.workspace import KEY_LIST, Part, Workspace
from lifetab.settings import setting_fault

VALUES_SHOWN = 4
# A population counts once, however many scenarios it has. An error in its deaths withholds all its life
# tables, unless smoothing gets round it.
ELIGIBLE = """
    with faulty as (
        select population_id,
            min(obstacle) filter (variant = 'recorded' and obstacle <> 'nobody_counted') as error
        from engine.eligibility group by all having not bool_or(method = 'small_area' and obstacle is null)
    )
    select method, coalesce(variant, ''),
        coalesce(obstacle, if(method in {life_table_methods}, error, null)) as cause, count(distinct base_id)
    from engine.eligibility inner join inputs.populations using (population_id)
    left join faulty using (population_id)
    group by all order by count(distinct base_id) desc, cause
"""
PAIRS = """
    select period_start || '-' || period_end, count(distinct base_id)
    from inputs.census_pairs inner join inputs.populations using (population_id)
    group by 1 order by 1
"""


def report_faulty_settings(reading: Reading) -> None:
    if "settings" in reading.tables:
        rows = reading.workspace.rows(
            f"select setting, value, file, row_number from {reading.tables['settings']}"
        )
        reading.workspace.report(
            Finding("error", "bad_setting", fault, file, row_number)
            for name, value, file, row_number in rows
            if (fault := setting_fault((name or "").lower(), value or ""))
        )


def describe_tables(reading: Reading) -> list[str]:
    lines = []
    for name, parts in reading.parts.items():
        lines.append(name)
        for part in parts:
            lines += [f"  {printable(line)}" for line in _describe_part(reading.workspace, part)]
    return lines


def _describe_part(workspace: Workspace, part: Part) -> list[str]:
    age = input_tables()[part.table].age_column or "null"
    keys = ("area", "period", "residence", "sex")
    rows, populations, youngest, oldest = workspace.rows(
        f"select count(*), count(distinct hash({KEY_LIST})), min({age}), max({age}) from {part.relation}"
    )[0]
    if not rows:
        return [f"{part.file}: nothing that another file does not hold"]
    size = counted(rows, "row") + (
        "" if part.table == "settings" else f", {counted(populations, 'population')}"
    )
    ages = "" if youngest is None else f", ages {youngest:g} to {oldest:g}"
    lines = [
        f"{part.file}: {size}{ages}",
        f"  columns: {', '.join(name for name in part.columns if name != 'age_width')}",
    ]
    for key in keys:
        first, total = workspace.rows(
            f"select min({key}, {VALUES_SHOWN}), count(*) from "
            f"(select distinct {key} from {part.relation} where {key} is not null)"
        )[0]
        if total:
            more = f" and {total - len(first):,} more" if total > len(first) else ""
            lines.append(f"  {key}: {', '.join(first)}{more}")
    return lines


def describe_assumptions(reading: Reading) -> list[str]:
    by_file: dict[str, list[str]] = {}
    for file, name, value, reason in reading.workspace.assumed():
        by_file.setdefault(file, []).append(f"{name} = {value}  ({reason})")
    lines = ["Assumed (--assume FILE:NAME=VALUE overrules)"]
    for file, assumed in by_file.items():
        lines += [f"  {printable(file)}", *(f"    {printable(line)}" for line in assumed)]
    return lines


def describe_methods(reading: Reading, progress: Progress) -> list[str]:
    """Runs the build as far as `eligibility`, in a scratch database."""
    plan = current_plan(lambda: progress.say(COMPILING))
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        reading.write(Path(folder, STAGED))
        with started(Path(folder), Progress(), plan=plan) as run:
            run.build(run.plan.leading_to(["eligibility", "census_pairs"]))
            ranked = sorted({row["method"] for row in known_methods() if row["evidence_rank"]})
            counts, pairs = run.execute(ELIGIBLE.format(life_table_methods=ranked)), run.execute(PAIRS)
    # A variant with no needs of its own is only ranked apart.
    methods = [row for row in known_methods() if row["needs"]]
    names = [", ".join(filter(None, (row["method"], row["variant"]))) for row in methods]
    allowed, lacking = [], []
    for name, row in zip(names, methods, strict=True):
        found = {
            obstacle: count for *key, obstacle, count in counts if key == [row["method"], row["variant"]]
        }
        ready = found.pop(None, 0)
        obstacles = ", ".join(f"{count:,} {obstacle}" for obstacle, count in found.items())
        label, held_back = f"  {name:{max(map(len, names))}}  ", f" (not: {obstacles})" if obstacles else ""
        if ready:
            allowed.append(label + counted(ready, "population") + held_back)
        else:
            lacking.append(label + row["needs"] + held_back)
    periods = ", ".join(f"{period} ({count:,})" for period, count in pairs)
    return [
        *([f"Censuses pair up into {periods}", ""] if pairs else []),
        "These data allow",
        *(allowed or ["  no method yet"]),
        *(["", "More would be needed for", *lacking] if lacking else []),
    ]
