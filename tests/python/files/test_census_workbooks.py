import pandas as pd
import pytest

from lifetab.catalogue import state_named

SEXES = ["Persons", "Males", "Females"]
KEYS = ["parent_area", "area", "residence", "period", "sex", "age"]


def c14(areas, title="C-14 POPULATION IN FIVE YEAR AGE-GROUP BY RESIDENCE AND SEX"):
    """An invented table in the layout of 2011. Each area has `males` rural boys aged 0-4."""
    rows = [
        [None] * 4 + [title],
        [
            "Table",
            "State",
            "Distt.",
            "Area Name",
            "Age-group",
            "Total",
            None,
            None,
            "Rural",
            None,
            None,
            "Urban",
        ],
        ["Name", "Code", "Code"],
        [None] * 5 + SEXES * 3,
        [None] * 4 + list(range(1, 11)),
        [],
    ]
    for state, district, name, males in areas:
        for age, share in (("All ages", 4), ("0-4", 1), ("5+", 3), ("Age not stated", 0)):
            counts = [males + 9, males + 2, 7, males + 4, males, 4, 5, 2, 3]
            rows.append(["C4114", state, district, name, age, *(share * count for count in counts)])
    return rows


def of_2001(code, title, counts):
    header = [
        "Table",
        "State",
        "Distt.",
        "Tehsil",
        "Area Name",
        "Total/",
        "Age",
        "Total",
        None,
        None,
        "Others",
    ]
    rows = [[None] * 6 + [title], header, [None] * 5 + ["Rural/"], [None] * 5 + ["Urban/", None] + SEXES * 2]
    place = [code, "30", "00", "0000", "State - GOA  30", "Total"]
    return rows + [[*place, age, 2 * count, count, count, 2, 1, 1] for age, count in counts.items()]


GOA = [("30", "000", "State - GOA (30)", 30), ("30", "585", "District - North Goa * (01)", 10)]
C02 = of_2001(
    "C0402", "C-2 MARITAL STATUS", {"All ages": 99, "0-9": 40, "10-14": 15, "15+": 44, "Less than 18": 60}
)


def c12(each):
    return of_2001(
        "C0212", "C-12 POPULATION AGES 5-19", {"5-19": 15 * each, **dict.fromkeys(range(5, 20), each)}
    )


def test_names_keys_and_year(stage, workbook):
    staged = stage(workbook({"C-14": c14(GOA), "Working": [["Age", "Population"], [0, 5]]}))
    rows = staged.rows("population", *KEYS, "population")
    assert len(rows) == 2 * 9 * 3
    assert ("Goa", "North Goa", "rural", "2011", "male", 0, 10) in rows
    assert (None, "Goa", "urban", "2011", "both", 5, 15) in rows
    assert staged.codes == {"period_assumed", "file_not_read"} and set(staged.problems.severity) == {
        "warning"
    }


def test_period_overrules_the_layout(stage, workbook):
    assert set(stage(workbook(c14(GOA)), period="2021").tables["population"].period) == {"2021"}


def test_a_states_total_in_two_files(stage, workbook):
    state = workbook(c14(GOA), "goa.xlsx")
    assert len(stage(state, workbook(c14(GOA[:1]), "same.xlsx")).tables["population"]) == 54
    staged = stage(state, workbook(c14([(*GOA[0][:3], 31)]), "other.xlsx"))
    conflicts = staged.problems.query("code == 'conflicting_files'")
    assert set(conflicts.area) == {"Goa"} and set(conflicts.sex) == {"male", "both"}


def test_scheduled_castes_are_not_the_whole_population(stage, workbook):
    staged = stage(workbook(c14(GOA, "C-14 SC POPULATION IN FIVE YEAR AGE-GROUP FOR SCHEDULED CASTES")))
    assert set(staged.tables["population"].dataset) == {"scheduled_castes"}


