"""How far an area's censuses and death records can be trusted."""

from lifetab.report.drawing import Chart, Mark, Panel, Scale, bars, chart, dots, line, numbered, points, rule
from lifetab.report.selection import Subject, alike, by_sex, described, grouped
from lifetab.results.printed_tables import SEX_NAMES, method_label

KEYS = ("residence", "period", "scenario")
GROWTH_RULES = ("recorded", "slope_test", "birth_rate_test")
DIGITS = Scale(-0.6, 9.6, list(range(10)))
_CENSUS = "dataset, parent_area, area, residence, period, period_start, period_end, scenario, sex"
_GROUPS = "list([age, age_width, population] order by age) as groups"
# Censuses as counted are in no mart.
COUNTED = f"""(
    select {_CENSUS}, {_GROUPS}
    from stored.inputs.populations inner join stored.inputs.input_population using (population_id)
    where age_width is not null and population is not null group by all
)"""
# The Census of India's own smoothing, and one in five-year groups; failing those, any two.
SMOOTHED = f"""(
    select {_CENSUS}, method, {_GROUPS}
    from smoothed_population where age_width is not null group by {_CENSUS}, method
    qualify row_number() over (
        partition by {_CENSUS} order by method not in ('census_1971', 'arriaga'), method
    ) <= 2
)"""


def pyramid_chart(subject: Subject) -> Chart | None:
    if not (counted := subject.leading_rows(COUNTED)):
        return None
    smoothed = alike(subject.leading_rows(SMOOTHED), counted[0], *KEYS)
    sexes = {sex: rows[0]["groups"] for sex, rows in by_sex(counted).items()}
    if len(sexes) > 1:
        sexes.pop("both", None)
    total = sum(people for groups in sexes.values() for *_, people in groups) or 1
    methods, marks = sorted(grouped(smoothed, "method")), []
    for sex, groups in sexes.items():
        scale = (-100 if sex == "male" else 100) / total
        steps = [
            (scale * people / width, edge) for age, width, people in groups for edge in (age, age + width)
        ]
        outline = [(0, steps[0][1]), *steps, (0, steps[-1][1])]
        marks.append(Mark(f"solid faint {sex}", [outline], f"{SEX_NAMES[sex]}, as counted"))
        for row in alike(smoothed, {"sex": sex}, "sex"):
            run = [(scale * people / width, age + width / 2) for age, width, people in row["groups"]]
            marks.append(
                line(
                    run,
                    f"ink d{methods.index(row['method'])}",
                    f"smoothed ({method_label(row['method'], None)} method)",
                )
            )
    return chart(
        f"Age pyramid: {described(counted[0])}",
        "The oldest group is not drawn." + " Lines are the smoothed counts." * bool(smoothed),
        [Panel("", marks)],
        "Per cent of the people, in each year of age",
        "Age",
        mirrored=True,
    )


def digit_chart(subject: Subject) -> Chart | None:
    if not (rows := subject.leading_rows("digit_preference")):
        return None
    panels = []
    for sex, digits in by_sex(rows).items():
        spans = [
            (digit - 0.4, digit + 0.4, share) for digit, share in points(digits, "digit", "blended_percent")
        ]
        panels.append(
            Panel(SEX_NAMES[sex], [bars(spans, sex), rule(10, [(DIGITS.low, 0), (DIGITS.high, 0)])])
        )
    caption = (
        "Myers' blended population. If ages were reported exactly, every bar would reach the line at 10%."
    )
    title = f"Digit preference: {described(rows[0])}"
    return chart(title, caption, panels, "Last digit of age", "Per cent of people", across=DIGITS)


def survival_ratio_chart(subject: Subject) -> Chart | None:
    if not subject.has("survival_ratios") or not (rows := subject.leading_rows("survival_ratios")):
        return None
    panels = []
    for sex, cohorts in by_sex(rows).items():
        if counted := points(cohorts, "age", "survival_ratio"):
            adjusted = line(points(cohorts, "age", "adjusted_survival_ratio"), numbered(0), "adjusted")
            marks = [line(counted, numbered(1), "as counted"), adjusted, rule(1, counted)]
            panels.append(Panel(SEX_NAMES[sex], marks))
    caption = (
        "Deaths alone keep a ratio under 1. One above it shows missed people, misreported ages or migration."
    )
    title = f"Census survival ratios: {described(rows[0])}"
    return chart(title, caption, panels, "Age at the first census", "Second count over the first")


def completeness_chart(subject: Subject) -> Chart | None:
    if not (rows := subject.leading_rows("completeness_worksheet")):
        return None
    estimates = subject.rows("(from death_completeness where method = 'bennett_horiuchi' and chosen)")
    chosen = {row["sex"]: row["variant"] for row in alike(estimates, rows[0], *KEYS)}
    panels = []
    for sex, of_sex in by_sex(rows).items():
        variant = chosen.get(sex, min(row["variant"] for row in of_sex))
        rules = grouped(grouped(of_sex, "variant").get(variant, []), "growth_rule")
        marks = [
            line(
                points(rules.get(name, []), "age", "completeness_cumulated"),
                numbered(number),
                method_label(name, None),
            )
            for number, name in enumerate(GROWTH_RULES)
        ]
        panels.append(Panel(f"{SEX_NAMES[sex]} (growth by age: {method_label(variant, None)})", marks))
    caption = (
        "The Bennett-Horiuchi method under each rule for natural increase. "
        "With the right rate of increase the line is level, at the share of deaths that were recorded."
    )
    title = f"Completeness of death records by age: {described(rows[0])}"
    return chart(title, caption, panels, "Age x", "Completeness, from ages x to 69")


def growth_balance_chart(subject: Subject) -> Chart | None:
    relation = """(
        from completeness_points semi join (from death_completeness where method = 'ggb')
        using (dataset, area, residence, period, sex, scenario, age_from, age_to)
        where ggb_entry_minus_growth is not null
    )"""
    if not subject.has("completeness_points") or not (rows := subject.leading_rows(relation)):
        return None
    ages = min((row["age_from"], -row["age_to"]) for row in rows)
    rows = [row for row in rows if (row["age_from"], -row["age_to"]) == ages]
    panels = []
    for sex, of_sex in by_sex(rows).items():
        marks = [line(points(of_sex, "ggb_death_rate", "ggb_fitted"), numbered(1), "fitted line")]
        for used, of_kind in grouped(of_sex, "in_range").items():
            run = points(of_kind, "ggb_death_rate", "ggb_entry_minus_growth")
            marks.append(dots(run, "c0", "used") if used else dots(run, "faint c6", "not used"))
        panels.append(Panel(SEX_NAMES[sex], marks))
    return chart(
        f"Growth balance: {described(rows[0])}",
        f"The line is fitted to ages {ages[0]} to {-ages[1]}. Its slope is true over recorded deaths.",
        panels,
        "Recorded death rate, age x and over",
        "Entry rate less growth rate",
    )
