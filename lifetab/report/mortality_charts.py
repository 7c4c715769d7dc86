"""An area's life tables, and where its gaps in life expectancy come from."""

from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, NullLocator

from lifetab.report.drawing import COLOURS, Chart, finish, line_style, panels, plot
from lifetab.report.selection import ESTIMATED, GAPS, Subject, by_sex, described, grouped
from lifetab.results.database import Row
from lifetab.results.printed_tables import SEX_NAMES, method_label

MOST_METHODS = 9
TABLES = f"(from life_tables where {ESTIMATED})"
COMPARISONS = {
    "sex": "Females over males",
    "residence": "Urban over rural",
    "period": "Over the period before",
    "parent": "Over the area above",
}


def sex_panels(rows: list[Row], x_label: str, y_label: str) -> tuple[list[Axes], list[list[Row]]]:
    sexes = by_sex(rows)
    return panels([SEX_NAMES[sex] for sex in sexes], x_label, y_label), list(sexes.values())


def mortality_chart(subject: Subject) -> Chart | None:
    if not (rows := subject.leading_rows(TABLES)):
        return None
    for row in rows:
        if row["age_width"] is not None and row["mx"] > 0:
            row["middle"], row["rate"] = row["age"] + row["age_width"] / 2, 1000 * row["mx"]
        else:
            row["middle"] = row["rate"] = None
    row_of_axes, note = _method_curves(rows, "middle", "rate", "Deaths a year per 1,000 (log scale)")
    row_of_axes[0].set_yscale("log")
    row_of_axes[0].yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    row_of_axes[0].yaxis.set_minor_locator(NullLocator())
    caption = "The open age group, and groups without deaths, are not drawn."
    return finish(row_of_axes, f"Death rates by age: {described(rows[0])}", caption + note)


def survival_chart(subject: Subject) -> Chart | None:
    if not (rows := subject.leading_rows(TABLES)):
        return None
    rows = [{**row, "alive": row["lx"] / 1000} for row in rows]
    row_of_axes, note = _method_curves(rows, "age", "alive", "Per cent still alive")
    row_of_axes[0].set_ylim(0, 102)
    caption = "Survivors of those alive at each table's first age."
    return finish(row_of_axes, f"Survival: {described(rows[0])}", caption + note)


def _method_curves(rows: list[Row], x: str, y: str, y_label: str) -> tuple[list[Axes], str]:
    for row in rows:
        row["label"] = method_label(row["method"], row["variant"])
    ranked = sorted(
        {(not row["recommended"], "as_published" in row["variant"], row["label"]) for row in rows}
    )
    labels = list(dict.fromkeys(label for *_, label in ranked))
    row_of_axes, sexes = sex_panels(rows, "Age", y_label)
    for axes, of_sex in zip(row_of_axes, sexes, strict=True):
        tables = grouped(of_sex, "label")
        for number, label in enumerate(labels[:MOST_METHODS]):
            if table := tables.get(label):
                weight = {"linewidth": 2.4} if table[0]["recommended"] else {"linewidth": 1.1, "zorder": 3}
                plot(axes, table, x, y, label=label, **line_style(number), **weight)
    note = " The thick line is the recommended table." * any(row["recommended"] for row in rows)
    if labels[MOST_METHODS:]:
        note += f" Not drawn: {'; '.join(labels[MOST_METHODS:])}."
    return row_of_axes, note


def gap_chart(subject: Subject) -> Chart | None:
    comparisons = []
    for name in COMPARISONS:
        if rows := subject.leading_rows(f"(from {GAPS} where comparison = '{name}')"):
            sexes = by_sex(rows)
            comparisons.append(
                sorted(sexes.get("both") or sexes.get("female") or rows, key=lambda row: row["age"])
            )
    if not comparisons:
        return None
    titles = [f"{COMPARISONS[rows[0]['comparison']]}: {rows[0]['gap_years']:+.1f}" for rows in comparisons]
    row_of_axes = panels(titles, "Age", "Years of the gap")
    for axes, rows in zip(row_of_axes, comparisons, strict=True):
        years = [row["contribution_years"] for row in rows]
        widths = [0.9 * (row["age_width"] or 5) for row in rows]
        colours = [COLOURS[part < 0] for part in years]
        axes.bar([row["age"] for row in rows], years, widths, align="edge", color=colours)
        axes.axhline(0, color="black", linewidth=0.6)
        axes.title.set_fontsize(9)
    caption = (
        "Arriaga's decomposition. The bars add up to the gap, in years; the last is the open age group. "
    )
    return finish(
        row_of_axes,
        f"Gaps in life expectancy, by age: {subject.place}",
        caption + " ".join(map(_compared, comparisons)),
    )


def _compared(rows: list[Row]) -> str:
    first = rows[0]
    name = first["comparison"]
    keys = {key: first[key] for key in ("period", "residence", "sex") if key != name}
    if name == "period":
        keys["period"] = f"{first['from_period']} to {first['period']}"
    notes = [f"from age {first['age']}"] * (first["age"] > 0) + ["different methods"] * (
        not first["same_method"]
    )
    return f"{COMPARISONS[name]}: {', '.join([*keys.values(), *notes])}."


def child_mortality_chart(subject: Subject) -> Chart | None:
    relation = "(from child_mortality where under_five_mortality_per_1000 is not null)"
    if not subject.results.holds("child_mortality") or not (rows := subject.leading_rows(relation)):
        return None
    families = sorted(grouped(rows, "family"))
    row_of_axes, sexes = sex_panels(
        rows, "Date to which the estimate refers", "Deaths under 5 per 1,000 births"
    )
    for axes, of_sex in zip(row_of_axes, sexes, strict=True):
        axes.locator_params("x", integer=True, nbins=5)
        for family, points in grouped(of_sex, "family").items():
            style = {"marker": "o", "label": method_label(family, None), **line_style(families.index(family))}
            plot(axes, points, "reference_date", "under_five_mortality_per_1000", **style)
    row_of_axes[0].set_ylim(0, 1.1 * max(row["under_five_mortality_per_1000"] for row in rows))
    caption = (
        "A point for each age group of mothers. The latest comes from the youngest, and is usually too high."
    )
    return finish(row_of_axes, f"Child mortality from mothers' reports: {described(rows[0])}", caption)
