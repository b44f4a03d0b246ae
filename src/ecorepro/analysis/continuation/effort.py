"""Keep count of the work done. Chaos holds endless branches, so every search needs a limit."""

from collections.abc import Callable
from dataclasses import dataclass

from ecorepro.analysis.continuation.cycles import Shooting
from ecorepro.analysis.continuation.walk import Step

_LIMIT = 80_000
"""About a minute."""
_OVERDRAFT = 1.5


@dataclass
class Effort:
    """Work is counted in steps, a cycle's once for each segment, so that results do not depend on the machine."""

    limit: int = _LIMIT
    progress: Callable[[int], None] = lambda steps: None
    spent: int = 0

    def spend(self, step: Step, times: int = 1) -> None:
        solution = step.first.system.solution
        self.spent += times * (solution.segments if isinstance(solution, Shooting) else 1)
        self.progress(1)

    @property
    def is_spent(self) -> bool:
        """Nothing new should be begun."""
        return self.spent >= self.limit

    @property
    def is_overdrawn(self) -> bool:
        """What was begun should be given up too."""
        return self.spent >= _OVERDRAFT * self.limit
