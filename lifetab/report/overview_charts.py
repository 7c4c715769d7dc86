"""Life expectancy at birth across areas, and over time."""

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from lifetab.report.drawing import SEX_STYLES, Chart, finish, panels, plot, shortened
from lifetab.report.selection import Subject, by_sex, grouped
from lifetab.results.database import Results, Row
from lifetab.results.printed_tables import PROJECTED, SEX_NAMES, method_label, population_label

AREAS_AT_EACH_END = 20
RESIDENCES = ("total", "rural", "urban")


def ranking_chart(results: Results, section: str) -> Chart:
    rows = results.rows(f"""
        from (
            select *, max(position) over () as areas
            from (
                select *, dense_rank() over (order by level desc, place) as position
                from (select *, avg(e0) over (partition by place) as level from {section})
            )
        )
        where position <= {AREAS_AT_EACH_END} or position > areas - {AREAS_AT_EACH_END}
        order by position
    """)
    left_out = max(rows[0]["areas"] - 2 * AREAS_AT_EACH_END, 0)
    names = [shortened(place) for place in grouped(rows, "place")]
    for row in rows:
        row["line"] = row["position"] - 1
        if left_out and row["position"] > AREAS_AT_EACH_END:
            row["line"] -= left_out - 1
    if left_out:
        names.insert(AREAS_AT_EACH_END, f"… {left_out:,} more …")
    (axes,) = row_of_axes = panels([""], "Life expectancy at birth, years", "")
    for sex, tables in by_sex(rows).items():
        plot(axes, tables, "e0", "line", linestyle="", label=SEX_NAMES[sex], **SEX_STYLES[sex])
        axes.hlines(*_limits(tables, "line"), color=SEX_STYLES[sex]["color"], alpha=0.6)
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(len(names) - 0.4, -0.6)
    return finish(
        row_of_axes,
        f"Life expectancy at birth by area, {population_label(rows[0])}",
        _caption(rows) + (" Only the highest and the lowest are drawn." if left_out else ""),
        height=max(0.17 * len(names), 1),
        left=0.3 + 0.075 * max(map(len, names)),
    )


def trend_chart(subject: Subject) -> Chart | None:
    rows = subject.rows(
        f"(select *, {PROJECTED} as is_projected from life_expectancy where recommended and e0 is not null)"
    )
    scenario = min((row["scenario"] for row in rows), key=lambda name: (name != "base", name), default=None)
    rows = [row for row in rows if row["scenario"] == scenario]
    for row in rows:
        row["year"] = (row["period_start"] + row["period_end"]) / 2
        row["series"] = (
            row["method"],
            row["is_projected"],
            row["period_start"] == row["period_end"],
        )
    if len({row["year"] for row in rows}) < 2:
        return None
    residences = grouped(rows, "residence")
    drawn = [residence for residence in RESIDENCES if residence in residences]
    row_of_axes = panels([name.capitalize() for name in drawn], "Middle of the period", "Years")
    for axes, residence in zip(row_of_axes, drawn, strict=True):
        _draw_trend(axes, residences[residence])
    keys = population_label({"scenario": scenario, "dataset": subject.dataset})
    title = ", ".join(filter(None, (f"Life expectancy at birth over time: {subject.place}", keys)))
    return finish(
        row_of_axes,
        title,
        _caption(rows) + " A line joins tables of one method; single years have their own.",
    )


def _draw_trend(axes: Axes, rows: list[Row]) -> None:
    axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
    for sex, tables in by_sex(rows).items():
        for alike in grouped(tables, "series").values():
            style = {**SEX_STYLES[sex], "label": SEX_NAMES[sex], "markersize": 3}
            if alike[0]["is_projected"]:
                style |= {"label": f"{SEX_NAMES[sex]}, projected", "linestyle": ":", "fillstyle": "none"}
            plot(axes, alike, "year", "e0", **style)
        axes.vlines(*_limits(tables, "year"), color=SEX_STYLES[sex]["color"], alpha=0.6)


def _limits(rows: list[Row], position: str) -> tuple[list[float], list[float], list[float]]:
    limited = [row for row in rows if row["e0_lower"] is not None]
    at, lower, upper = ([row[name] for row in limited] for name in (position, "e0_lower", "e0_upper"))
    return at, lower, upper


def _caption(rows: list[Row]) -> str:
    methods = sorted({method_label(row["method"], row["variant"]) for row in rows})
    caption = f"Recommended tables, from: {'; '.join(methods)}."
    if len(methods) > 1:
        caption += " Part of a difference may be due to the methods."
    if any(row["e0_lower"] is not None for row in rows):
        caption += " Bars are 95% limits."
    if warned := sum(row["warning_count"] > 0 for row in rows):
        caption += f" Tables with a warning: {warned} of the {len(rows)} drawn."
    return caption
