"""How far an area's censuses and death records can be trusted."""

from matplotlib.ticker import FuncFormatter

from lifetab.report.drawing import COLOURS, SEX_STYLES, Chart, finish, line_style, panels, plot
from lifetab.report.mortality_charts import sex_panels
from lifetab.report.selection import COUNTED, Subject, by_sex, described, grouped
from lifetab.results.database import Row
from lifetab.results.printed_tables import SEX_NAMES, method_label

KEYS = ("residence", "period", "scenario")
GROWTH_RULES = ("recorded", "slope_test", "birth_rate_test")
# The Census of India's own smoothing, and one in five-year groups; failing those, any.
PREFERRED_SMOOTHINGS = ("census_1971", "arriaga")


def pyramid_chart(subject: Subject) -> Chart | None:
    smoothed = subject.leading_rows("(from smoothed_population where age_width is not null)")
    counted = _alike(subject.rows(COUNTED), smoothed[0]) if smoothed else subject.leading_rows(COUNTED)
    sexes = by_sex(counted)
    if len(sexes) > 1:
        sexes.pop("both", None)
    if not sexes:
        return None
    (axes,) = row_of_axes = panels([""], "Per cent of the people drawn, in each year of age", "Age")
    total = sum(row["population"] for rows in sexes.values() for row in rows) or 1
    methods = sorted(grouped(smoothed, "method"), key=lambda name: (name not in PREFERRED_SMOOTHINGS, name))[
        :2
    ]
    for sex, rows in sexes.items():
        scale = (-100 if sex == "male" else 100) / total
        colour, label = SEX_STYLES[sex]["color"], f"{SEX_NAMES[sex]}, as counted"
        bars = _steps(rows, scale)
        axes.stairs(*bars, orientation="horizontal", fill=True, alpha=0.45, color=colour, label=label)
        for number, method in enumerate(methods):
            points = [
                {
                    "age": row["age"] + row["age_width"] / 2,
                    "share": scale * row["population"] / row["age_width"],
                }
                for row in smoothed
                if (row["sex"], row["method"]) == (sex, method)
            ]
            points.sort(key=lambda point: point["age"])
            style = {
                **line_style(number),
                "color": "black",
                "linewidth": 1,
                "label": method_label(method, None),
            }
            axes.plot([point["share"] for point in points], [point["age"] for point in points], **style)
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{abs(value):g}"))
    axes.use_sticky_edges = len(sexes) == 1
    axes.set_ylim(bottom=0)
    caption = "The open age group is not drawn." + " Lines are the smoothed counts." * bool(smoothed)
    return finish(row_of_axes, f"Age pyramid: {described(counted[0])}", caption, height=3)


def _steps(rows: list[Row], scale: float) -> tuple[list[float], list[int]]:
    rows = sorted(rows, key=lambda row: row["age"])
    edges = [*(row["age"] for row in rows), rows[-1]["age"] + rows[-1]["age_width"]]
    return [scale * row["population"] / row["age_width"] for row in rows], edges


def _alike(rows: list[Row], model: Row) -> list[Row]:
    return [row for row in rows if all(row[key] == model[key] for key in KEYS)]


def digit_chart(subject: Subject) -> Chart | None:
    if not (rows := subject.leading_rows("digit_preference")):
        return None
    row_of_axes, sexes = sex_panels(rows, "Last digit of age", "Per cent of people")
    for axes, digits in zip(row_of_axes, sexes, strict=True):
        colour = SEX_STYLES[digits[0]["sex"]]["color"]
        axes.bar([row["digit"] for row in digits], [row["blended_percent"] for row in digits], color=colour)
        axes.axhline(10, color="black", linewidth=0.8, linestyle="--")
        axes.set_xticks(range(10))
    caption = (
        "Myers' blended population. If ages were reported exactly, every bar would reach the line at 10%."
    )
    return finish(row_of_axes, f"Digit preference: {described(rows[0])}", caption, height=1.7)


def survival_ratio_chart(subject: Subject) -> Chart | None:
    if not subject.results.holds("survival_ratios") or not (rows := subject.leading_rows("survival_ratios")):
        return None
    row_of_axes, sexes = sex_panels(rows, "Age at the first census", "Second count over the first")
    for axes, cohorts in zip(row_of_axes, sexes, strict=True):
        plot(axes, cohorts, "age", "survival_ratio", label="as counted", marker="o", **line_style(1))
        plot(axes, cohorts, "age", "adjusted_survival_ratio", label="adjusted", **line_style(0))
        axes.axhline(1, color="black", linewidth=0.8)
    caption = (
        "Deaths alone keep a ratio under 1. One above it shows missed people, misreported ages or migration."
    )
    return finish(row_of_axes, f"Census survival ratios: {described(rows[0])}", caption)


def completeness_chart(subject: Subject) -> Chart | None:
    if not (rows := subject.leading_rows("completeness_worksheet")):
        return None
    estimates = _alike(subject.rows("(from death_completeness where method = 'bennett_horiuchi')"), rows[0])
    chosen = {row["sex"]: row["variant"] for row in estimates if row["chosen"]}
    row_of_axes, sexes = sex_panels(rows, "Age x", "Completeness, from ages x to 69")
    for axes, of_sex in zip(row_of_axes, sexes, strict=True):
        variant = chosen.get(of_sex[0]["sex"], min(row["variant"] for row in of_sex))
        axes.set_title(f"{axes.get_title()} (growth by age: {method_label(variant, None)})")
        rules = grouped(grouped(of_sex, "variant").get(variant, []), "growth_rule")
        for number, rule in enumerate(GROWTH_RULES):
            style = {
                "label": method_label(rule, None),
                "marker": "o",
                "markersize": 2.5,
                **line_style(number),
            }
            plot(axes, rules.get(rule, []), "age", "completeness_cumulated", **style)
    caption = (
        "The Bennett-Horiuchi method under each rule for natural increase. "
        "With the right rate of increase the line is level, at the share of deaths that were recorded."
    )
    return finish(row_of_axes, f"Completeness of death records by age: {described(rows[0])}", caption)


def growth_balance_chart(subject: Subject) -> Chart | None:
    relation = """(
        from completeness_points semi join (from death_completeness where method = 'ggb')
        using (dataset, area, residence, period, sex, scenario, age_from, age_to)
        where ggb_entry_minus_growth is not null
    )"""
    if not subject.results.holds("completeness_points") or not (rows := subject.leading_rows(relation)):
        return None
    ages = min((row["age_from"], -row["age_to"]) for row in rows)
    rows = [row for row in rows if (row["age_from"], -row["age_to"]) == ages]
    row_of_axes, sexes = sex_panels(
        rows, "Recorded death rate, age x and over", "Entry rate less growth rate"
    )
    for axes, points in zip(row_of_axes, sexes, strict=True):
        for used, of_kind in grouped(points, "in_range").items():
            style = {
                "label": "used" if used else "not used",
                "color": COLOURS[0],
                "fillstyle": "full" if used else "none",
            }
            plot(axes, of_kind, "ggb_death_rate", "ggb_entry_minus_growth", linestyle="", marker="o", **style)
        plot(axes, points, "ggb_death_rate", "ggb_fitted", label="fitted line", **line_style(1))
    caption = f"The line is fitted to ages {ages[0]} to {-ages[1]}. Its slope is true over recorded deaths."
    return finish(row_of_axes, f"Growth balance: {described(rows[0])}", caption)
