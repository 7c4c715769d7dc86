import numpy as np
import pytest

from support.synthetic import ABRIDGED, StablePopulation, by_age

TRUTH = StablePopulation()
SURVIVORS = np.array([TRUTH.lx(age) for age in ABRIDGED])
EXPECTANCY = np.array([TRUTH.ex(age) for age in ABRIDGED])
OPEN_ONLY = np.where(np.array(ABRIDGED) == 85, EXPECTANCY, np.nan)
# From e(x) l(x) = n l(x + n) + a d + e(x + n) l(x + n).
OWN_AX = [*(-np.diff(EXPECTANCY * SURVIVORS) - np.diff(ABRIDGED) * SURVIVORS[1:]) / -np.diff(SURVIVORS), None]


@pytest.fixture(scope="module")
def supplied(build, table):
    tables = [
        by_age(ABRIDGED, "exact", lx=SURVIVORS, ex=EXPECTANCY),
        by_age(ABRIDGED, "as printed", lx=np.round(1e5 * SURVIVORS), ex=EXPECTANCY.round(1)),
        by_age(ABRIDGED, "misprint", lx=SURVIVORS, ex=EXPECTANCY + (np.array(ABRIDGED) == 0) * 5),
        by_age(ABRIDGED, "no ex", lx=SURVIVORS),
        by_age(ABRIDGED, "no ex, low open age", lx=SURVIVORS).query("age <= 60"),
        by_age(ABRIDGED, "ex alone", ex=EXPECTANCY),
        by_age(ABRIDGED, "rounded ex alone", ex=EXPECTANCY.round(1)),
        by_age([0, 60, 80], "three of ex", ex=[70, 18, 7]),
        by_age(ABRIDGED, "own ax", lx=SURVIVORS, ex=OPEN_ONLY, ax=OWN_AX),
        by_age([*ABRIDGED, 90], "empty top", lx=[*SURVIVORS, None], ex=[*EXPECTANCY, None]),
        by_age(ABRIDGED, "rising", lx=SURVIVORS + (np.array(ABRIDGED) == 10) * 0.05, ex=OPEN_ONLY),
        by_age(ABRIDGED, "per 1000", qx=1000 * table("plain").qx.to_numpy(), ex=OPEN_ONLY),
    ]
    for sex in ("male", "female", "both"):
        source = table("plain", sex=sex).reset_index()
        open_ex = source.ex.where(source.age == 85)
        tables += [
            by_age(ABRIDGED, name, sex=sex, ex=open_ex, **{name: source[name]}) for name in ("qx", "lx")
        ]
    return build(life_tables=tables)


@pytest.mark.parametrize("sex", ["male", "female", "both"])
@pytest.mark.parametrize("column", ["qx", "lx"])
def test_the_same_table_from_its_rates_probabilities_or_survivors(supplied, table, column, sex):
    completed = supplied.rows("life_tables", area=column, sex=sex, method="supplied")
    for name in ("mx", "ax", "qx", "lx", "person_years", "ex"):
        np.testing.assert_allclose(completed[name], table("plain", sex=sex)[name], rtol=1e-9)
    assert completed.ex.iloc[-1] == pytest.approx(1 / completed.mx.iloc[-1])


@pytest.mark.parametrize(
    ("area", "tolerance"),
    [("exact", 1e-9), ("as printed", 0.1), ("own ax", 1e-9), ("empty top", 1e-9)]
    + [("ex alone", 0.01), ("rounded ex alone", 0.1)],
)
def test_a_tables_own_life_expectancy_is_kept(supplied, area, tolerance):
    np.testing.assert_allclose(supplied.rows("life_tables", area=area).ex, EXPECTANCY, atol=tolerance)


@pytest.mark.parametrize(
    ("area", "severity", "code"),
    [
        ("misprint", "warning", "columns_disagree"),
        ("no ex", "warning", "open_expectancy_extrapolated"),
        ("no ex, low open age", "error", "missing_value"),
        ("ex alone", "warning", "probabilities_from_ex"),
        ("three of ex", "error", "missing_value"),
        ("rising", "error", "survivors_rise"),
        ("per 1000", "error", "bad_value"),
    ],
)
def test_a_faulty_table_is_named(supplied, area, severity, code):
    assert code in supplied.codes(area=area, severity=severity)


def test_a_table_of_one_column_is_close_to_the_truth(supplied):
    np.testing.assert_allclose(supplied.rows("life_tables", area="ex alone").lx / 1e5, SURVIVORS, atol=0.003)
    assert supplied.rows("life_tables", area="no ex").ex[0] == pytest.approx(EXPECTANCY[0], abs=0.15)
