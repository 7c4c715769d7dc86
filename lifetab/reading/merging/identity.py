"""Recognises one population however its keys are written, as the models will."""

from lifetab.catalogue import area_aliases
from lifetab.reading.words.vocabulary import SERIES
from lifetab.reading.workspace import Part, Workspace


def with_identity(workspace: Workspace, part: Part) -> str:
    """The part's rows with standard years and names, series, has_state, place (any period) and identity."""
    aliases = workspace.load({"alias": "string", "name": "string"}, list(area_aliases().items()))
    area, parent = (f"replace(lower(given.{key}), '&', 'and')" for key in ("area", "parent_area"))
    return workspace.view(f"""
        select
            * exclude (written_end),
            coalesce(first_year + (written_end - first_year + 10000) % 100, first_year) as last_year,
            hash(place, first_year, last_year, scenario, series) as identity
        from (
            select
                given.*,
                try_cast(left(period, 4) as integer) as first_year,
                try_cast(split_part(period, '-', 2) as integer) as written_end,
                {_series(part)} as series,
                if(parent_area is null, areas.name, parents.name) is not null as has_state,
                coalesce(parents.name, {parent}) as parent_name,
                -- A district keeps its own name, even one that it shares with a state.
                coalesce(if(parent_area is null or parents.name = 'India', areas.name, null), {area})
                    as area_name,
                hash(
                    coalesce(dataset, 'user'), parent_name, area_name,
                    coalesce(residence, 'total'), coalesce(sex, 'both')
                ) as place
            from {part.relation} as given
            left join {aliases} as areas on {area} = areas.alias
            left join {aliases} as parents on {parent} = parents.alias
        )
    """)


def _series(part: Part) -> str:
    """What else tells two tables of one population apart: a census from a survey, or kinds or causes."""
    if part.table != "population":
        return next((f"lower({name})" for name in SERIES if name in part.columns), "null::varchar")
    default = "'census'" if "population" in part.columns else "'survey'"
    if {"population", "population_percent"} <= set(part.columns):
        default = "if(population is null, 'survey', 'census')"
    return f"coalesce(lower(source), {default})" if "source" in part.columns else default
