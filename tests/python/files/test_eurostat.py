"""Eurostat's files. All figures are synthetic."""


def test_eurostat_single_years_with_an_open_class_that_starts_where_the_figures_end(stage, text):
    figures = {"Y_LT1": ("10", "11 p"), "Y1": ("20", "21 e"), "Y2": (":", "31"), "Y_OPEN": ("70 b", "41")}
    rows = "".join(f"NR,{age},F,XA\t{old} \t{new}\n" for age, (old, new) in figures.items())
    staged = stage(text("unit,age,sex,geo\\time\t1990 \t2020 \n" + rows, "estat_demo_pjan.tsv"))
    assert staged.rows("population", "census_date", "age", "population") == [
        *[("1990-01-01", 0, 10), ("1990-01-01", 1, 20), ("1990-01-01", 2, 70)],
        *[("2020-01-01", 0, 11), ("2020-01-01", 1, 21), ("2020-01-01", 2, 31), ("2020-01-01", 3, 41)],
    ]
    assert not staged.codes


def test_eurostat_life_table_in_sdmx(stage, text):
    header = "DATAFLOW,LAST UPDATE,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
    cells = {"PROBDEATH": (0.01, 1), "LIFEXP": (70, 69.7), "PYLIVED": (9, 9)}
    rows = "".join(
        f"ESTAT:DEMO_MLIFETABLE(1.0),01/01/25,A,{name},T,{age},XA,2020,{value},\n"
        for name, values in cells.items()
        for age, value in zip(("Y_LT1", "Y_GE1"), values, strict=True)
    )
    staged = stage(text(header + rows))
    assert staged.rows("life_tables", "sex", "age", "qx", "ex") == [
        ("both", 0, 0.01, 70),
        ("both", 1, 1, 69.7),
    ]
    assert not staged.codes


def test_eurostat_shares_are_not_counts(stage, text):
    rows = "NR,Y_GE0,F,XA\t500\nPC,Y_GE0,F,XA\t100\n"
    staged = stage(text("unit,age,sex,geo\\time\t2020\n" + rows, "demo_pjangroup.tsv"))
    assert staged.rows("population", "population") == [(500,)] and "PC" in staged.problem("warning").message


def test_a_eurostat_workbook_with_flags_and_their_legend(stage, workbook):
    rows = [
        ["Data extracted on 01/02/2024 from [ESTAT]"],
        ["Dataset:", "Population on 1 January by age and sex"],
        *[["Sex", None, "Females"], ["Geopolitical entity (reporting)", None, "Veloria"], []],
        *[["TIME", "2021", None, "2022"], ["AGE (Labels)"], ["Less than 1 year", 10, None, 11, "p"]],
        *[[], ["Special value"], [":", "not available"], ["Available flags:"], ["p", "provisional"]],
    ]
    assert stage(workbook(rows)).rows("population", "area", "sex", "census_date", "population") == [
        *[("Veloria", "female", "2021-01-01", 10), ("Veloria", "female", "2022-01-01", 11)]
    ]


def test_a_eurostat_workbook_holds_estimates(stage, workbook):
    rows = [
        ["Data extracted on 01/02/2024 10:00:00 from [ESTAT]"],
        ["Dataset: ", "Population on 1 January by age and sex [demo_pjan]"],
        ["TIME", "TIME", "2019"],
        ["GEO (Labels)", "AGE (Labels)"],
        *[["Veloria", "Less than 1 year", 180], ["Veloria", "1 year or over", 9000]],
    ]
    assert set(stage(workbook(rows)).tables["population"].source) == {"estimate"}
