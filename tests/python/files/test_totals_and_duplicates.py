import pytest

GROUPS = {"0-4": 100, "5-9": 90, "10-14": 80, "15-19": 70, "20+": 660}


def counts(rows, area="A"):
    return "".join(f"{area},2011,{age},{count}\n" for age, count in rows.items())


@pytest.fixture
def census(text):
    return lambda body, name="data.csv": text("area,period,age,population\n" + body, name)


def ages(staged, area="A"):
    rows = staged.tables["population"].query("area == @area")
    return dict(zip(rows.age.fillna(-1), rows.population, strict=True))


def test_totals_and_overlapping_rows_are_never_groups(stage, census):
    extra = {"All ages": 1025, "Less than 18": 310, "5-19": 240, "15+": 730, "Age not stated": 25}
    staged = stage(census(counts(extra | GROUPS)))
    assert ages(staged) == {0: 100, 5: 90, 10: 80, 15: 70, 20: 660, -1: 25}
    assert "Less than 18, 5-19, 15+" in staged.problem("warning").message
    assert staged.codes == {"overlapping_rows"}


@pytest.mark.parametrize(("total", "severity"), [(1001, "warning"), (1100, "error"), (900, "error")])
def test_all_ages_checks_the_sum(stage, census, total, severity):
    problem = stage(census(counts(GROUPS | {"All ages": total}) + counts(GROUPS, "B"))).problem(severity)
    assert (problem.code, problem.area, problem.row_number) == ("total_mismatch", "A", 7)
    assert "1000" in problem.message and str(total) in problem.message


def test_a_sum_with_no_label_does_not_double_the_counts(stage, census):
    staged = stage(census(counts(GROUPS | {"": 1000}) + counts(GROUPS | {"": 25}, "B")))
    assert -1 not in ages(staged) and ages(staged, "B")[-1] == 25
    assert staged.problem("warning").code == "total_assumed"


def test_a_wide_row_never_hides_a_missing_group(stage, census):
    staged = stage(census(counts({"0-4": 1, "5-9": 1, "15-19": 1, "5-19": 3, "20+": 1})))
    assert set(staged.rows("population", "age", "age_width")) == {(0, 5), (5, 5), (15, 5), (20, None)}


def test_each_population_has_its_own_grid(stage, census):
    staged = stage(
        census(counts(GROUPS) + counts({"0-9": 5, "10+": 6}, "B") + counts({"0-5": 1, "5+": 2}, "C"))
    )
    assert ages(staged, "B") == {0: 5, 10: 6} and len(ages(staged)) == 5 and not staged.codes
    assert ("C", 0, 5) in staged.rows("population", "area", "age", "age_width")


def test_the_srs_row_0_4_beside_its_parts(stage, text):
    rows = "".join(f"A,2020,{age},1\n" for age in ("Below 1", "1-4", "0-4", "5+", "All ages"))
    staged = stage(text("area,period,age,death_rate_per_1000\n" + rows))
    assert staged.rows("death_rates", "age", "age_width") == [(0, 1), (1, 4), (5, None)]


@pytest.mark.parametrize("row", ["Total,,,1000", "Total,10055,50,1000"])
def test_a_sum_of_the_columns_is_no_population(stage, census, row):
    staged = stage(census(counts(GROUPS) + row + "\n"))
    assert set(staged.tables["population"].area) == {"A"} and staged.problem("warning").row_number == 7


def test_a_population_in_two_files_counts_once_in_its_finer_form(stage, census):
    coarse = census(counts({"0-9": 190, "10+": 810}, "Orissa"), "coarse.csv")
    staged = stage(coarse, census(counts(GROUPS, "ODISHA"), "fine.csv"))
    assert sorted(staged.tables["population"].population) == sorted(GROUPS.values()) and not staged.codes


def test_files_that_disagree_reject_that_population_only(stage, census):
    first = census(counts(GROUPS) + counts(GROUPS, "B"), "first.csv")
    second = census(counts(GROUPS | {"10-14": 81}) + counts(GROUPS, "B"), "second.csv")
    staged = stage(first, second)
    error = staged.problem("error")
    assert (error.code, error.area, error.row_number) == ("conflicting_files", "A", 4)
    assert all(part in error.message for part in ("first.csv", "second.csv", "age 10"))
    assert ages(staged) == {} and len(staged.tables["population"]) == 5


def test_rates_must_be_equal_to_agree(stage, text):
    header = "area,period,age,mx\n"
    one = text(header + "A,2020,0,0.1\nA,2020,5,0.1\nB,2020,0,0.1\n", "one.csv")
    other = text(header + "A,2020,0,0.1\nB,2020,0,0.1\n", "other.csv")
    staged = stage(one, other)
    assert staged.problem("error").area == "A" and staged.rows("death_rates", "area") == [("B",)]


def test_a_population_in_pieces_or_a_file_named_twice(stage, census):
    young, old = census(counts({"0-4": 1, "5-9": 2}), "young.csv"), census(counts({"10+": 3}), "old.csv")
    assert ages(stage(young, old, young.parent)) == {0: 1, 5: 2, 10: 3}


@pytest.mark.parametrize("rows", ["A,2011,NA,1025\n{}A,2011,NA,25\n", "A,2011,,1025\n{}A,2011,,25\n"])
def test_a_sum_with_no_label_beside_people_of_unstated_age(stage, census, rows):
    assert stage(census(rows.format(counts(GROUPS)))).tables["population"].population.sum() == 1025
