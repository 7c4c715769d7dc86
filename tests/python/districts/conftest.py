from collections import defaultdict
from contextlib import suppress

import pytest

from support import district_cases, second_figure_cases


@pytest.fixture(scope="session")
def districts(build, request):
    """Every synthetic case, and the real files if they are at hand."""
    cases = [district_cases.inputs(), second_figure_cases.inputs()]
    with suppress(pytest.skip.Exception):
        outside = request.getfixturevalue("outside")
        cases += [district_cases.real_inputs(outside), second_figure_cases.real_inputs(outside)]
    tables = defaultdict(list)
    for inputs in cases:
        for name, frames in inputs.items():
            tables[name] += frames
    return build(**tables)
