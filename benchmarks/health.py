"""What the health measures add to a build that did not ask for them.

Two builds differ by a twentieth through chance alone, so this takes the models' own times in one build.
"""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import OPTIONS, Result, lifetab_build
from benchmarks.synthetic import write_deaths, write_rates
from lifetab.installation import project_folder

TABLES = 100_000  # The most that get them unasked.
MARTS = {"standardised_rates", "lifespan", "causes_of_death", "cause_gaps", "healthy_life_expectancy"}


def health_models() -> set[str]:
    analysis = project_folder() / "models" / "analysis"
    return MARTS | {path.stem for path in analysis.rglob("*.sql") if path.parent.name != "gaps"}


def measure(scratch: Path) -> Iterator[Result]:
    tables, models = OPTIONS.tables or TABLES, health_models()
    for what, source in {
        "2 tables from rates": write_rates(scratch / "few.parquet", 2),
        f"{tables:,} tables from rates": write_rates(scratch / "rates.parquet", tables),
        f"{tables // 4:,} villages' deaths": write_deaths(scratch / "deaths.parquet", tables // 4),
    }.items():
        steps = lifetab_build(source, scratch / "health.duckdb").steps
        added = sum(took for name, took in steps.items() if name in models)
        rest = sum(steps.values()) - added
        yield Result(
            f"of the other models' time: the health measures of {what}",
            f"{added:.2f} s against {rest:.2f} s",
            added / rest,
            at_most=0.1,
        )
