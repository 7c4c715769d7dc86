"""Synthetic series of life tables whose truth is known, and the input that asks lifetab about them."""

import numpy as np
import pandas as pd

from support.database import ROOT

AGES = np.array([0, 1, *range(5, 90, 5)])
DECADES = ["1901-11", "1911-21", "1921-31", "1931-41", "1941-51", "1951-61", "1961-71", "1971-81", "1981-91"]
OBSERVED_DECADES = [0, 2, 4, 5, 6]
LEVEL_TREND, SHAPE_TREND = (0.3, -0.02, -0.01), (0.9, 0.005)
PRINTED_TABLES = ROOT / "seeds/published/malaker_guha_roy_1990/malaker_guha_roy_1990_life_tables.csv"


def table(qx, open_ex, ages=AGES, **keys):
    return pd.DataFrame({**keys, "age": ages, "qx": [*qx, 1], "ex": [*[None] * len(qx), open_ex]})


def siler_qx(step):
    """Closed groups of a Siler curve whose three parts fall at their own pace."""
    x = AGES.astype(float)
    children = 0.2 * 0.88**step * (1 - np.exp(-0.9 * x))
    hazard = children + 0.003 * 0.9**step * x + 0.0009 * 0.96**step * np.exp(0.09 * x)
    return 1 - np.exp(-np.diff(hazard))


def siler_series(area, steps=range(14), **keys):
    tables = [
        table(siler_qx(step), 4 + step / 10, area=area, period=str(1990 + step), **keys) for step in steps
    ]
    return pd.concat(tables, ignore_index=True)


def with_qx(series, period, age, qx):
    return series.assign(qx=series.qx.mask((series.period == period) & (series.age == age), qx))


def level_and_shape(decade):
    return np.polyval(LEVEL_TREND[::-1], decade), np.polyval(SHAPE_TREND[::-1], decade)


def brass_qx(a, b):
    """q at ages 5 to 80, written with odds so as to share nothing with the product's logits."""
    logits = pd.read_csv(ROOT / "seeds/constants/brass_general_standard.csv", index_col="age").logit
    lx = 1 / (1 + np.exp(2 * logits[AGES[2:]].to_numpy()))
    odds = np.exp(2 * a) * (lx[:-1] / lx[1:] - 1) ** b
    return odds / (1 + odds)


def infant_q(decade):
    return 0.25 * 0.9**decade


def brass_series(area, infant_factor=1.0, **keys):
    tables = [
        table(
            [infant_factor * infant_q(t), 0.1, *brass_qx(*level_and_shape(t))],
            3,
            area=area,
            period=DECADES[t],
            **keys,
        )
        for t in OBSERVED_DECADES
    ]
    return pd.concat(tables, ignore_index=True)


def turning_series(area):
    """A level that falls ever more slowly, and would rise after the series ends."""
    tables = [
        table([infant_q(t), 0.1, *brass_qx(0.01 * (t - 5) ** 2, 1)], 3, area=area, period=DECADES[t])
        for t in range(5)
    ]
    return pd.concat(tables)


def with_an_implausible_table(area):
    """Next to nobody dies in 1941-51."""
    series = brass_series(area)
    is_wrong = series.period == "1941-51"
    return series.assign(
        qx=series.qx.mask(is_wrong & (series.qx < 1), series.qx / 100),
        ex=series.ex.mask(is_wrong & series.ex.notna(), 20),
    )


def printed_official_decades():
    """The paper's tables for the five decades that had official ones, closed at 80."""
    printed = pd.read_csv(PRINTED_TABLES).query(
        "period in ['1901-11', '1921-31', '1941-51', '1951-61', '1961-71']"
    )
    is_open = printed.age == 80
    return printed[["period", "sex", "age"]].assign(
        area="Printed", qx=printed.qx.mask(is_open, 1), ex=printed.ex.where(is_open)
    )


def rate_series(area):
    widths = np.diff(AGES)
    rates = {str(1990 + step): [*-np.log(1 - siler_qx(step)) / widths, 0.25] for step in (0, 1, 2, 4)}
    return pd.concat(
        pd.DataFrame({"area": area, "period": year, "age": AGES, "mx": mx}) for year, mx in rates.items()
    )


def life_tables():
    return [
        *[siler_series(area) for area in ("Siler", "Cubic", "Logged", "Listed")],
        *[with_qx(siler_series(area), "1996", 30, 0.06) for area in ("Outlier", "Outlier kept")],
        siler_series("Short", steps=range(0, 14, 3)),
        siler_series("Two sexes", sex="male"),
        siler_series("Two sexes", sex="female"),
        with_qx(siler_series("Deathless"), "1992", 10, 0),
        *[brass_series(area) for area in ("Brass", "Proportional", "Linear", "Far")],
        with_qx(brass_series("Dropped"), "1941-51", 30, 0.4),
        with_an_implausible_table("Immortal"),
        brass_series("Adults").query("age >= 5"),
        brass_series("Sexes", 1.1, sex="male"),
        brass_series("Sexes", 0.9, sex="female"),
        *[turning_series(area) for area in ("Turning", "Turning allowed")],
        printed_official_decades(),
    ]


