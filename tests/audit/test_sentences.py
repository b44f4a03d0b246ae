import random
import re

import pytest

from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.sentences.conditions import Wording
from ecorepro.audit.sentences.measures import is_measure
from ecorepro.audit.words import figure, part_of, share
from ecorepro.models import fields
from ecorepro.models.model import model_from_mapping

MODEL = model_from_mapping(
    {"equations": {"x": "x", "y": "y", "z": "K*z"}, "parameters": {"K": 1}, "start": {"x": 1, "y": 1, "z": 1}}
)
NAMED = Wording(Cast(MODEL, {"x": "the hare", "y": "the lynx", "z": "the wolf"}), 3)
UNNAMED = Wording(Cast(MODEL, {}), 3)


@pytest.mark.parametrize(
    ("condition", "clause"),
    [
        ("coexist", "all three species persist"),
        ("(periodic or chaotic) and coexist", "all three species persist on a cycle or on a chaotic attractor"),
        ("not extinct_z", "the wolf survives"),
        ("not (extinct_x or blow_up)", "the hare survives and the solution stays bounded"),
        ("periodic or K >= 5", "the system settles on a cycle if K is below 5"),
        ("0.01 > min_y", "the lowest level of the lynx is below 0.01"),
        ("not max_x > 2", "the highest level of the hare is at most 2"),
        ("K^2*(K - 1) > 3", "the parameters meet the stated inequality"),
    ],
)
def test_a_condition_is_put_in_words(condition, clause):
    assert NAMED.clause(condition) == clause


def test_without_names_a_variable_keeps_its_symbol_and_its_case():
    assert UNNAMED.cast.sentence(UNNAMED.clause("extinct_x")) == "x dies out."
    assert UNNAMED.cast.sentence(UNNAMED.clause("coexist")) == "All three populations persist."


def test_no_condition_leaks_its_syntax():
    draw, names = random.Random(0), sorted(fields.field_names(fields.LONG_RUN | fields.ORBIT, MODEL.variables))

    numbers = [name for name in names if is_measure(NAMED.cast, name)]
    flags = sorted(set(names) - {*numbers, "attractors"})

    def condition(depth):
        if not depth:
            (first, second), flag = draw.sample(numbers, 2), draw.choice(flags)
            return draw.choice(
                [flag, f"{flag} == 0", f"{first} < 2", f"{first} >= 3*{second}", f"min({first}, {second}) == 1"]
            )
        return draw.choice(["not ({0})", "({0}) and ({1})", "({0}) or ({1})"]).format(*map(condition, [depth - 1] * 2))

    for text in (condition(number % 3) for number in range(300)):
        assert re.fullmatch(r"[\w ,.–-]+", clause := NAMED.clause(text)), text
        assert "_" not in clause, text


def test_another_choice_is_told_by_its_threshold():
    assert NAMED.other_choice("coexist and min_x < 0.01", "coexist and min_x < 0.1") == "with 0.1 in place of our 0.01"


def test_numbers_in_a_sentence():
    assert [figure(value) for value in (3487.09, 0.002149, 1.84e-9, -0.0)] == ["3487", "0.00215", "1.84e-9", "0"]
    assert [share(part, 1000) for part in (0, 1, 464, 999)] == ["0 %", "under 1 %", "46 %", "over 99 %"]
    assert [part_of(part, 2, "starts") for part in (0, 1, 2)] == [
        "none of the 2 starts",
        "1 of the 2 starts",
        "both starts",
    ]
