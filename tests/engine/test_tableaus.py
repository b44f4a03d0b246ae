from functools import cache

import numpy as np
import pytest
import scipy.integrate

import ecorepro
from ecorepro.engine.tableaus import DOP853, RK4, VERNER
from ecorepro.models.model import model_from_mapping


@cache
def trees(order):
    """The rooted trees with that many nodes, each as the sorted tuple of its root's subtrees."""
    if order == 1:
        return {()}
    grafts = ((branch, rest) for size in range(1, order) for branch in trees(size) for rest in trees(order - size))
    return {tuple(sorted((branch, *rest))) for branch, rest in grafts}


def dense(lines, stages):
    return np.array([[line.get(stage, 0.0) for stage in range(stages)] for line in lines])


def weight_and_density(tree, matrix):
    """Butcher's elementary weight at each stage, the tree's density, and its order."""
    weight, density, order = np.ones(len(matrix)), 1, 1
    for branch in tree:
        inner, inner_density, inner_order = weight_and_density(branch, matrix)
        weight, density, order = weight * (matrix @ inner), density * inner_density, order + inner_order
    return weight, density * order, order


@pytest.mark.parametrize(("tableau", "order", "estimate_order"), [(VERNER, 8, 7), (DOP853, 8, 5), (RK4, 4, 0)])
def test_each_method_meets_the_conditions_of_its_order(tableau, order, estimate_order):
    stages = len(tableau.stages) + 1
    matrix, (solution, *errors) = (
        dense([{}, *tableau.stages], stages),
        dense([tableau.solution, *tableau.errors], stages),
    )
    assert len(trees(8)) == 115
    for tree in (tree for size in range(1, order + 1) for tree in trees(size)):
        weight, density, size = weight_and_density(tree, matrix)
        assert solution @ weight == pytest.approx(1 / density, abs=1e-12)
        if size <= estimate_order:
            assert errors[0] @ weight == pytest.approx(0, abs=1e-12)


def test_dormand_and_princes_estimates_are_scipys():
    assert dense(DOP853.errors, 13).tolist() == [list(scipy.integrate.DOP853.E5), list(scipy.integrate.DOP853.E3)]


def test_a_kink_costs_no_accuracy():
    # x' = min(x, c) grows exponentially up to c, and then in a straight line.
    model = model_from_mapping({"equations": {"x": "min(x, c)"}, "parameters": {"c": 2}, "start": {"x": 1}})
    kinks = np.linspace(1.1, 7, 64)
    ends = ecorepro.integrate(model, {"c": kinks}, 2.0, 1e-9)["x"].to_numpy()
    assert np.median(np.abs(ends / (kinks * (3 - np.log(kinks))) - 1)) < 1e-8
