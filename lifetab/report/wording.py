"""The report's words for a reader who knows no demography."""

from collections.abc import Iterable

from lifetab.problems import counted
from lifetab.results.database import Row
from lifetab.results.printed_tables import population_label

PEOPLE = {"both": "both sexes", "male": "males", "female": "females"}
STANDINGS = {
    "high": "clearly high",
    "unclear": "not clearly different",
    "low": "clearly low",
    "borrowed": "mostly the wider area's",
}
COMPARISONS = {
    "sex": "Females over males",
    "residence": "Urban over rural",
    "period": "Over the period before",
    "parent": "Over the area above",
}
EVIDENCE = {
    "supplied": "taken from life tables that were given, as they stand",
    "measured": "worked out from deaths by age as they were recorded, so any missed deaths make it too high",
    "corrected": "worked out from deaths by age, with an allowance for deaths that were missed",
    "smoothed": "worked out from few deaths and drawn towards a larger area, which understates real extremes",
    "modelled": "estimated by a model",
}
_FROM_ONE_FIGURE = "estimated from child mortality or another summary figure, with the other ages filled in "
_FROM_CENSUSES = "estimated from the change between two censuses, in which migration can pass for deaths"
MODELS = {
    "state_anchored": _FROM_ONE_FIGURE + "from the life table of a wider area or of another time",
    "census_anchored": "a wider area's life table, moved up or down by what two censuses show",
    "brass_relational": "read off a curve fitted to other life tables",
    "combined": "put together from the tables of its parts",
    **dict.fromkeys(
        ("log_quadratic", "coale_demeny", "un_1982", "state_curves"), _FROM_ONE_FIGURE + "by a model"
    ),
    **dict.fromkeys(
        ("census_projection", "preston_bennett", "census_survival", "census_single_year"), _FROM_CENSUSES
    ),
}


def noun(level: str) -> str:
    return level if level in ("state", "district", "subdistrict") else "area"


def areas_counted(count: int, level: str) -> str:
    return counted(count, noun(level))


def how_made(figure: Row) -> str:
    by_model = MODELS.get(figure["method"]) if figure["evidence"] == "modelled" else None
    made = by_model or EVIDENCE[figure["evidence"]]
    if figure["is_scaled"]:
        return made.partition(", so ")[0] + ", then scaled to agree with the wider area's table"
    return made


def occasion(figure: Row) -> str:
    """The period and the keys that are not their defaults, with the time described if that is another."""
    label = population_label(figure) + f", {PEOPLE[figure['sex']]}" * (figure["sex"] != "both")
    year = figure.get("reference_year")
    if year is not None and not figure["period_start"] - 1 <= year <= figure["period_end"] + 2:
        label += f", describing about {int(year)}"
    return label


def years(figure: Row, name: str = "e0") -> str:
    if figure[f"{name}_lower"] is None:
        return f"{figure[name]:.1f} years"
    limits = f"95% limits {figure[f'{name}_lower']:.1f} to {figure[f'{name}_upper']:.1f}"
    return f"{figure[name]:.1f} years ({limits})"


def reason(caution: str) -> str:
    """A caution without its remedy, which is for whoever made the input."""
    cause = caution.split(": ")[0].rstrip(".")
    return cause[:1].lower() + cause[1:]


def listed(parts: Iterable[str], most: int | None = None) -> str:
    names = list(parts)
    if most is not None and len(names) > most:
        names[most - 1 :] = [f"{len(names) - most + 1:,} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
