"""This checkout beside an earlier one, on what users wait for. Both are used only through the public interface."""

import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from commands import measure
from table_lines import header, row

Figures = dict[str, float]

_ROUNDS = 3
_FIRST_USE = "import sys, ecorepro; ecorepro.classify(ecorepro.load_model(sys.argv[1]))"
_PLANE = """
import time, numpy, ecorepro
model = ecorepro.load_model("rai/holling")
ecorepro.classify(model)
a1, K = numpy.meshgrid(numpy.linspace(0.5, 2, 64), numpy.linspace(10, 40, 64))
began = time.process_time()
ecorepro.classify(model, {"a1": a1.ravel(), "K": K.ravel()}, threads=1)
print(1000 * (time.process_time() - began) / a1.size)
"""


def compare_first_use(earlier: Path | None) -> Iterator[str]:
    yield from _side_by_side(_first_use, earlier, _ROUNDS)


def compare_example_plane(earlier: Path | None) -> Iterator[str]:
    yield from _side_by_side(_example_plane, earlier, _ROUNDS)


def compare_preset(preset: str, earlier: Path | None) -> Iterator[str]:
    yield from _side_by_side(lambda python: _reproduce(python, preset), earlier, rounds=1)


def _first_use(python: str) -> Figures:
    models = {"first use of a model, empty cache, s": "upadhyay/chain", "first use of a further one, s": "rai/holling"}
    with tempfile.TemporaryDirectory() as cache:
        return {
            name: measure([python, "-c", _FIRST_USE, model], ECOREPRO_CACHE=cache).seconds
            for name, model in models.items()
        }


def _example_plane(python: str) -> Figures:
    return {"the README's plane, 64 × 64, ms a point": float(subprocess.check_output([python, "-c", _PLANE]))}


def _reproduce(python: str, preset: str) -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        settings = [f"preset={preset}", f"results={Path(folder, 'results')}"]
        command = [python, "-m", "ecorepro", "reproduce", "--config", *settings]
        cold, again = (measure(command, ECOREPRO_CACHE=str(Path(folder, "kernels"))) for _ in range(2))
    return {
        f"{preset} preset, cold kernel cache, CPU s": cold.cpu_seconds,
        "on the clock, s": cold.seconds,
        "largest job, MB": cold.megabytes,
        "again with nothing to do, s": again.seconds,
    }


def _side_by_side(work: Callable[[str], Figures], earlier: Path | None, rounds: int) -> Iterator[str]:
    """The two take turns, so that a slow spell of the machine falls on both, and the best round counts."""
    pythons = [sys.executable, *([str(earlier / ".venv" / "bin" / "python")] if earlier else [])]
    results = list(zip(*([work(python) for python in pythons] for _ in range(rounds)), strict=True))
    yield header("", "this checkout", *(["earlier", "ratio"] if earlier else []))
    for name in results[0][0]:
        now, *before = (min(figures[name] for figures in own) for own in results)
        yield row(name, f"{now:.3g}", *(text for then in before for text in (f"{then:.3g}", f"{now / then:.2f}")))
