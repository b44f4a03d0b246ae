import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro.reading.names import number_text, slug
from ecorepro.reading.numbers import last_digit, ordered_range, parse_number, parse_range, parse_range_texts

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=300)
finite = st.floats(allow_nan=False, allow_infinity=False)


@seeded
@given(finite, finite, st.sampled_from(["-", "–", " - ", " — ", " to "]), st.sampled_from("-−"))
def test_any_two_numbers_read_back_as_a_range(low, high, dash, minus):
    assert parse_range(repr(low).replace("-", minus) + dash + repr(high).replace("-", minus)) == (low, high)


@seeded
@given(st.one_of(st.text(max_size=12), st.text("0129.-–eE+ ", max_size=12)))
def test_any_text_is_read_or_refused(text):
    try:
        ends = parse_range_texts(text)
    except ValueError as error:
        assert str(error).endswith(".")
        return
    assert all(math.isfinite(float(end)) and last_digit(end) >= 0 for end in ends)


@pytest.mark.parametrize(
    ("text", "ends"),
    [("1e-3-2e-3", (0.001, 0.002)), ("1e-3", (0.001, 0.001)), ("-5--1", (-5, -1)), (" .5–1E5 ", (0.5, 1e5))],
)
def test_ranges(text, ends):
    assert parse_range(text) == ends


@pytest.mark.parametrize("text", ["20-Oct", "Oct-20", "10/20/2024", "2024-10-20 00:00:00", "20.10.2024", "20. Okt"])
def test_a_range_that_became_a_date_is_named(text):
    with pytest.raises(ValueError, match="date"):
        parse_range(text)


@pytest.mark.parametrize("text", ["", "nan", "-inf", "1_0", "1,5", "1 000", "1e999", "1e-999", "٣", "5%"])
def test_not_numbers(text):
    with pytest.raises(ValueError, match="number"):
        parse_number(text)


def test_a_reversed_range_is_kept_as_printed_or_refused():
    assert parse_range("20-10") == (20, 10)
    with pytest.raises(ValueError, match="reversed"):
        ordered_range("20-10")


def test_last_digit():
    assert [last_digit(text) for text in (".010", "70", "1.50e3", "−2.")] == [0.001, 1, 10, 1]


@seeded
@given(finite)
def test_number_text_reads_back(value):
    assert float(number_text(value)) == value


def test_names():
    assert [number_text(value) for value in (2, 2.0, 2.0001, 1e-5, -0.0)] == ["2", "2", "2.0001", "1e-5", "0"]
    items = ("Fig. 3.1", "Table III", "Fig.3(a)", "../Figs 1–3")
    assert [slug(item) for item in items] == ["fig-3.1", "table-iii", "fig-3-a", "figs-1-3"]
