"""The files of cases/, from their bytes to the marts. Each case is a dataset of one build."""

import re
from collections import defaultdict
from pathlib import Path

import pandas as pd
import pytest

from lifetab.catalogue import input_tables
from lifetab.reading.staging import read_files

FOLDER = Path(__file__).parent / "cases"
CASES = list(pd.read_csv(FOLDER / "expected.csv").fillna({"args": ""}).itertuples())


@pytest.fixture(scope="module")
def results(build):
    tables, messages = defaultdict(list), {}
    for case in CASES:
        options = dict(re.findall(r"--(\w+) (\S+)", case.args))
        with read_files(sorted((FOLDER / case.case).iterdir()), **options) as reading:
            messages[case.case] = reading.workspace.column("select message from reading_problems")
            for name in set(reading.tables) & set(input_tables()):
                frame = reading.workspace.connection.sql(f"from {reading.tables[name]}").df()
                tables[name].append(frame.assign(dataset=case.case).drop(columns=["file", "row_number"]))
    return build(**tables), messages


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.case)
def test_case(results, case):
    database, messages = results
    if case.outcome == "message":
        found = database.query(f"select message from problems where dataset = '{case.case}'").message
        assert any(case.word in message.lower() for message in [*messages[case.case], *found])
    else:
        found = database.query(f"{case.query} and dataset = '{case.case}'")
        assert list(found.iloc[:, 0]) == [pytest.approx(case.expected, abs=case.within)]
