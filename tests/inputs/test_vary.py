import numpy as np
import pytest

from ecorepro.models.vary import parse_settings, parse_vary


def test_settings(model):
    assert parse_settings(["D=.5", " x = −1e-3"], model) == {"D": 0.5, "x": -0.001}


def test_grids_hold_the_decimals_that_a_user_would_type(model):
    axes = parse_vary(["K=0:1:11", "r=-1e-300:1:7", "x=2:2:1"], model)
    assert axes["K"].tolist() == [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
    np.testing.assert_allclose(axes["r"], np.linspace(-1e-300, 1, 7))
    assert axes["x"].tolist() == [2]


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["K=1:2"], "expected NAME=LOW:HIGH:COUNT"),
        (["k=1:2:3"], "Did you mean 'K'?"),
        (["K=2:1:3"], "reversed"),
        (["K=1:2:2.5"], "whole number"),
        (["K=1:2:1"], "LOW equals HIGH"),
        (["K=1:nan:3"], "finite"),
        (["K=1:2:3", "K=1:2:3"], "twice"),
        (["K=1:2:1e6", "r=1:2:1e6"], "above the limit"),
    ],
)
def test_refusals(model, refusal, texts, message):
    assert message in refusal(parse_vary, texts, model)
