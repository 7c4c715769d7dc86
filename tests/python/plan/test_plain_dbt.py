"""The rules of docs/contributing.md that can be read off the project."""

import re

import yaml

from lifetab.catalogue import SAFE_LOADER, known_methods
from support.database import ROOT, plan_with_tests

MODELS = {path.stem: path for path in (ROOT / "models").rglob("*.sql")}
# A method's own folder and every later one may read these, each only those before it.
FAMILIES = [
    "supplied",
    "census_counts",
    "child_mortality",
    "registered_deaths",
    "two_censuses",
    "series",
    "model_tables",
    "single_year",
    "totals",
]
LAYERS = {"reference": 0, "inputs": 1, "methods": 2, "engine": 2, "analysis": 3, "marts": 4, "replication": 4}


def without_comments(path):
    return re.sub(r"--.*|\{#[\s\S]*?#\}", "", path.read_text())


def place(name):
    return MODELS[name].relative_to(ROOT / "models").parts


def edges():
    steps = plan_with_tests().steps
    return [(step.name, up) for step in steps if step.name in MODELS for up in step.parents]


def test_every_model_has_a_select_a_description_and_a_test_of_its_key():
    files = [yaml.load(path.read_bytes(), SAFE_LOADER) for path in (ROOT / "models").rglob("*.yml")]
    documented = {model["name"]: model for file in files for model in file.get("models", [])}
    assert [
        name for name, path in MODELS.items() if not re.search(r"\bselect\b", without_comments(path))
    ] == []
    assert [name for name in MODELS if not documented.get(name, {}).get("description")] == []
    tests = {name: str(documented[name].get("data_tests")) for name in MODELS}
    assert [name for name in MODELS if not re.search("unique_key|well_formed_findings", tests[name])] == []


def test_a_layer_reads_only_itself_and_earlier_ones():
    between_models = [(place(name), place(up)) for name, up in edges() if up in MODELS]
    upward = [(own, up) for own, up in between_models if LAYERS[up[0]] > LAYERS[own[0]]]
    # The list of all findings gathers those of the analyses too.
    assert [(own, up) for own, up in upward if own[-1] != "all_problems.sql"] == []
    among_methods = [(own, up) for own, up in between_models if own[0] == up[0] == "methods"]
    assert [(own, up) for own, up in among_methods if FAMILIES.index(up[1]) > FAMILIES.index(own[1])] == []


def test_only_the_replication_reads_published_results():
    published = {path.stem for path in (ROOT / "seeds/published").rglob("*.csv")}
    readers = {name for name, up in edges() if up in published}
    assert readers and {name for name in readers if "replication" not in "/".join(place(name))} == set()


def test_no_method_names_india():
    folders = ("models/methods", "models/engine", "models/analysis", "macros/methods", "macros/inputs")
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.sql")]
    assert [path.name for path in paths if "'India'" in without_comments(path)] == []


def test_every_method_says_whether_it_can_run():
    eligible = [
        step.sql for step in plan_with_tests().leading_to(["eligibility"]) if "__eligible" in step.name
    ]
    assert [
        row["method"]
        for row in known_methods()
        if row["needs"] and f"'{row['method']}'" not in "".join(eligible)
    ] == []
