"""How runs of one kind are followed and tested."""

from collections.abc import Callable
from dataclasses import dataclass

from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Passed
from ecorepro.engine.runs import Floats, Indices, Runs, Window

Test = Callable[[Evidence, Indices], Passed]
"""Takes the rows that are still open, and gives those that it decides. It leaves their runs on the attractor."""


@dataclass(frozen=True)
class Procedure:
    watch: Callable[[Runs, Floats, int], Window]
    """Advances the runs through a window of at most some duration and about some number of steps."""
    tests: tuple[Test, ...]
    """In the order in which they are tried, after those for runs that have stopped."""
