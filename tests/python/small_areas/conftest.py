import pytest

from support.total_cases import total_tables
from support.town_cases import town_tables


@pytest.fixture(scope="session")
def built(build):
    totals, towns = total_tables(), town_tables()
    return build(**{name: totals.get(name, []) + towns.get(name, []) for name in totals | towns})
