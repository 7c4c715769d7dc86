"""The parts of `lifetab backtest`. Each gives its lines, or raises UserError if the files cannot serve it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from lifetab.errors import UserError
from lifetab.fitting.backtest import backtest, describe_scores
from lifetab.fitting.damage_trials import damage_outcomes, describe_damage
from lifetab.fitting.forecast_backtest import describe_forecast_errors, forecast_errors
from lifetab.progress import Progress


@dataclass(frozen=True)
class Request:
    paths: Sequence[Path]
    seed: int
    errors_file: Path | None
    model_errors_file: Path | None
    progress: Progress


def _districts(request: Request) -> list[str]:
    return describe_scores(
        backtest(request.paths, request.errors_file, request.progress, request.model_errors_file)
    )


def _damage(request: Request) -> list[str]:
    return describe_damage(damage_outcomes(request.paths, request.seed, request.progress))


def _forecasts(request: Request) -> list[str]:
    errors = forecast_errors(request.paths, request.progress)
    if errors.empty:
        raise UserError(" ".join(describe_forecast_errors(errors)))
    return describe_forecast_errors(errors)


SECTIONS: dict[str, Callable[[Request], list[str]]] = {
    "districts": _districts,
    "damage": _damage,
    "forecasts": _forecasts,
}


def run_sections(names: Sequence[str], request: Request) -> Iterator[list[str]]:
    """The lines of each part that can run, then why the others cannot. It is an error if none can."""
    refusals = {}
    for name in names:
        try:
            yield SECTIONS[name](request)
        except UserError as refusal:
            if name == "districts" and (request.errors_file or request.model_errors_file):
                raise
            refusals[name] = refusal
    if len(refusals) == len(names):
        raise refusals[names[0]]
    if refusals:
        yield [f"Not run, {name}: {refusal}" for name, refusal in refusals.items()]