def test_other_census_tables_are_refused(stage, workbook):
    assert stage(workbook(c14(GOA, "C-8 EDUCATIONAL LEVEL BY AGE AND SEX"))).codes == {
        "census_table_not_read"
    }


def test_c12_splits_the_first_group_of_c02(stage, workbook):
    marital, school = workbook(C02, "c02.xlsx"), workbook(c12(3), "c12.xlsx")
    rows = stage(school, marital).rows("population", "sex", "period", "age", "population")
    assert {row[1:] for row in rows if row[0] == "male"} == {
        *[("2001", 0, 25), ("2001", 5, 15), ("2001", 10, 15), ("2001", 15, 44)]
    }
    assert "needs_c12" in stage(marital).codes
    assert stage(school).problem("error").code == "needs_c02"
    assert "conflicting_files" in stage(marital, workbook(c12(4), "other.xlsx")).codes


def comparable(frame):
    frame = frame.rename(columns={"state": "parent_area"}).reindex(columns=[*KEYS, "population"])
    frame = frame.astype({"period": str, "parent_area": object}).fillna({"parent_area": "", "age": -1})
    frame["parent_area"] = [state_named(name) or name for name in frame.parent_area]
    frame["area"] = [
        name if parent else state_named(name)
        for name, parent in zip(frame.area, frame.parent_area, strict=True)
    ]
    return frame.query("sex != 'both'").set_index(KEYS).population


@pytest.mark.parametrize(
    ("workbooks", "extracts", "areas"),
    [
        ("DDW-*C-13.xls", "census_2011_single_year_*.csv", 36 + 87),
        ("DDW-*C-14.xls", "census_five_year_states.csv", 36),
        ("2001_C-*.xls", "census_five_year_*.csv", 36 + 14),
    ],
)
def test_real_workbooks_give_the_tidy_extracts(stage, outside, workbooks, extracts, areas):
    staged = stage(*sorted((outside / "india" / "original").glob(workbooks)))
    assert "error" not in set(staged.problems.severity)
    read = comparable(staged.tables["population"])
    tidy = pd.concat(comparable(pd.read_csv(path)) for path in (outside / "india").glob(extracts))
    assert len(read.groupby(["parent_area", "area"])) == areas
    assert len(read) == areas * 6 * (102 if "13" in workbooks else 18)
    assert (tidy.reindex(read.index) == read).all()


def test_all_real_census_files_agree_with_each_other(stage, outside):
    india = outside / "india"
    staged = stage(*sorted(india.glob("original/*.xls*")), *sorted(india.glob("census_*.csv")))
    assert "error" not in set(staged.problems.severity)
    assert not comparable(staged.tables["population"]).index.has_duplicates


def test_real_hmd_file(stage, outside):
    rates = stage(outside / "india" / "original" / "hmd_canada_Mx_5x1.txt").tables["death_rates"]
    assert set(rates.area) == {"Canada"} and rates.groupby(["period", "sex"]).ngroups == 91 * 3
    assert rates.mx.notna().all()


def test_codes_are_kept(stage, workbook):
    assert set(stage(workbook(c14(GOA))).rows("population", "area", "area_code")) == {
        ("Goa", "30"),
        ("North Goa", "585"),
    }


FLAT = [f"{residence} {sex}" for residence in ("Total", "Rural", "Urban") for sex in SEXES]
NAMES = ["Table", "State", "District", "Name", "Age"]
EDITS = {
    "as pandas saves it": lambda frame: frame,
    "flat headings": lambda frame: frame[5:].set_axis([*NAMES, *FLAT], axis=1),
    "short headings": lambda frame: frame[5:].set_axis(
        [*NAMES, *(f"{residence}_{sex}" for residence in ("TOT", "R", "U") for sex in "PMF")], axis=1
    ),
    "repeated headings": lambda frame: frame[5:].set_axis([*NAMES, *SEXES * 3], axis=1),
    "no table code": lambda frame: EDITS["flat headings"](frame).drop(columns="Table"),
    "no area codes": lambda frame: EDITS["flat headings"](frame).drop(columns=["State", "District"]),
    "columns moved": lambda frame: EDITS["flat headings"](frame)[[*NAMES, *reversed(FLAT)]],
    "a column put in": lambda frame: EDITS["flat headings"](frame).assign(Ratio=950)[
        [*NAMES, *FLAT[:3], "Ratio", *FLAT[3:]]
    ],
    "a year added": lambda frame: EDITS["flat headings"](frame).assign(Year=2011),
}


