import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifetab.reading.words.labels import parse_period

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)
years = st.integers(1600, 2150)


@seeded
@given(years, st.sampled_from(["{}", "{}.0", " {} ", "Census {}", "{}*", "'{}", "{:,}", "{:.3E}"]))
def test_any_way_of_writing_a_year_reads_back(year, form):
    assert parse_period(form.format(year)) == str(year)


@seeded
@given(
    years,
    st.integers(1, 40),
    st.sampled_from(["-", " - ", "–", "--", "/", "_", " to "]),
    st.sampled_from([2, 4]),
)
def test_any_way_of_writing_a_span_reads_back(first, length, joint, digits):
    last = str(first + length)[-digits:]
    assert parse_period(f"{first}{joint}{last}") == f"{first}-{last}"


@seeded
@given(st.dates(), st.sampled_from(["%Y-%m-%d", "%d/%m/%Y", "%b-%y", "%d-%b", "%Y-%m-%d 00:00:00"]))
def test_a_date_is_never_a_period(day, form):
    with pytest.raises(ValueError, match="period"):
        parse_period(day.strftime(form))


@seeded
@given(st.text(max_size=10) | st.text("0129-/., e+", max_size=10))
def test_any_text_is_a_period_or_a_clear_refusal(written):
    try:
        period = parse_period(written)
    except ValueError as error:
        assert written in str(error)
    else:
        assert re.fullmatch(r"\d{4}(-\d\d|-\d{4})?", period) and parse_period(period) == period
