from collections import defaultdict

import pytest
from scenario import SIMULATING

from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.papers.simulation import simulations
from ecorepro.reading.locations import bundled_papers
from ecorepro.workflow.plan import Plan
from ecorepro.workflow.settings import load_settings


@pytest.fixture(scope="module")
def papers():
    return [load_paper(folder) for folder in find_papers(bundled_papers())]


@pytest.mark.parametrize("preset", ["quick", "standard", "full"])
def test_every_unit_is_simulated_once_and_in_order(papers, preset):
    plan = Plan(load_settings({"preset": preset}), papers)
    covered = defaultdict(list)
    for task in plan.select("simulate_bundle", "join_chunks"):
        for simulation in task.simulations:
            covered[task.paper, simulation.name] += [chunk.units for chunk in task.needs] or [range(simulation.units)]
    for paper in papers:
        for name, simulation in simulations(paper, plan.settings.sizes).items():
            stretches = covered.pop((paper.name, name))
            assert all(stretches)
            assert [0, *(units.stop for units in stretches)] == [*(u.start for u in stretches), simulation.units]
    assert not covered
    assert len({task.receipt for task in plan.tasks.values()}) == len(plan.tasks)


def test_the_full_preset_is_cut_into_chunks_of_minutes(papers):
    seconds = [task.seconds for task in Plan(load_settings({"preset": "full"}), papers).select("simulate_chunk")]
    assert max(seconds) < 600 and sum(seconds) / len(seconds) > 60


def fingerprints(workspace):
    papers = [load_paper(folder) for folder in find_papers(workspace.folder / "papers")]
    return {key: task.fingerprint for key, task in Plan(load_settings({}), papers).tasks.items()}


def test_near_values_never_share_a_fingerprint_and_equal_ones_do(fresh):
    seen, old = {}, "2"
    for value in ("2", "2.0", "2.0001", "1e-5"):
        fresh.edit("papers/field/models/logistic.yaml", f"K: {old}", f"K: {value}")
        seen[value], old = fingerprints(fresh)["simulate_bundle", "field", "logistic-1"], value
    assert seen["2"] == seen["2.0"] and len(set(seen.values())) == 3


def test_rewording_a_claim_or_a_model_changes_no_simulation(fresh):
    before = fingerprints(fresh)
    fresh.edit("papers/pond/paper.yaml", "The pair cycles.", "It cycles.")
    fresh.edit("papers/pond/models/pair.yaml", "equations:", "title: A pair\nequations:")
    changed = {key for key, fingerprint in fingerprints(fresh).items() if before[key] != fingerprint}
    assert ("compare_claims", "pond", "") in changed
    assert not [key for key in changed if key[0] in SIMULATING or key[1] == "field"]