@pytest.mark.parametrize("edit", EDITS)
def test_a_table_after_its_user_has_edited_it(stage, workbook, tmp_path, edit):
    published = workbook(c14(GOA))
    EDITS[edit](pd.read_excel(published, engine="openpyxl")).to_csv(tmp_path / "edited.csv")
    rows = stage(tmp_path / "edited.csv").rows("population", *KEYS, "population")
    assert len(rows) == 2 * 9 * 3 and ("Goa", "North Goa", "rural", "2011", "male", 0, 10) in rows
    assert (None, "Goa", "urban", "2011", "female", 5, 9) in rows


def test_a_table_of_some_ages_is_no_population(stage, workbook):
    appendix = of_2001("C0402", "", dict.fromkeys(range(15, 30), 9))
    assert "Appendix" in stage(workbook(appendix)).problem("error").message


def test_districts_without_the_rows_of_their_state(stage, workbook):
    staged = stage(workbook(c14(GOA[1:])))
    assert set(staged.rows("population", "parent_area", "area")) == {("Goa", "North Goa")}
    assert "area_assumed" in staged.codes
    assert stage(workbook(c14(GOA[1:])), period="1991").problem("error").code == "state_not_named"


def test_a_table_with_plain_names_and_no_codes(stage, text):
    rows = "Name,Age,Persons,Males,Females\nGoa,0-4,9,5,4\nGoa,5+,90,50,40\n"
    rows += "North Goa,0-4,3,2,1\nNorth Goa,5+,7,4,3\n"
    path = text(rows, "C-14 2001.csv")
    assert ("Goa", "North Goa", "total", "2001", "male", 0, 2) in stage(path).rows(
        "population", *KEYS, "population"
    )


def edited(headings, counts, title=""):
    header = f"{title}\nTable,State Code,District Code,Area Name,Age,{headings}\n"
    return header + "".join(f"C4114,32,000,State - KERALA (32),{age},{counts}\n" for age in ("0-4", "5+"))


@pytest.mark.parametrize(
    ("headings", "counts", "expected"),
    [
        ("Males Total,Rural,Urban,Females Total,Rural,Urban", "5,2,3,11,4,7", {("urban", "male"): 3}),
        ("Total Persons,Total Males,Total Females,Rural,Urban", "16,5,11,6,10", {("urban", "both"): 10}),
        ("Rural Males,Rural Females,Males,Females", "2,4,5,11", {("total", "female"): 11}),
        ("Total Males,Total Females,% Males,Rural Males", "5,11,31,2", {("rural", "male"): 2}),
    ],
)
def test_columns_in_another_order(stage, text, headings, counts, expected):
    staged = stage(text(edited(headings, counts)), period="2011")
    found = {row[:2]: row[2] for row in staged.rows("population", "residence", "sex", "population")}
    assert expected.items() <= found.items() and len(found) == counts.count(",") + ("%" not in headings)
    assert staged.codes == ({"column_not_used"} if "%" in headings else set())


@pytest.mark.parametrize(
    ("title", "options"),
    [
        ("C-14 Rural population (in thousands)", {}),
        ("C-14", {"assume": {"residence": "rural", "unit": "thousands"}}),
    ],
)
def test_a_residence_and_a_unit_outside_the_headings(stage, text, title, options):
    staged = stage(text(edited("Persons,Males,Females", "5,2,3", title)), period="2011", **options)
    assert ("rural", "male", 2000) in staged.rows("population", "residence", "sex", "population")
