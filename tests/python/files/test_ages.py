from datetime import date
from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifetab.reading.words.ages import arrange, parse_age

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)
RANGES = (
    "{}-{}",
    "{} - {}",
    "{}–{}",
    "{}--{}",
    "{} to {}",
    "{:02}-{:02}",
    "{}-{} years",
    "Age {}-{}",
    "'{}-{}",
)
OPEN = ("{}+", "{} +", "{} & above", "{} and over", "{} years and above", ">={}", "{} PLUS", "{}+ yrs")
BELOW = ("<{}", "< {}", "Below {}", "under {} year", "Less than {}")


@seeded
@given(
    st.sets(st.integers(1, 110), min_size=2, max_size=25), st.booleans(), st.randoms(use_true_random=False)
)
def test_any_grid_is_recovered_from_its_labels(cuts, shares_ends, random):
    ages = [0, *sorted(cuts)]
    expected = {random.choice(OPEN).format(ages[-1]): (ages[-1], None)}
    expected[random.choice(BELOW).format(ages[1])] = (0, ages[1])
    for age, following in zip(ages[1:], ages[2:], strict=False):
        label = random.choice(RANGES).format(age, following if shares_ends else following - 1)
        expected[label] = (age, following - age)
    groups = arrange(random.sample(list(expected), len(expected)))
    assert {label: (group.age, group.width) for label, group in groups.items()} == expected
    assert {group.role for group in groups.values()} == {"group"}


NOTATIONS = {
    "R": ("[{low},{end})", "[{low},Inf)"),
    "pandas": ("[{low}.0, {end}.0)", "[{low}.0, inf)"),
    "closed": ("[{low},{last}]", ">{before}"),
    "SDMX": ("Y{low}T{last}", "Y_GE{low}"),
    "words": ("From {low} to {last} years", "over {before}"),
}


@seeded
@given(st.sets(st.integers(1, 22).map(lambda n: 5 * n), min_size=1), st.sampled_from(sorted(NOTATIONS)))
def test_the_notations_of_programs_and_publishers(cuts, notation):
    (closed, top), ages = NOTATIONS[notation], [0, *sorted(cuts)]
    expected = {top.format(low=ages[-1], before=ages[-1] - 1): (ages[-1], None, "group")}
    for low, end in zip(ages, ages[1:], strict=False):
        expected[closed.format(low=low, end=end, last=end - 1)] = (low, end - low, "group")
    assert {label: tuple(vars(group).values()) for label, group in arrange(expected).items()} == expected


def test_groups_that_stop_short_give_way_to_the_open_one():
    roles = {label: group.role for label, group in arrange(["0-79", "80-84", "80+"]).items()}
    assert roles == {"0-79": "group", "80-84": "overlap", "80+": "group"}


@seeded
@given(st.integers(0, 14), st.integers(2, 5))
def test_a_row_over_several_groups_is_set_aside(first, count):
    labels = [f"{age}-{age + 4}" for age in range(0, 100, 5)]
    wide = f"{5 * first}-{5 * (first + count) - 1}"
    roles = {label: group.role for label, group in arrange([*labels, wide, "All ages"]).items()}
    assert roles == dict.fromkeys(labels, "group") | {wide: "overlap", "All ages": "total"}


@seeded
@given(
    st.text(max_size=12) | st.text("0123456789-+<> ./eoctsp", max_size=12) | st.text("0459[](),-", max_size=7)
)
def test_any_text_is_an_age_or_a_clear_refusal(label):
    try:
        age = parse_age(label)
    except ValueError as error:
        assert label in str(error)
    else:
        assert age.start is None or 0 <= age.start <= 130


@seeded
@given(st.integers(2000, 2040), st.sampled_from([(1, 4), (5, 9), (10, 14)]), st.booleans())
def test_groups_that_excel_made_into_dates(year, group, day_first):
    day, month = group if day_first and group[1] <= 12 else group[::-1]
    made = date(year, month, day)
    serial = (made - date(1899, 12, 30)).days
    forms = ("%Y-%m-%d", "%Y-%m-%d 00:00:00", "%d-%b", "%b-%d", "%d/%m/%Y", "%m/%d/%Y", "%d-%b-%Y")
    for label in (*map(made.strftime, forms), str(serial)):
        assert (parse_age(label).start, parse_age(label).upper) == group, label


@pytest.mark.parametrize(
    ("label", "start", "end", "upper"),
    [("Oct-14", 10, None, 14), ("2014-10-01", 10, None, 14), ("५-९", 5, None, 9), ("85.0", 85, None, None)]
    + [("100+", 100, inf, None), ("Age not stated", None, None, None), ("N.S.", None, None, None)],
)
def test_labels(label, start, end, upper):
    age = parse_age(label)
    assert (age.start, age.end, age.upper) == (start, end, upper)


@pytest.mark.parametrize(
    "label", ["9-5", "999", "-1", "2.5", "03-Mar", "2020-06-17", "(5, 10]", "[5,5)", "6 months", "8S+"]
)
def test_what_would_need_a_guess_is_refused(label):
    with pytest.raises(ValueError, match="age"):
        parse_age(label)


def test_infancy_written_0_1_among_inclusive_groups():
    groups = arrange(["0-1", "1-4", "5-9", "10-14", "15+"])
    assert [(group.age, group.width) for group in groups.values()] == [
        (0, 1),
        (1, 4),
        (5, 5),
        (10, 5),
        (15, None),
    ]


@pytest.mark.parametrize(
    ("before", "label", "start"),
    [("80-84", ">85", 85), ("80-84", "Over 85", 85), ("84", "above 85", 85), ("81-85", ">85", 86)]
    + [("85", ">85", 86), ("80-84", "85-", 85), ("[80-84]", "[85+]", 85)],
)
def test_the_group_before_settles_where_an_open_one_starts(before, label, start):
    group = arrange([before, label])[label]
    assert (group.age, group.width, group.role) == (start, None, "group")
