"""An area's life tables, its life expectancy over time, and where its gaps come from."""

from lifetab.report.area_findings import GAPS, QUOTABLE
from lifetab.report.drawing import Chart, Mark, Panel, bars, chart, dots, line, numbered, points
from lifetab.report.figures import OBSERVED
from lifetab.report.selection import Subject, by_sex, described, grouped
from lifetab.report.wording import COMPARISONS
from lifetab.results.database import Row
from lifetab.results.printed_tables import PROJECTED, SEX_NAMES, method_label, population_label

MOST_METHODS = 9
RESIDENCES = ("total", "rural", "urban")
TABLES = f"""(
    select dataset, parent_area, area, residence, period, period_start, period_end, scenario, sex,
        any_value(method) as method, any_value(variant) as variant, any_value(evidence) as evidence,
        bool_or(life_tables.recommended) as recommended, bool_or(do_not_quote) as do_not_quote,
        list([age + age_width / 2, 1000 * mx] order by age)
            filter (age_width is not null and mx > 0) as rates,
        list([age, lx / 1000] order by age) filter (life_tables.recommended) as survivors
    from life_tables left join (select life_table_id, evidence, do_not_quote from recommended)
    using (life_table_id)
    where not {PROJECTED}
    group by dataset, parent_area, area, residence, period, period_start, period_end, scenario, sex,
        life_table_id
)"""


def trend_chart(subject: Subject) -> Chart | None:
    rows = subject.rows(QUOTABLE)
    scenario = min((row["scenario"] for row in rows), key=lambda name: (name != "base", name), default=None)
    rows = [
        {
            **row,
            "year": row["reference_year"] or (row["period_start"] + row["period_end"] + 1) / 2,
            "series": (
                row["method"],
                row["evidence"] == "projected",
                row["period_start"] == row["period_end"],
            ),
        }
        for row in rows
        if row["scenario"] == scenario
    ]
    if len({row["period"] for row in rows}) < 2:
        return None
    residences = grouped(rows, "residence")
    panels = [Panel(name.capitalize(), _trend(residences[name])) for name in RESIDENCES if name in residences]
    keys = population_label({"scenario": scenario, "dataset": subject.dataset})
    title = ", ".join(filter(None, (f"Life expectancy at birth over time: {subject.place}", keys)))
    caption = f"Evidence: {', '.join(sorted({row['evidence'] for row in rows}))}."
    if len({row["method"] for row in rows if row["evidence"] != "projected"}) > 1:
        caption += (
            " A line joins figures of one method. Part of a step between lines may be due to the methods."
        )
    caption += " Bars are 95% limits." * any(row["e0_lower"] is not None for row in rows)
    return chart(title, caption, panels, "Middle of the period", "Years", x_step=1)


def _trend(rows: list[Row]) -> list[Mark]:
    sexes, marks = by_sex(rows), []
    if len(sexes) == len(SEX_NAMES) and len(sexes["both"]) <= len(sexes["female"]):
        del sexes["both"]
    for sex, figures in sexes.items():
        limited = [row for row in figures if row["e0_lower"] is not None]
        limits = [[(row["year"], row["e0_lower"]), (row["year"], row["e0_upper"])] for row in limited]
        marks.append(Mark(f"line faint {sex}", limits))
        for (_, is_projected, _), series in grouped(figures, "series").items():
            run = points(series, "year", "e0")
            if is_projected:
                marks += [line(run, f"{sex} d3", f"{SEX_NAMES[sex]}, projected"), dots(run, f"faint {sex}")]
            else:
                marks += [line(run, sex, SEX_NAMES[sex]), dots(run, sex)]
    return marks


