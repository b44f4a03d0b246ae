"""Read an SBML file with libSBML, and refuse by name what is no system of ordinary differential equations."""

import html
import re
from pathlib import Path
from typing import Any
from xml.parsers import expat

import libsbml

from ecorepro.models.sbml_equations import Equations
from ecorepro.models.sbml_math import Untranslatable
from ecorepro.reading.errors import InputError, Problem
from ecorepro.reading.text_file import open_text

MAX_SBML_BYTES = 20_000_000
MAX_SBML_DEPTH = 200
"""Elements inside one another. libSBML reads them by recursion, and crashes on some thousands."""

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_CONVERTERS = ("expandFunctionDefinitions", "promoteLocalParameters")
_UNCHECKED = (
    libsbml.LIBSBML_CAT_UNITS_CONSISTENCY,
    libsbml.LIBSBML_CAT_SBO_CONSISTENCY,
    libsbml.LIBSBML_CAT_MODELING_PRACTICE,
)
_PACKAGES = {"comp": "submodels", "fbc": "flux balance", "qual": "qualitative models", "spatial": "diffusion"}


def read_sbml(path: Path) -> dict[str, Any]:
    """What a model file of the same system would hold."""
    with open_text(path, MAX_SBML_BYTES) as stream:
        text = _DECLARATION + re.sub(r"\A\s*<\?xml[^>]*\?>", "", stream.read())
    _refuse_features(path, _survey(path, text))
    document = libsbml.readSBMLFromString(text)
    for category in _UNCHECKED:
        document.setConsistencyChecks(category, False)
    _refuse_errors(path, document)
    if document.getModel() is None:
        raise InputError(path, "", "this SBML file holds no model.")
    document.checkConsistency()
    _refuse_errors(path, document)
    for converter in _CONVERTERS:
        options = libsbml.ConversionProperties()
        options.addOption(converter, True)
        if document.convert(options) != libsbml.LIBSBML_OPERATION_SUCCESS:
            raise InputError(path, "", f"libSBML's converter {converter} cannot handle this model.")
    model = document.getModel()
    try:
        return _description(model) | Equations(model).mapping()
    except Untranslatable as error:
        raise InputError(path, error.place, error.cause) from None


def _survey(path: Path, text: str) -> dict[str, int]:
    """The first line of each feature that we cannot integrate. It also keeps hostile XML away from libSBML."""
    parser, depth = expat.ParserCreate(namespace_separator=" "), 0
    features: dict[str, int] = {}

    def refuse(cause: str) -> None:
        raise InputError(path, f"line {parser.CurrentLineNumber}", cause)

    def enter(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        namespace, _, tag = name.rpartition(" ")
        if depth == 1 and tag != "sbml":
            refuse("this XML file is not SBML: its first element is not <sbml>.")
        if depth > MAX_SBML_DEPTH:
            refuse(f"elements are nested more than {MAX_SBML_DEPTH} deep.")
        if feature := _feature(namespace, tag, attributes):
            features.setdefault(feature, parser.CurrentLineNumber)

    def leave(_: str) -> None:
        nonlocal depth
        depth -= 1

    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.StartDoctypeDeclHandler = lambda *_: refuse("an SBML file has no DOCTYPE.")
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise InputError(path, f"line {error.lineno}", f"this is not XML: {expat.ErrorString(error.code)}.") from None
    return features


def _feature(namespace: str, tag: str, attributes: dict[str, str]) -> str | None:
    if tag == "csymbol" and attributes.get("definitionURL", "").strip().endswith("/delay"):
        return "delays"
    if not namespace.startswith("http://www.sbml.org/sbml/"):
        return None
    if tag == "reaction" and attributes.get("fast") in ("true", "1"):
        return "fast reactions"
    package = next((part for part in namespace.split("/") if part in _PACKAGES), None)
    if package:
        return f"{_PACKAGES[package]} (the package {package})"
    return {"event": "events", "algebraicRule": "algebraic rules"}.get(tag)


def _refuse_features(path: Path, features: dict[str, int]) -> None:
    if features:
        cause = "the model has {}. That is not supported: only ordinary differential equations are."
        raise InputError.of(Problem(str(path), f"line {line}", cause.format(name)) for name, line in features.items())


def _refuse_errors(path: Path, document: libsbml.SBMLDocument) -> None:
    problems = []
    for error in map(document.getError, range(document.getNumErrors())):
        if error.isError() or error.isFatal():
            # libSBML states the general rule first, and ends with what broke it in this file.
            detail = " ".join(error.getMessage().strip().splitlines()[-1].split())
            detail = error.getShortMessage() + "." if detail.startswith("Reference:") else detail
            problems.append(Problem(str(path), f"line {error.getLine()}", f"this is not valid SBML. {detail}"))
    if problems:
        raise InputError.of(problems)


def _description(model: libsbml.Model) -> dict[str, Any]:
    """The title, and the source and the assumptions as our own export writes them."""
    notes = model.getNotesString() if model.isSetNotes() else ""

    def paragraphs(label: str) -> list[str]:
        return [html.unescape(text) for text in re.findall(rf"<p>{label}: ([^<]*)</p>", notes)]

    return {"title": model.getName(), "source": " ".join(paragraphs("Source")), "assumed": paragraphs("Assumed")}
