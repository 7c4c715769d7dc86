"""The report of `lifetab check`: what was read, what is wrong with it, and what it allows."""

from lifetab.catalogue import input_tables
from lifetab.evidence import gather_evidence
from lifetab.guidance import pairs_by_period, populations_by_method
from lifetab.problems import counted, printable
from lifetab.reading.findings import Finding
from lifetab.reading.staging import Reading
from lifetab.reading.workspace import KEY_LIST, Part, Workspace
from lifetab.settings import setting_fault

VALUES_SHOWN = 4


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


def describe_methods(reading: Reading) -> list[str]:
    gather_evidence(reading)
    counts = populations_by_method(reading.workspace)
    pairs = ", ".join(f"{period} ({count:,})" for period, count in pairs_by_period(reading.workspace).items())
    width = max(len(method.name) for method in counts)
    allowed = [
        f"  {method.name:{width}}  {counted(count, 'population')}"
        for method, count in counts.items()
        if count
    ]
    lacking = [f"  {method.name:{width}}  {method.needs}" for method, count in counts.items() if not count]
    return [
        *([f"Censuses pair up into {pairs}", ""] if pairs else []),
        "These data allow",
        *(allowed or ["  no method yet"]),
        *(["", "More would be needed for", *lacking] if lacking else []),
    ]
