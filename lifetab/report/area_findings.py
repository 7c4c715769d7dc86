"""What can be said of one area beyond its level. Nothing is said that a model assumed."""

from collections.abc import Iterator

from lifetab.report.figures import OBSERVED
from lifetab.report.selection import Subject, alike, by_sex
from lifetab.report.wording import PEOPLE, listed, occasion, reason, years
from lifetab.results.database import Row

_OWN = f"(select life_table_id from recommended where evidence in {OBSERVED} and not do_not_quote)"
GAPS = f"""(
    select gaps.*, earlier.period as from_period from life_expectancy_gaps as gaps
    left join stored.main.life_expectancy as earlier on gaps.from_life_table_id = earlier.life_table_id
    where to_life_table_id in {_OWN} and from_life_table_id in {_OWN}
)"""
QUOTABLE = "(select * exclude (place) from figures where e0 is not null and not do_not_quote)"
HEALTHY = "(from healthy_life_expectancy where age = 0 and not do_not_quote and evidence != 'projected')"
CAUSES = "(from causes_of_death where not do_not_quote and evidence != 'projected')"


def area_findings(subject: Subject, figure: Row | None) -> list[str]:
    sentences: list[str] = []
    if figure and figure["e0"] is not None and not figure["do_not_quote"]:
        series = alike(subject.rows(QUOTABLE), figure, "residence", "scenario")
        sentences += _sex_gap(subject, alike(series, figure, "period"))
        sentences += _change(alike(series, figure, "sex"), figure)
        sentences += _projection(alike(series, figure, "sex"), figure)
    return [*sentences, *_healthy_years(subject), *_causes(subject), *_completeness(subject)]


def _difference(first: Row, second: Row) -> str:
    """What the limits say of the difference between two figures."""
    if first["e0_lower"] is None or second["e0_lower"] is None:
        return ""
    overlap = first["e0_lower"] <= second["e0_upper"] and second["e0_lower"] <= first["e0_upper"]
    return " The limits of the two overlap, so the difference may not be real." * overlap


def _sex_gap(subject: Subject, figures: list[Row]) -> Iterator[str]:
    sexes = {row["sex"]: row for row in figures if row["evidence"] in OBSERVED}
    if not {"male", "female"} <= sexes.keys():
        return
    male, female = sexes["male"], sexes["female"]
    gap, doubt = female["e0"] - male["e0"], _difference(male, female)
    sentence = f"Females can expect {female['e0']:.1f} years and males {male['e0']:.1f}.{doubt}"
    ages = alike(
        subject.leading_rows(f"(from {GAPS} where comparison = 'sex')"), female, "period", "residence"
    )
    if ages and not doubt and abs(gap) >= 1 and ages[0]["same_method"]:
        most = max(ages, key=lambda row: row["contribution_years"] * gap)
        sentence += f" The age group that adds most to the gap is {_ages(most)}."
    yield sentence


def _change(series: list[Row], last: Row) -> Iterator[str]:
    earlier = [
        row for row in series if row["evidence"] in OBSERVED and row["period_end"] < last["period_start"]
    ]
    if earlier and last["evidence"] in OBSERVED:
        first = min(earlier, key=lambda row: (row["period_start"], row["period_end"]))
        sentence = (
            f"In {occasion(first)} life expectancy was {first['e0']:.1f} years, against {last['e0']:.1f} in "
        )
        methods = " The methods differ, which may explain part of that." * (
            first["evidence"] != last["evidence"]
        )
        yield f"{sentence}{last['period']}.{_difference(first, last)}{methods}"


def _projection(series: list[Row], last: Row) -> Iterator[str]:
    if ahead := [
        row for row in series if row["evidence"] == "projected" and row["period_end"] > last["period_end"]
    ]:
        far = max(ahead, key=lambda row: row["period_end"])
        caution = f" Take care: {reason(far['caution'])}." if far["caution"] else ""
        yield (
            f"If past trends go on, it will be about {years(far)} in {far['period']}. That is a projection, "
            f"which allows for no epidemic or other shock.{caution}"
        )


def _healthy_years(subject: Subject) -> Iterator[str]:
    if subject.has("healthy_life_expectancy") and (rows := subject.leading_rows(HEALTHY)):
        rows = [of_sex[0] for of_sex in by_sex(alike(rows, rows[0], "condition")).values()]
        parts = (f"{row['healthy_ex']:.1f} of {row['ex']:.1f} for {PEOPLE[row['sex']]}" for row in rows)
        modelled = ", on a modelled life table" * any(row["evidence"] == "modelled" for row in rows)
        note = f" {rows[0]['note']}" if rows[0]["note"] else ""
        measure = f"Years lived without {rows[0]['condition']} ({_when(rows[0])}{modelled})"
        yield f"{measure}: {listed(parts)}.{note}"


def _causes(subject: Subject) -> Iterator[str]:
    if subject.has("causes_of_death") and (rows := subject.leading_rows(CAUSES)):
        named = by_sex(
            row for row in rows if row["cause"] != "other" and row["probability_of_dying"] is not None
        )
        tops = [max(of_sex, key=lambda row: row["probability_of_dying"]) for of_sex in named.values()]
        parts = [
            f"{row['cause']} for {PEOPLE[row['sex']]} ({row['probability_of_dying']:.0%})" for row in tops
        ]
        if parts:
            yield (
                f"The named cause that a newborn is likeliest to die of ({_when(tops[0])}) is "
                f"{listed(parts)}, if the deaths with a known cause are typical of all."
            )


def _completeness(subject: Subject) -> Iterator[str]:
    chosen = [
        rows[0] for rows in by_sex(subject.leading_rows("(from death_completeness where chosen)")).values()
    ]
    if not chosen:
        return
    shares = []
    for row in chosen:
        lower, upper = row.get("completeness_lower"), row.get("completeness_upper")
        limits = f" (limits {lower:.0%} to {upper:.0%})" if lower is not None and lower != upper else ""
        shares.append(f"{row['completeness']:.0%}{limits} for {PEOPLE[row['sex']]}")
    how = "given as" if all(row["method"] == "given" for row in chosen) else "estimated at"
    unused = " The recommended figures make no allowance for it." * all(
        row.get("applied") is False for row in chosen
    )
    yield f"The share of deaths recorded is {how} {listed(shares)} ({_when(chosen[0])}).{unused}"


def _when(row: Row) -> str:
    return occasion({**row, "sex": "both"})


def _ages(row: Row) -> str:
    if row["age_width"] is None:
        return f"{row['age']} and over"
    if row["age_width"] == 1:
        return "under 1" if row["age"] == 0 else f"age {row['age']}"
    return f"{row['age']}-{row['age'] + row['age_width'] - 1}"
