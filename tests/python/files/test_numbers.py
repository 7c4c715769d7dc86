import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifetab.reading.words.numbers import cell_number, cell_percent, parse_number

seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)


def grouped(whole, separator, size):
    head, parts = str(whole)[:-3], [str(whole)[-3:]]
    while head:
        head, parts = head[:-size], [head[-size:], *parts]
    return separator.join(parts)


@seeded
@given(
    st.integers(0, 10**11),
    st.text("0123456789", max_size=5),
    st.sampled_from([(".", ","), (".", " "), (".", ""), (".", "'"), (",", "."), (",", "\xa0"), (",", "")]),
    st.sampled_from([2, 3]),
    st.sampled_from(["", "-", "−"]),
)
def test_any_way_of_writing_a_number_reads_back(whole, fraction, marks, size, sign):
    mark, separator = marks
    written = sign + grouped(whole, separator, size) + (mark + fraction if fraction else "")
    expected = float(f"{whole}.{fraction}") * (-1 if sign else 1)
    assert parse_number(written, mark) == expected
    try:
        assert parse_number(written, None) == expected
    except ValueError as error:
        assert "could be" in str(error)


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False) | st.integers(1000, 999_999).map(lambda n: n / 1000))
def test_a_numeric_cell_is_never_ambiguous(value):
    assert parse_number(cell_number(value), None) == value


@seeded
@given(st.floats(-10, 10))
def test_a_cell_formatted_as_percent_keeps_its_value(value):
    assert parse_number(cell_percent(value), ".", 0.01) == pytest.approx(value, rel=1e-14, abs=1e-300)


@pytest.mark.parametrize("marker", [":", "..", "Suppressed", "Not Applicable", "[x]", "<5", "*"])
def test_a_marker_is_never_zero(marker):
    assert parse_number(marker, ".") is None


@seeded
@given(st.text(max_size=10) | st.text("0123456789.,e-+% ()", max_size=10))
def test_any_text_is_a_finite_number_or_missing_or_a_clear_refusal(written):
    try:
        value = parse_number(written, None)
    except ValueError as error:
        assert written in str(error)
    else:
        assert value is None or math.isfinite(value)


@pytest.mark.parametrize("written", ["1,2,3", "12,34,56", "inf", "1e999", "12²", "45*", "4 5", "1_000", "5%"])
def test_what_is_not_a_number_is_refused(written):
    with pytest.raises(ValueError, match="not a number"):
        parse_number(written, ".")


def read_counts(stage, text, counts, separator=","):
    lines = [separator.join(("A", "2011", str(age), f'"{count}"')) for age, count in enumerate(counts)]
    return stage(text("\n".join([separator.join(("area", "period", "age", "population")), *lines])))


@pytest.mark.parametrize(
    ("counts", "separator", "expected"),
    [
        (["12,34,567", "12,345", "999"], ",", [1234567, 12345, 999]),
        (["12,345", "1,234", "999"], ",", [12345, 1234, 999]),
        (["12,34,567", "12,345", "999"], ";", [1234567, 12345, 999]),
        (["1.234.567", "12.345", "999"], ";", [1234567, 12345, 999]),
        (["1234,5", "12,345", "999"], ";", [1234.5, 12.345, 999]),
        (["1234.5", "12.345", "१२३"], ",", [1234.5, 12.345, 123]),
    ],
)
def test_the_column_settles_its_own_marks(stage, text, counts, separator, expected):
    staged = read_counts(stage, text, counts, separator)
    assert staged.rows("population", "age", "population") == list(enumerate(expected))
    assert not staged.codes


@pytest.mark.parametrize(
    ("counts", "separator", "row", "cause"),
    [
        (["999", "12.345", "1.234"], ";", 3, "could be 12.345 or 12345"),
        (["999", "12,345", "1,234"], ";", 3, "could be 12.345 or 12345"),
        (["12,345", "11,345", "10,34", "9,345", "999"], ",", 4, "unlike the rest"),
        (["12,5", "11,5", "10.5"], ";", 4, "decimal point"),
    ],
)
def test_marks_that_cannot_be_settled_are_refused(stage, text, counts, separator, row, cause):
    staged = read_counts(stage, text, counts, separator)
    error = staged.problem("error")
    assert (error.row_number, error.area) == (row, "A") and cause in error.message
    assert "population" not in staged.tables


def test_a_rate_is_never_in_thousands_and_a_percent_sign_is_obeyed(stage, text):
    rates = stage(text("area;period;age;death_rate_per_1000\nA;2011;0;32,125\nA;2011;1;1,250\n"))
    assert rates.rows("death_rates", "age", "death_rate_per_1000") == [(0, 32.125), (1, 1.25)]
    shares = stage(text("area,period,completeness,natural_increase_percent\nA,2011,50%,1.5%\n"))
    assert shares.rows("indicators", "completeness", "natural_increase_percent") == [(0.5, 1.5)]
