"""Read the system of equations in a model file: its names, its rates and its clock."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from ecorepro.expressions.constants import constant_value
from ecorepro.expressions.expression import Expression, parse_expression
from ecorepro.expressions.plain import plain_text
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tokens import NAME
from ecorepro.expressions.tree import ExpressionError, Node, UnsupportedError
from ecorepro.models.definitions import DefinitionCycleError, in_order_of_use, names_in, read_formula, written_out
from ecorepro.models.doubts import doubts, running_phases
from ecorepro.models.keys import definition_key, rate_key, start_key
from ecorepro.models.model_file import ModelFile, name_fault, reserved_names
from ecorepro.models.unsupported import unsupported_equation, unsupported_key
from ecorepro.reading.errors import InputError, Problem, quoted, unknown
from ecorepro.reading.letters import plain_name
from ecorepro.reading.limits import MAX_VARIABLES
from ecorepro.reading.yaml_file import Document, KeyPath

_KINDS = {"equations": "variable", "parameters": "parameter", "definitions": "definition"}


@dataclass(frozen=True)
class System:
    """`rates` and `start` hold the clock too, if the file declares it as a variable."""

    rates: dict[str, Expression]
    parameters: dict[str, float]
    start: dict[str, float]
    clock: str | None
    warnings: list[Problem]


def read_system(file: ModelFile, document: Document) -> System:
    """Raises InputError with every problem, or with one if the model is of a kind that is not supported."""
    if not 1 <= len(file.equations) <= MAX_VARIABLES:
        cause = f"a model has 1 to {MAX_VARIABLES} variables, not {len(file.equations)}."
        raise InputError.of([document.problem(("equations",), cause)])
    reader = _Reader(file, document)
    scope = reader.declare()
    rates = reader.rates(scope)
    start = reader.start(scope)
    reader.stop_at_problems()
    clock = _clock(rates, scope)
    for name, doubt in running_phases({name: rate.tree for name, rate in rates.items()}, clock):
        reader.warnings.append(document.problem(reader.places[name], doubt))
    return System(rates, reader.parameters, start, clock, list(dict.fromkeys(reader.warnings)))


def _clock(rates: Mapping[str, Expression], scope: Scope) -> str | None:
    """Time itself, or else the first variable with rate 1, if an equation reads it."""
    read = {name for rate in rates.values() for name in rate.names}
    ticking = [name for name, rate in rates.items() if constant_value(rate.tree) == 1]
    return next((name for name in (scope.time, *ticking) if name in read), None)


def _is_one(text: str) -> bool:
    return re.fullmatch(r"\s*1(\.0*)?\s*", text) is not None


class _Reader:
    def __init__(self, file: ModelFile, document: Document) -> None:
        self.file, self.document = file, document
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.places: dict[str, tuple[str, str]] = {}
        """The block and the key that declare each name."""
        self.variables = {key: rate_key(key)[0] for key in file.equations}
        self.parameters = {plain_name(key): value for key, value in file.parameters.items()}

    def report(self, path: KeyPath, cause: str) -> None:
        self.problems.append(self.document.problem(path, cause))

    def refuse(self, path: KeyPath, cause: str) -> InputError:
        return InputError.of([self.document.problem(path, cause)])

    def stop_at_problems(self) -> None:
        if self.problems:
            raise InputError.of(self.problems)

    def declare(self) -> Scope:
        reserved = reserved_names(self.variables.values())
        for key, name in self.variables.items():
            if not re.fullmatch(NAME, name):
                cause = f"{quoted(key)} is not a name or a rate. An equation's key is x, dx/dt or x', with no factor."
                raise self.refuse(("equations", key), unsupported_key(key) or cause)
            self.add("equations", key, name, reserved)
        for key in self.file.parameters:
            self.add("parameters", key, plain_name(key), reserved)
        functions, abbreviations = {}, set()
        for key in self.file.definitions:
            name, arguments = definition_key(key)
            self.add("definitions", key, name, ())
            if len(set(arguments)) < len(arguments) or any(name_fault(argument, ()) for argument in arguments):
                self.report(("definitions", key), "a function's arguments are different names, as in f(u, v).")
            if arguments:
                functions[name] = arguments
            else:
                abbreviations.add(name)
        varying = frozenset({*self.variables.values(), *abbreviations})
        clocks = frozenset(name for key, name in self.variables.items() if _is_one(self.file.equations[key]))
        return Scope(frozenset(self.parameters), varying, functions, self.time(clocks), clocks)

    def add(self, block: str, key: str, name: str, reserved: Collection[str]) -> None:
        if fault := name_fault(name, reserved):
            self.report((block, key), f"{quoted(key)} {fault}")
        elif name not in self.places:
            self.places[name] = block, key
        elif self.places[name][0] == block:
            self.report((block, key), f"{quoted(key)} and {quoted(self.places[name][1])} both stand for {name}.")
        else:
            self.report((block, key), f"{quoted(name)} is both a {_KINDS[self.places[name][0]]} and a {_KINDS[block]}.")

    def time(self, clocks: Collection[str]) -> str | None:
        """The name in keys such as dx/dτ, or else t. A model that declares it keeps it, unless its rate is 1."""
        named = {time: key for key in self.file.equations if (time := rate_key(key)[1])}
        if len(named) > 1:
            first, second, *_ = named.values()
            raise self.refuse(("equations", second), f"{quoted(first)} and {quoted(second)} name time differently.")
        time = next(iter(named), "t")
        if time not in self.places or time in clocks:
            return time
        block, key = self.places[time]
        if time != "t" and block == "equations":
            raise self.refuse(("equations", named[time]), f"a rate is a derivative by time, and {time} is a variable.")
        if named:
            cause = f"{time} is this {_KINDS[block]} in the equations, although {quoted(named[time])} uses it for time."
            self.warnings.append(self.document.problem((block, key), cause))
        return None

    def rates(self, scope: Scope) -> dict[str, Expression]:
        equations = {name: self.formula("equations", key, scope) for key, name in self.variables.items()}
        abbreviated = {definition_key(key)[0]: self.formula("definitions", key, scope) for key in self.file.definitions}
        if self.problems:
            return {}
        definitions: dict[str, Node] = {}
        try:
            order = list(in_order_of_use(abbreviated))
        except DefinitionCycleError as cycle:
            raise self.refuse(self.places[cycle.names[0]], str(cycle)) from None
        for name in order:
            with self.reporting(self.places[name]):
                definitions[name] = written_out(abbreviated[name], definitions, scope)
            self.stop_at_problems()
        rates = {}
        for key, name in self.variables.items():
            with self.reporting(("equations", key)):
                rates[name] = _expression(self.file.equations[key], written_out(equations[name], definitions, scope))
        return rates

    def formula(self, block: str, key: str, scope: Scope) -> Node:
        """The tree of an equation or a definition. It stands in for one that has a problem."""
        text, known_problems = getattr(self.file, block)[key], len(self.problems)
        tree = Node("number", text="0")
        with self.reporting((block, key)):
            tree = read_formula(text, scope, definition_key(key)[1] if block == "definitions" else ())
        for name in sorted(names_in(tree)):
            if not scope.knows(name):
                self.report((block, key), scope.why_undefined(name))
        if len(self.problems) == known_problems:
            self.warnings += [
                self.document.problem((block, key), doubt) for doubt in doubts(text, tree, scope, self.parameters)
            ]
        elif cause := unsupported_equation(text, scope):
            raise self.refuse((block, key), cause)
        return tree

    @contextmanager
    def reporting(self, path: KeyPath) -> Iterator[None]:
        try:
            yield
        except UnsupportedError as error:
            raise self.refuse(path, str(error)) from None
        except ExpressionError as error:
            self.report(path, str(error))

    def start(self, scope: Scope) -> dict[str, float]:
        start: dict[str, float] = {}
        for key, value in self.file.start.items():
            name = start_key(key)
            if name in start:
                self.report(("start", key), f"{quoted(name)} has two starting values.")
            elif name not in (*self.variables.values(), scope.time):
                self.report(("start", key), unknown("variable", name, self.variables.values()))
            start[name] = value
        for name in self.variables.values():
            if name not in start:
                self.report(("start",), f"the variable {quoted(name)} has no starting value.")
        return start


def _expression(typed: str, tree: Node) -> Expression:
    """Its text is the typed one, if that means the same without the model's names and definitions."""
    plain = parse_expression(plain_text(tree))
    with suppress(ExpressionError):
        if typed.isascii() and parse_expression(typed) == plain:
            return parse_expression(typed)
    return plain
