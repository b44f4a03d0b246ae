"""Export a model as SBML Level 3: a species and a rate rule for each variable."""

import re
from html import escape
from math import pi
from pathlib import Path

import libsbml

from ecorepro.expressions.tree import Node
from ecorepro.models.model import Model
from ecorepro.store import write_text

# A model's own names start with a letter, so an id that starts with "_" cannot clash with them.
_COMPARTMENT = "_habitat"

_TYPES = {
    "+": libsbml.AST_PLUS,
    "-": libsbml.AST_MINUS,
    "*": libsbml.AST_TIMES,
    "/": libsbml.AST_DIVIDE,
    "^": libsbml.AST_FUNCTION_POWER,
    "neg": libsbml.AST_MINUS,
    "exp": libsbml.AST_FUNCTION_EXP,
    "log": libsbml.AST_FUNCTION_LN,
    "sqrt": libsbml.AST_FUNCTION_ROOT,
    "sin": libsbml.AST_FUNCTION_SIN,
    "cos": libsbml.AST_FUNCTION_COS,
    "tanh": libsbml.AST_FUNCTION_TANH,
    "abs": libsbml.AST_FUNCTION_ABS,
    "min": libsbml.AST_FUNCTION_MIN,
    "max": libsbml.AST_FUNCTION_MAX,
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_sbml(model: Model, path: str | Path) -> None:
    """Write the model with its defaults, and its definitions written out. libSBML keeps 15 digits of a number."""
    # Version 2 is the first with min and max.
    document = libsbml.SBMLDocument(3, 2)
    exported = document.createModel("_model_" + re.sub(r"[^A-Za-z0-9]", "_", model.name))
    exported.setName(_plain(model.title or model.name))
    if notes := _notes(model):
        exported.setNotes(notes)

    compartment = exported.createCompartment()
    compartment.setId(_COMPARTMENT)
    compartment.setSpatialDimensions(3)
    compartment.setSize(1)
    compartment.setConstant(True)

    for name, value in model.parameters.items():
        _add_parameter(exported, name, value)

    time = model.clock if _is_plain_time(model) else None
    for name in model.variables:
        species = exported.createSpecies()
        species.setId(_id(name))
        species.setName(name)
        species.setCompartment(_COMPARTMENT)
        species.setInitialConcentration(model.start[name])
        species.setHasOnlySubstanceUnits(False)
        species.setBoundaryCondition(False)
        species.setConstant(False)
        _add_rate_rule(exported, name, _math(model.equations[name].tree, time))

    if model.clock and not _is_plain_time(model):
        clock = _add_parameter(exported, model.clock, model.start_time)
        clock.setConstant(False)
        _add_rate_rule(exported, model.clock, _number(1))

    write_text(libsbml.writeSBMLToString(document), path)


def _is_plain_time(model: Model) -> bool:
    """Whether the model's clock is SBML's own time. One with another name or start becomes a parameter of rate 1."""
    return model.clock == "t" and model.start_time == 0


def _add_parameter(exported: libsbml.Model, name: str, value: float) -> libsbml.Parameter:
    parameter = exported.createParameter()
    parameter.setId(_id(name))
    parameter.setName(name)
    parameter.setValue(value)
    parameter.setConstant(True)
    return parameter


def _add_rate_rule(exported: libsbml.Model, name: str, rate: libsbml.ASTNode) -> None:
    rule = exported.createRateRule()
    rule.setVariable(_id(name))
    rule.setMath(rate)


def _id(name: str) -> str:
    """SBML allows the id `time`, but a simulator that is asked for it answers with its clock."""
    return f"_{name}" if name.lower() == "time" else name


def _math(node: Node, time: str | None) -> libsbml.ASTNode:
    if node.op == "number":
        value = float(node.text)
        return libsbml.ASTNode(libsbml.AST_CONSTANT_PI) if value == pi else _number(value)
    if node.op == "name":
        math = libsbml.ASTNode(libsbml.AST_NAME_TIME if node.text == time else libsbml.AST_NAME)
        math.setName(_id(node.text))
        return math
    math = libsbml.ASTNode(_TYPES[node.op])
    if node.op == "sqrt":
        math.addChild(_number(2))
    for argument in node.args:
        math.addChild(_math(argument, time))
    return math


def _number(value: float) -> libsbml.ASTNode:
    math = libsbml.ASTNode(libsbml.AST_REAL)
    math.setValue(value)
    return math


def _notes(model: Model) -> str:
    lines = [f"Source: {model.source}"] if model.source else []
    lines += [f"Assumed: {assumption}" for assumption in model.assumed]
    paragraphs = "".join(f"<p>{escape(_plain(line))}</p>" for line in lines)
    return paragraphs and f'<body xmlns="http://www.w3.org/1999/xhtml">{paragraphs}</body>'


def _plain(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)
