"""Regenerate the tables and figures of papers on population dynamics, and audit their claims."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ecorepro.garbage import collection_paused

if TYPE_CHECKING:
    from ecorepro.api import classify, integrate
    from ecorepro.following import follow
    from ecorepro.models.model import load_model
    from ecorepro.models.numerics import Numerics
    from ecorepro.reading.errors import InputError

__all__ = ["InputError", "Numerics", "classify", "follow", "integrate", "load_model"]

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "InputError": "reading.errors",
    "Numerics": "models.numerics",
    "classify": "api",
    "follow": "following",
    "integrate": "api",
    "load_model": "models.model",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'ecorepro' has no attribute {name!r}")
    with collection_paused():
        return getattr(import_module(f"ecorepro.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted([*globals(), *__all__])
