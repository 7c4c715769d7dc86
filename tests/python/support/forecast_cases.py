"""Synthetic series whose forecasts can be worked by hand, and the input that asks for them."""

import pandas as pd

from support.series_cases import siler_qx, table

AGES = [0, 1, 5, 10]
# q(0), q(1), q(5) and e(10).
HAND = {2000: (0.08, 0.03, 0.01, 58), 2004: (0.07, 0.02, 0.009, 59), 2010: (0.05, 0.015, 0.006, 61)}
SHOCK = (0.09, 0.04, 0.02, 50)


def series(area, years=HAND, **keys):
    tables = [
        table(
            row[:-1], row[-1], [*AGES[:-1], *range(10, 5 * len(row) - 9, 5)], area=area, period=year, **keys
        )
        for year, row in years.items()
    ]
    return pd.concat(tables).astype({"period": str})


def siler_tables(area, periods):
    return pd.concat(
        table(siler_qx(step), 4 + step / 10, area=area, period=period) for step, period in enumerate(periods)
    )


def life_tables():
    last = {2010: HAND[2010]}
    return [
        *[series(area) for area in ("Hand", "Far", "Not asked", "Past")],
        series("Parent", {**HAND, 2012: SHOCK}),
        series("Parent", {2000: SHOCK, 2010: HAND[2010]}, residence="urban"),
        series("Child", last, parent_area="Parent"),
        series("Child", last, parent_area="Parent", residence="rural"),
        series("Child", last, parent_area="Parent", residence="urban"),
        series("Spared", {2012: HAND[2010]}, parent_area="Epidemic"),
        series("Orphan", parent_area="Nowhere"),
        series("Alone", {2008: HAND[2004], 2010: HAND[2010]}),
        series("Short", {2005: HAND[2004], 2010: HAND[2010]}),
        series("Epidemic", {**HAND, 2011: SHOCK}),
        series("All excluded"),
        series("Unquotable", {**HAND, 2011: (0.05, 0.015, 0.006, 120)}),
        series("Deathless", {**HAND, 2004: (0.07, 0.02, 0, 59)}),
        series("Half the least", {**HAND, 2004: (0.07, 0.02, 1 - 0.994**0.5, 59)}),
        series("Flat", dict.fromkeys(HAND, HAND[2010])),
        series("Rising", {2000: HAND[2010], 2010: HAND[2000]}),
        series("Flattening", {2000: (0.05, 0.1, 0.1, 58), 2010: (0.05, 0.01, 0.01, 61)}),
        series(
            "Coarser once",
            {1990: SHOCK, 2000: (*HAND[2000][:3], 0.01, 54), 2010: (*HAND[2010][:3], 0.01, 57)},
        ),
        # Its last table goes on to 15, and has the hand table's e(10): 5 + 56.
        series("Finer at last", {**HAND, 2010: (*HAND[2010][:3], 0, 56)}),
        siler_tables("Sliding", [f"{year}-{year - 1996:02}" for year in range(1996, 2007)]),
        siler_tables("Decades", ["1971-81", "1981-91", "1991-2001"]),
    ]


def death_rates():
    """A level that jumps about from year to year, and one that falls steadily."""
    ages, rates = [0, 1, *range(5, 90, 5)], [0.04, 0.003, *(0.0005 * 1.45**step for step in range(17))]
    return pd.concat(
        pd.DataFrame({"area": area, "period": str(year), "age": ages, "mx": rates}).assign(
            mx=lambda frame, factor=0.98 ** (year - 2000) * (1 + jump * (year % 2)): factor * frame.mx
        )
        for area, jump in [("Steady rates", 0), ("Noisy rates", 0.2)]
        for year in range(2000, 2011)
    )


def indicators():
    return pd.DataFrame({"area": ["Hand"], "period": "2013", "e0": 70})


def settings():
    areas = {*pd.concat(life_tables()).area, *death_rates().area} - {"Not asked"}
    until = dict.fromkeys(sorted(areas), 2015) | {"Far": 2200, "Past": 2009, "Decades": 2021, "Spared": 2017}
    rows = [
        *[(area, "forecast_until", year) for area, year in until.items()],
        ("Epidemic", "forecast_exclude_from", 2011),
        ("Spared", "forecast_exclude_from", 2011),
        ("Spared", "forecast_exclude_to", 2011),
        ("All excluded", "forecast_exclude_to", 2010),
    ]
    return pd.DataFrame(rows, columns=["area", "setting", "value"])
