"""Headings and titles that many publishers share. All figures are synthetic."""

import pytest


def test_limits_under_other_headings(stage, text):
    header = "area,year,IMR,IMR lower 95% CI,IMR_upper,U5MR standard error\n"
    staged = stage(text(header + "A,2020,40,30.2,49.8,6\nB,2020,40,50,30,\n"))
    assert staged.rows("indicators", "infant_mortality_se_per_1000", "under_five_mortality_se_per_1000") == [
        (pytest.approx(5, rel=1e-4), 6),
        (None, None),
    ]
    assert (staged.problem("warning").code, staged.problem("warning").area) == ("limits_not_used", "B")


def test_an_area_of_urban_and_rural_is_the_residence_only_beside_an_area(stage, text):
    staged = stage(text("State,Area,Year,IMR\nGoa,Total,2020,9\nGoa,Rural,2020,8\n"))
    assert staged.rows("indicators", "area", "residence") == [("Goa", "rural"), ("Goa", "total")]
    assert stage(text("Area,Year,IMR\nRural,2020,8\n")).rows("indicators", "area") == [("Rural",)]


def test_a_figure_given_twice_in_a_long_table_is_not_overwritten(stage, text):
    staged = stage(
        text("area,year,age,measure,value\nA,2020,0,deaths,1\nA,2020,0,deaths,2\nA,2020,0,cars,3\n")
    )
    assert staged.rows("deaths", "deaths") == [(1,), (2,)] and "cars" in staged.problem("warning").message


def test_a_description_over_each_symbol(stage, text):
    rows = [
        "Age (years),Probability of dying between ages x and x + 1,Number surviving to age x,"
        "Person-years lived between ages x and x + 1,Expectation of life at age x",
        *[",qx,lx,Lx,ex", '0–1,0.005,"100,000","99,500",78.5', '1 and over,1,"99,500","7,750,500",77.9'],
    ]
    staged = stage(text("\n".join(rows)), area="A", period="2020")
    assert staged.rows("life_tables", "age", "lx", "ex") == [(0, 1e5, 78.5), (1, 99_500, 77.9)]


def test_an_area_of_urban_and_rural_under_a_title_that_names_the_area(stage, text):
    rows = "Area,Year,IMR\nUrban areas,2020,9\nRural areas,2020,8\n"
    assert stage(text("Goa\n" + rows)).rows("indicators", "area", "residence")[0] == ("Goa", "rural")
    assert stage(text(rows)).codes == {"area_assumed"}


@pytest.mark.parametrize(
    ("title", "area"),
    [
        ("Table 2. Life table for males: North Veloria, 2021", "North Veloria"),
        ("Table 1.9 Life Tables, Veloria, 2019-2021", "Veloria"),
        ("Life tables, Rural Kerala, 2020", "Kerala"),
        ("Life table, Females, 2020", None),
        ("Life table, Total, 2020", None),
    ],
)
def test_the_title_of_a_life_table_names_its_area(stage, text, title, area):
    staged = stage(text(f'Released at 11:30 am 8 Nov 2022\n"{title}"\nAge,qx,ex\n0,0.01,70\n1+,1,69.7\n'))
    if area:
        assert set(staged.tables["life_tables"].area) == {area}
    else:
        assert "no area" in staged.problem("error").message
