"""Readings that are allowed, since a model's own names come first, but that its author probably did not mean."""

import math
import re
from collections.abc import Iterator, Mapping

from ecorepro.expressions.plain import plain_text
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tree import Node
from ecorepro.models.definitions import names_in

_THREE_DIGITS = 2e-3


def doubts(text: str, tree: Node, scope: Scope, parameters: Mapping[str, float]) -> Iterator[str]:
    """A sentence for each, about one equation or definition."""
    if starred := re.search(r"(\w+)[*∗] +[-+−]", text):  # noqa: RUF001
        yield f"the star in {starred[1]}* is read as a product. For an equilibrium's value, declare {starred[1]}_star."
    for node, _ in tree.walk():
        if node.op == "+" and _ends_over_one(node.args[0]):
            yield "a term is divided by 1. If the sum that follows is the denominator, put it in brackets."
        elif node.op == "^" and node.args[0] == Node("name", text="e") and node.args[1].op != "number":
            own = f"the parameter e = {parameters['e']:g}" if "e" in parameters else "the model's own e"
            if abs(parameters.get("e", 0) - math.e) > _THREE_DIGITS:
                exponential = plain_text(Node("exp", node.args[1:]))
                yield f"{plain_text(node)} is read as a power of {own}. For the exponential, write {exponential}."
        elif node.op in ("sin", "cos", "exp"):
            yield from _frozen_waves(node, parameters)
        elif (match := re.fullmatch(r"([0-9.]+)([eE][0-9]+)", node.text)) and scope.declares(match[2]):
            yield f"{node.text} is read as the number {float(node.text):g}. For a product, write {match[1]}*{match[2]}."


def running_phases(rates: Mapping[str, Node], clock: str | None) -> Iterator[tuple[str, str]]:
    """Each variable that is an angle with a constant rate, and a sentence. It forces the others, but is not time."""
    waves = [node for rate in rates.values() for node, _ in rate.walk() if node.op in ("sin", "cos")]
    for name, rate in rates.items():
        is_steady = not names_in(rate) & {*rates, clock}
        if name != clock and is_steady and any(name in names_in(wave) for wave in waves):
            angle = plain_text(Node("*", (rate, Node("name", text=clock or "t"))), name_pi=True)
            yield (
                name,
                f"{name} grows for ever, so no run will seem to repeat. For seasons, write {angle} in its place.",
            )


def _ends_over_one(node: Node) -> bool:
    """As in `a x/1 + b x`, which is how a PDF copies a fraction."""
    last = node.args[1] if node.op in ("+", "-") else node
    return last.op == "/" and last.args[1] == Node("number", text="1")


def _frozen_waves(call: Node, parameters: Mapping[str, float]) -> Iterator[str]:
    names = names_in(call) & parameters.keys()
    if "t" in names:
        yield (
            f"t in {plain_text(call)} is the parameter t = {parameters['t']:g}, which does not change. "
            "If it stands for time, remove it from parameters."
        )
    if "pi" in names and call.op != "exp" and abs(parameters["pi"] - math.pi) > _THREE_DIGITS:
        yield (
            f"pi in {plain_text(call)} is the parameter pi = {parameters['pi']:g}. "
            "If it stands for 3.14159..., give the parameter another name."
        )
