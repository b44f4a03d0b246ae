import pytest

from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.reading.locations import bundled_papers
from ecorepro.workflow import costs
from ecorepro.workflow.plan import Plan
from ecorepro.workflow.settings import load_settings


@pytest.fixture(scope="module")
def papers():
    return [load_paper(folder) for folder in find_papers(bundled_papers())]


def plans(papers, preset):
    settings = load_settings({"preset": preset})
    return [Plan(paper, settings) for paper in papers]


@pytest.mark.parametrize("preset", ["quick", "standard", "full"])
def test_every_unit_is_simulated_once_and_in_order(papers, preset):
    for plan in plans(papers, preset):
        bundled = [simulation.name for bundle in plan.bundles.values() for simulation in bundle]
        assert sorted([*bundled, *plan.chunks]) == sorted(plan.simulations)
        for name, cut in plan.chunks.items():
            stretches = list(cut.values())
            assert all(stretches)
            assert [0, *(units.stop for units in stretches)] == [
                *(units.start for units in stretches),
                plan.simulations[name].units,
            ]


def test_the_full_preset_is_cut_into_chunks_of_minutes(papers):
    chunks = [(plan, wildcards) for plan in plans(papers, "full") for wildcards in plan.wildcards({"units"})]
    seconds = [costs.simulating(*chunk).seconds for chunk in chunks]
    assert max(seconds) < 600 and sum(seconds) / len(seconds) > 60


def test_near_values_never_share_a_key_and_equal_ones_do(fresh):
    seen, old = {}, "2"
    for value in ("2", "2.0", "2.0001", "1e-5"):
        fresh.edit("papers/field/models/logistic.yaml", f"K: {old}", f"K: {value}")
        (plan,) = plans([load_paper(fresh.folder / "papers/field")], "standard")
        seen[value], old = plan.simulations["growth"].key, value
    assert seen["2"] == seen["2.0"] and len(set(seen.values())) == 3