def mortality_chart(subject: Subject) -> Chart | None:
    if not (tables := subject.leading_rows(TABLES)):
        return None
    names = [(table, method_label(table["method"], table["variant"])) for table in tables]
    ranked = sorted(
        (not table["recommended"], "as_published" in table["variant"], name) for table, name in names
    )
    labels = list(dict.fromkeys(label for *_, label in ranked))
    panels = {sex: Panel(SEX_NAMES[sex]) for sex in by_sex(tables)}
    for number, label in enumerate(labels[:MOST_METHODS]):
        for table in (table for table, name in names if name == label):
            style = numbered(number) + " thick" * table["recommended"]
            panels[table["sex"]].marks.append(line(table["rates"] or [], style, label))
    caption = "The oldest group, and groups without deaths, are not drawn."
    if len(labels) > 1 and any(table["recommended"] for table in tables):
        caption += " The thick line is the recommended table, and the others are other methods."
    if labels[MOST_METHODS:]:
        caption += f" Not drawn: {'; '.join(labels[MOST_METHODS:])}."
    title = f"Death rates by age: {described(tables[0])}"
    y_label = "Deaths a year per 1,000 (log scale)"
    return chart(title, _standing(tables) + caption, list(panels.values()), "Age", y_label, log=True)


def survival_chart(subject: Subject) -> Chart | None:
    if not (tables := [table for table in subject.leading_rows(TABLES) if table["recommended"]]):
        return None
    marks = [
        line(table["survivors"], f"{sex} d{number}", SEX_NAMES[sex])
        for number, (sex, (table,)) in enumerate(by_sex(tables).items())
    ]
    title = f"Survival: {described(tables[0])}"
    caption = _standing(tables) + "Survivors of those alive at each table's first age."
    return chart(title, caption, [Panel("", marks)], "Age", "Per cent still alive", from_zero=True)


def _standing(tables: list[Row]) -> str:
    chosen = [table for table in tables if table["recommended"]]
    if not chosen or any(table["do_not_quote"] for table in chosen):
        return "Do not quote. "
    is_own = all(table["evidence"] in OBSERVED for table in chosen)
    return "" if is_own else "The shape is largely assumed, and is no finding about this area. "


def gap_chart(subject: Subject) -> Chart | None:
    panels, notes = [], []
    for name, words in COMPARISONS.items():
        if rows := subject.leading_rows(f"(from {GAPS} where comparison = '{name}')"):
            sexes = by_sex(rows)
            rows = sexes.get("both") or sexes.get("female") or rows
            spans = [
                (row["age"], row["age"] + 0.9 * (row["age_width"] or 5), row["contribution_years"])
                for row in rows
            ]
            marks = [
                bars((span for span in spans if (span[2] < 0) == is_loss), f"c{is_loss}")
                for is_loss in (0, 1)
            ]
            panels.append(Panel(f"{words}: {rows[0]['gap_years']:+.1f}", marks))
            notes.append(f"{words}: {_compared(rows)}.")
    caption = "The bars add up to the gap, in years; the last is for all the oldest ages (Arriaga's method). "
    title = f"Gaps in life expectancy, by age: {subject.place}"
    return chart(title, caption + " ".join(notes), panels, "Age", "Years of the gap")


def _compared(rows: list[Row]) -> str:
    first = min(rows, key=lambda row: row["age"])
    keys = {key: first[key] for key in ("period", "residence", "sex") if key != first["comparison"]}
    if first["comparison"] == "period":
        keys["period"] = f"{first['from_period']} to {first['period']}"
    notes = [f"from age {first['age']}"] * (first["age"] > 0) + ["different methods"] * (
        not first["same_method"]
    )
    return ", ".join([*keys.values(), *notes])


def child_mortality_chart(subject: Subject) -> Chart | None:
    relation = "(from child_mortality where under_five_mortality_per_1000 is not null)"
    if not subject.has("child_mortality") or not (rows := subject.leading_rows(relation)):
        return None
    families, panels = sorted(grouped(rows, "family")), []
    for sex, of_sex in by_sex(rows).items():
        panels.append(Panel(SEX_NAMES[sex]))
        for family, estimates in grouped(of_sex, "family").items():
            run = points(estimates, "reference_date", "under_five_mortality_per_1000")
            style = numbered(families.index(family))
            panels[-1].marks.extend([line(run, style, method_label(family, None)), dots(run, style)])
    return chart(
        f"Child mortality from mothers' reports: {described(rows[0])}",
        "A point for each age group of mothers. The latest comes from the youngest, and is usually too high.",
        panels,
        "Date to which the estimate refers",
        "Deaths under 5 per 1,000 births",
        from_zero=True,
        x_step=1,
    )
