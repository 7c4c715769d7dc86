import pytest

from support import series_cases


@pytest.fixture(scope="session")
def series(build):
    return build(
        life_tables=series_cases.life_tables(),
        death_rates=[series_cases.rate_series(area) for area in ("Rates used", "Rates unused")],
        indicators=series_cases.indicators(),
        parameters=series_cases.parameters(),
        settings=series_cases.settings(),
    )
