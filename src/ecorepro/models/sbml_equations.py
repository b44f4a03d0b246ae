"""Turn an SBML model's reactions and rules into equations, definitions, parameters and a start."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import libsbml

from ecorepro.models.model_file import is_free_name
from ecorepro.models.sbml_math import (
    Term,
    Untranslatable,
    Writer,
    combined,
    ids_in,
    negated,
    number,
    uses_time,
    value_at_start,
)

_TIME = "t"


class Equations:
    """Every id has one role. It is a variable if reactions or a rate rule can change it, a definition if it is a
    reaction or has an assignment rule, and otherwise a parameter. Function definitions and local parameters must
    have been converted away.
    """

    def __init__(self, model: libsbml.Model) -> None:
        self.model = model
        rules = [rule for rule in model.getListOfRules() if rule.isSetMath()]
        self.rate_rules = {rule.getVariable(): rule.getMath() for rule in rules if rule.isRate()}
        self.formulas = {rule.getVariable(): rule.getMath() for rule in rules if rule.isAssignment()}
        self.formulas |= {reaction.getId(): _kinetic_law(reaction) for reaction in model.getListOfReactions()}
        assignments = [assignment for assignment in model.getListOfInitialAssignments() if assignment.isSetMath()]
        self.initial = {assignment.getSymbol(): assignment.getMath() for assignment in assignments}
        self.elements = {element.getId(): element for element in _valued_elements(model)}
        self.variables = [key for key in self.elements if self._is_variable(key)]
        self.names = self._choose_names()
        self.used: list[str] = []
        self.writer = Writer(self._use, _TIME, repr(math.pi) if "pi" in self.names.values() else "pi")
        self._starts: dict[str, float] = {}

    def mapping(self) -> dict[str, Any]:
        if not self.variables:
            raise Untranslatable("nothing in this model changes by a reaction or a rate rule.")
        equations, definitions = {}, {}
        for key in self.variables:
            with _naming(key):
                equations[self.names[key]] = self._rate(key).text
        for key in self.used:  # it grows as definitions use further ids
            with _naming(key):
                if (term := self._definition(key)) is not None:
                    definitions[self.names[key]] = term.text
        constants = [key for key in self.elements if self._is_parameter(key) and self.names[key] not in definitions]
        return {
            "definitions": definitions,
            "equations": equations,
            "parameters": {self.names[key]: self._start(key) for key in constants},
            "start": {self.names[key]: self._start(key) for key in self.variables},
        }

    def _is_variable(self, key: str) -> bool:
        element = self.elements[key]
        if key in self.rate_rules:
            return True
        is_free_species = _is_species(element) and not (element.getBoundaryCondition() or element.getConstant())
        return is_free_species and key not in self.formulas

    def _is_parameter(self, key: str) -> bool:
        """A parameter that no equation uses is kept too, if it has a value of its own."""
        if key in self.variables or key in self.formulas:
            return False
        element = self.elements[key]
        has_own_value = element.getTypeCode() == libsbml.SBML_PARAMETER and element.isSetValue()
        return key in self.used or (has_own_value and math.isfinite(element.getValue()) and key not in self.initial)

    def _choose_names(self) -> dict[str, str]:
        """An id is its own name, unless it starts with `_` or is a word of ours. Then it gains or loses a `_`."""
        keys = list(dict.fromkeys([*self.elements, *self.formulas]))
        maths = [*self.formulas.values(), *self.rate_rules.values()]
        maths += [part.getStoichiometryMath().getMath() for part in _parts(self.model) if part.isSetStoichiometryMath()]
        taken = {_TIME} if any(map(uses_time, maths)) else set()
        names = {key: key for key in keys if key not in taken and is_free_name(key, self.variables)}
        taken |= set(names)
        for key in keys:
            if key not in names:
                stem = key.lstrip("_")
                options = (stem, f"{stem}_", *(f"id_{stem}{'_' * count}" for count in range(len(keys))))
                free = (name for name in options if name not in taken and is_free_name(name, self.variables))
                names[key] = next(free, key)
                taken.add(names[key])
        return names

    def _use(self, key: str) -> str:
        if key not in self.names:
            raise Untranslatable(f"'{key}' is not defined.")
        if key not in self.used:
            self.used.append(key)
        return self.names[key]

    def _rate(self, key: str) -> Term:
        if key in self.rate_rules:
            return self.writer.term(self.rate_rules[key])
        species, total = self.elements[key], None
        for reaction in self.model.getListOfReactions():
            for sign, parts in (("-", reaction.getListOfReactants()), ("+", reaction.getListOfProducts())):
                for part in (part for part in parts if part.getSpecies() == key):
                    flow = self._flow(reaction, part)
                    first = negated(flow) if sign == "-" else flow
                    total = first if total is None else combined(sign, total, flow)
        if total is None:
            self._compartment(species)
            return Term("0")
        if factor := species.getConversionFactor() or self.model.getConversionFactor():
            total = combined("*", Term(self._use(factor)), total)
        compartment = self._compartment(species)
        return combined("/", total, Term(self._use(compartment))) if compartment else total

    def _flow(self, reaction: libsbml.Reaction, part: libsbml.SpeciesReference) -> Term:
        """The amount of a species that a reaction turns over in unit time."""
        if part.isSetStoichiometryMath():
            count = self.writer.term(part.getStoichiometryMath().getMath())
        elif part.getId() in self.elements:
            count = Term(self._use(part.getId()))
        else:
            count = number(_stoichiometry(part))
        rate = Term(self._use(reaction.getId()))
        return rate if count.text == "1" else combined("*", count, rate)

    def _compartment(self, species: libsbml.Species) -> str | None:
        """The compartment by whose size its amount is divided, or None if its value is the amount itself."""
        key = str(species.getCompartment())
        if not _is_concentration(species):
            return None
        if not self._is_constant(key):
            raise Untranslatable(f"the compartment '{key}' changes its size, which is not supported.")
        return key

    def _is_constant(self, key: str) -> bool:
        if key in self.formulas:
            return self._is_constant_math(self.formulas[key])
        return key not in self.variables

    def _is_constant_math(self, formula: libsbml.ASTNode) -> bool:
        return not uses_time(formula) and all(map(self._is_constant, ids_in(formula)))

    def _definition(self, key: str) -> Term | None:
        """A constant assigned from other constants is a definition too, so that it follows when they are varied."""
        if key in self.formulas:
            return self.writer.term(self.formulas[key])
        if key in self.variables:
            return None
        if _is_species(self.elements[key]):
            self._compartment(self.elements[key])
        formula = self.initial.get(key)
        if formula is None or not ids_in(formula) or not self._is_constant_math(formula):
            return None
        try:
            return self.writer.term(formula)
        except Untranslatable:
            return None  # libSBML can still work out its value

    def _start(self, key: str) -> float:
        if key not in self._starts:
            with _naming(key):
                formula = self.formulas.get(key, self.initial.get(key))
                value = self._own_value(key) if formula is None else value_at_start(formula, self._start)
                if not math.isfinite(value):
                    raise Untranslatable("it has no finite value at the start.")
                self._starts[key] = value
        return self._starts[key]

    def _own_value(self, key: str) -> float:
        element = self.elements[key]
        if element.getTypeCode() == libsbml.SBML_COMPARTMENT:
            return float(element.getSize()) if element.isSetSize() else 1.0
        if element.getTypeCode() == libsbml.SBML_PARAMETER:
            return float(element.getValue()) if element.isSetValue() else math.nan
        if not _is_species(element):
            return _stoichiometry(element)
        if element.isSetInitialAmount():
            size = self._start(element.getCompartment()) if _is_concentration(element) else 1.0
            return float(element.getInitialAmount()) / size if size else math.nan
        if not element.isSetInitialConcentration():
            return math.nan
        size = 1.0 if _is_concentration(element) else self._start(element.getCompartment())
        return float(element.getInitialConcentration()) * size


@contextmanager
def _naming(key: str) -> Iterator[None]:
    """Make the id the place of an error that has none yet."""
    try:
        yield
    except Untranslatable as error:
        raise Untranslatable(error.cause, error.place or f"id {key}") from None


def _valued_elements(model: libsbml.Model) -> Iterator[Any]:
    yield from (*model.getListOfSpecies(), *model.getListOfParameters(), *model.getListOfCompartments())
    yield from (part for part in _parts(model) if part.isSetId())


def _parts(model: libsbml.Model) -> Iterator[libsbml.SpeciesReference]:
    for reaction in model.getListOfReactions():
        yield from (*reaction.getListOfReactants(), *reaction.getListOfProducts())


def _kinetic_law(reaction: libsbml.Reaction) -> libsbml.ASTNode:
    if not reaction.isSetKineticLaw() or not reaction.getKineticLaw().isSetMath():
        raise Untranslatable("this reaction has no kinetic law.", f"id {reaction.getId()}")
    return reaction.getKineticLaw().getMath()


def _stoichiometry(part: libsbml.SpeciesReference) -> float:
    count = float(part.getStoichiometry() / part.getDenominator())
    return 1.0 if math.isnan(count) else count


def _is_species(element: libsbml.SBase) -> bool:
    return bool(element.getTypeCode() == libsbml.SBML_SPECIES)


def _is_concentration(species: libsbml.Species) -> bool:
    compartment = species.getModel().getCompartment(species.getCompartment())
    is_point = compartment.getSpatialDimensionsAsDouble() == 0 and not compartment.isSetSize()
    return not (species.getHasOnlySubstanceUnits() or is_point)
