import pytest

from support import district_cases


@pytest.fixture(scope="session")
def districts(build, request):
    """Every synthetic case, and the real files if they are at hand."""
    tables = district_cases.inputs()
    try:
        real = district_cases.real_inputs(request.getfixturevalue("outside"))
    except pytest.skip.Exception:
        real = {}
    return build(**{name: frames + real.get(name, []) for name, frames in tables.items()})
