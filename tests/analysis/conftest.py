import pytest

from ecorepro import classify


@pytest.fixture
def outcome(system):
    """The one row that `classify` gives for a system, with some inputs changed."""
    return lambda name, numerics=None, **inputs: classify(system(name), inputs, numerics=numerics).iloc[0]
