"""Which models a build skips. Every build of the test suite also checks that it loses nothing by that."""

import threading

import pytest

from lifetab.plan.schedule import Schedule
from lifetab.plan.steps import Plan, Step
from lifetab.progress import Progress


def table(name, *parents, **marks):
    return Step(name, "table", "main", "", list(parents), **marks)


STEPS = [
    table("constants"),
    table("paper", is_for_papers=True),
    table("populations", "source.deaths", "source.children", "paper", is_lookup=True),
    table("areas", "populations", "constants"),
    table("deaths", "source.deaths", "populations"),
    table("children", "source.children", "populations"),
    table("requests", "deaths"),
    table("forecasts", "requests", "deaths", only_with="requests"),
    table("tables", "deaths", "children", "constants"),
]
PLAN = Plan.of(STEPS, [], [], {})


def ran(sources, empty=(), with_papers=False):
    order = []

    def fill(step):
        order.append(step.name)
        return step.name not in empty

    Schedule(PLAN, sources, with_papers).run(STEPS, fill, lambda: None, 3, Progress())
    assert all(
        order.index(up) < order.index(s.name) for s in STEPS for up in s.parents if {up, s.name} <= {*order}
    )
    return set(order)


def test_a_model_runs_when_its_input_is_given():
    assert ran(["children"]) == {"populations", "areas", "children", "tables"}
    assert ran(["deaths"]) == {"populations", "areas", "deaths", "requests", "forecasts", "tables"}
    assert ran([], with_papers=True) == {"paper", "populations", "areas"}


def test_nothing_runs_for_a_model_that_stayed_empty():
    assert ran(["deaths"], empty=["deaths"]) == {"populations", "areas", "deaths"}
    assert ran(["deaths"]) - ran(["deaths"], empty=["requests"]) == {"forecasts"}


def test_a_failure_stops_the_models_under_way():
    started, stopped = threading.Event(), threading.Event()

    def fill(step):
        if step.name == "deaths":
            started.set()
            assert stopped.wait(30)
        elif step.name == "children":
            started.wait(30)
            raise ValueError("broken")
        return True

    with pytest.raises(ValueError, match="broken"):
        Schedule(PLAN, ["deaths", "children"], False).run(STEPS, fill, stopped.set, 3, Progress())
    assert stopped.is_set()
