"""A model's compiled functions, from the cache or made afresh. A warm load imports neither Numba nor SymPy."""

import ctypes
import json
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ecorepro.engine.cache import cached, write_whole
from ecorepro.engine.layout import ADAPTIVE, details_of
from ecorepro.engine.native import Library
from ecorepro.garbage import collection_paused
from ecorepro.models.model import Model

_loading = threading.RLock()
_kernels: dict[str, "Kernel"] = {}
_drivers: list["Driver"] = []


@dataclass(frozen=True, eq=False)
class Kernel:
    powers: NDArray[np.int64]
    """For each variable, the p of x' = x^p · q; 0 where it is no population."""
    blocks: NDArray[np.bool_]
    """[variable, member]: the least set that holds the variable and vanishes together; empty if there is none."""
    ratios: NDArray[np.bool_]
    """[ratio, member]: sets of variables that the rates divide by, so that they have no one limit as a set vanishes."""
    totals: NDArray[np.bool_]
    """Running totals, which feed nothing back."""
    constant_count: int
    source: str
    """The generated Python."""
    model: Model
    """For its equations and names only: all models that differ in nothing but their values share a kernel."""

    _libraries: dict[tuple[str, str], Library] = field(default_factory=dict)

    def library(self, method: str, detail: str) -> Library:
        """`prepare`, the function of that detail and that method's stepper for it, compiled when first needed."""
        with _loading:
            if (method, detail) not in self._libraries:
                content = json.dumps([self.source, self.timed])
                code, _ = cached(f"{method}-{detail}", content, lambda stem: _compiled(self, method, detail))
                self._libraries[method, detail] = Library(code)
            return self._libraries[method, detail]

    @property
    def details(self) -> tuple[str, ...]:
        return details_of(len(self.powers), self.timed)

    @property
    def timed(self) -> bool:
        """Whether the rates depend on time."""
        return self.model.clock is not None

    @cached_property
    def vanishing(self) -> NDArray[np.bool_]:
        """The variables that can die out: populations, and the members of larger blocks."""
        return self.blocks.diagonal().copy()

    @cached_property
    def members(self) -> NDArray[np.bool_]:
        """The variables that can die out, but are not populations."""
        return np.asarray(self.vanishing & (self.powers == 0))

    @cached_property
    def has_members(self) -> bool:
        return bool(self.members.any())

    @cached_property
    def sets(self) -> NDArray[np.int64]:
        """The blocks and then the ratios, with a bit a variable."""
        return np.asarray(np.vstack([self.blocks, self.ratios]) @ (1 << np.arange(len(self.powers))), np.int64)


@dataclass(frozen=True)
class Driver:
    """Each function takes the address of a PLAN, and runs without the GIL."""

    functions: dict[str, Callable[[int], None]]
    library: Library


def load_kernel(model: Model) -> Kernel:
    equations = [(name, model.equations[name].canonical) for name in model.variables]
    content = json.dumps([equations, list(model.parameters), model.clock])
    with _loading:
        if content not in _kernels:
            with collection_paused(), ThreadPoolExecutor(1) as background:
                driver = background.submit(_driver_code)
                facts = json.loads(cached("model", content, lambda stem: _generated(model, stem))[0])
                kernel = Kernel(
                    powers=np.array(facts["powers"]),
                    blocks=np.array(facts["blocks"]),
                    ratios=np.array(facts["ratios"], bool).reshape(-1, len(model.variables)),
                    totals=np.array(facts["totals"]),
                    constant_count=facts["constant_count"],
                    source=facts["source"],
                    model=model,
                )
                # With an empty cache the driver takes seconds, in which all the steppers can be made.
                for detail in kernel.details:
                    if not driver.done():
                        kernel.library(ADAPTIVE, detail)
            _kernels[content] = kernel
        return _kernels[content]


def load_driver() -> Driver:
    with _loading:
        if not _drivers:
            library = Library(_driver_code())
            prototype = ctypes.CFUNCTYPE(None, ctypes.c_int64)
            functions = {name: prototype(library.address(name)) for name in ("advance", "evaluate", "recur")}
            _drivers.append(Driver(dict(functions), library))
        return _drivers[0]


def compile_ahead(model: Model) -> None:
    """Load the driver and the model's adaptive steppers now, and not when each is first needed."""
    kernel = load_kernel(model)
    load_driver()
    for detail in kernel.details:
        kernel.library(ADAPTIVE, detail)


def _generated(model: Model, stem: Path) -> bytes:
    from ecorepro.engine.generate import generate

    generated = generate(model)
    write_whole(stem.with_suffix(".py"), generated.source.encode())  # for people to read
    return json.dumps(generated.facts | {"source": generated.source}).encode()


def _compiled(kernel: Kernel, method: str, detail: str) -> bytes:
    from ecorepro.engine.compiler import model_module, object_code

    with collection_paused():
        return object_code(model_module(kernel.source, method, detail, len(kernel.powers), kernel.timed))


@cache
def _driver_code() -> bytes:
    def build(stem: Path) -> bytes:
        from ecorepro.engine.compiler import driver_code

        return driver_code()

    return cached("driver", "", build)[0]