def indicators():
    columns = ["parent_area", "area", "e0", "infant_mortality_per_1000", "under_five_mortality_per_1000"]
    districts = [
        ("Siler", "By e0", 60, None, None),
        ("Siler", "Own children", 60, 80, 130),
        ("Siler", "Scaled", 60, 50, 70),
        ("Siler", "By under-five", None, None, 90),
        ("Siler", "By infants", None, 60, None),
        ("Siler", "Beyond", 80, None, None),
        ("Siler", "Mismatched", 80, 300, 500),
        ("Two sexes", "Persons", 60, None, None),
        (None, "Goa", 72, None, None),
        ("Kerala", "Wayanad", 73, None, None),
        ("Kerala", "Printed gap", 73, None, None),
        ("India", "Printed negative", 72, None, None),
        ("India", "Printed backwards", None, 66.98, None),
        ("Nowhere", "No curves", 60, None, None),
        (None, "Given curves", 60, None, None),
    ]
    others = [
        {"area": "Sexes", "period": "1911-21", "infant_mortality_per_1000": 200},
        {
            "area": "Brass",
            "period": "1931-41",
            "infant_mortality_per_1000": 150,
            "under_five_mortality_per_1000": 235,
        },
    ]
    return [pd.DataFrame(districts, columns=columns).assign(period="2000"), pd.DataFrame(others)]


def parameters():
    curves = [
        ("Listed", "1996", "drop_point", 30, 1),
        ("Listed", "1996", "drop_pont", 30, 1),
        ("Given curves", "2000", "ex_b0", 85, 5),
        *[("Given curves", "2000", "qx_b0", age, 1.6 * q) for age, q in zip(AGES, siler_qx(6), strict=False)],
        *[
            ("Given curves", "2000", "qx_b1", age, -0.01 * q)
            for age, q in zip(AGES, siler_qx(6), strict=False)
        ],
    ]
    brass = [
        ("Dropped", "1941-51", "drop_point", None, 1),
        ("Brass", "1906", "wanted", None, 1),
        ("Proportional", "1971-81", "infant_decline_per_1000", None, 20),
        ("Proportional", "1981-91", "infant_decline_per_1000", None, 15),
        ("Alone", "2000", "a", None, -0.3),
        ("Alone", "2000", "b", None, 0.9),
        ("Alone", "2000", "infant_mortality_per_1000", None, 100),
        ("Level only", "2000", "a", None, -0.3),
        ("Upside down", "2000", "a", None, -0.3),
        ("Upside down", "2000", "b", None, -0.9),
        ("Bad q", "2000", "a", None, -0.3),
        ("Bad q", "2000", "b", None, 0.9),
        ("Bad q", "2000", "qx", 20, 12),
    ]
    columns = ["area", "period", "parameter", "age", "value"]
    return [
        pd.DataFrame(curves, columns=columns).assign(method="state_curves"),
        pd.DataFrame(brass, columns=columns).assign(method="brass_relational"),
    ]


def settings():
    rows = [
        ("Cubic", "curve_form", "highest_r2"),
        ("Logged", "curve_form", "log_linear"),
        ("Outlier", "curve_outliers", "drop"),
        ("Own children", "curve_as_published", "yes"),
        ("By e0", "curve_closure", "open_group"),
        *[
            (area, "curve_source", "printed")
            for area in ("Printed gap", "Printed negative", "Printed backwards")
        ],
        ("No curves", "curve_area", "Keralla"),
        ("Rates used", "series_source", "all"),
        ("Rates unused", "brass_until", 2000),
        *[(area, "brass_until", 1991) for area in ("Brass", "Proportional")],
        *[(area, "brass_until", 1981) for area in ("Turning", "Turning allowed")],
        ("Turning allowed", "brass_level_trend", "quadratic"),
        ("Far", "brass_until", 2031),
        ("Printed", "brass_until", 1981),
        *[
            (area, "brass_standard", "general")
            for area in ("Brass", "Proportional", "Printed", "Dropped", "Immortal")
        ],
        ("Linear", "brass_level_trend", "linear"),
        ("Proportional", "brass_projection", "proportional"),
        ("Proportional", "brass_ratio_shift", 0.05),
    ]
    return pd.DataFrame(rows, columns=["area", "setting", "value"])
