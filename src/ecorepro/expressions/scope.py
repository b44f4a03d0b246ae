"""The names that a model declares. Printed mathematics cannot be read without them: `f(1 + x)` may be a product."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ecorepro.reading.errors import quoted, suggest

_OTHER_WORDS_FOR_TIME = ("time", "Time")


@dataclass(frozen=True)
class Scope:
    constants: frozenset[str]
    varying: frozenset[str]
    """The variables and the definitions without arguments, which may be written `x(t)`."""
    functions: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The names of each defined function's arguments."""
    time: str | None = "t"
    """The name of time. None if the model uses that name for something else."""
    clocks: frozenset[str] = frozenset()
    """The variables with rate 1."""

    @property
    def times(self) -> set[str]:
        """What may stand for time in `x(t)`."""
        return {*self.clocks, self.time} if self.time else set(self.clocks)

    def declares(self, name: str) -> bool:
        return name in self.constants or name in self.varying or name in self.functions

    def knows(self, name: str) -> bool:
        return self.declares(name) or name in (self.time, "pi")

    def why_undefined(self, name: str) -> str:
        """The message for a name that is not known."""
        cause = f"undefined symbol {quoted(name)}: not a variable or a parameter."
        declared = [*self.constants, *self.varying, *self.functions]
        if respelled := [other for other in declared if other.replace("_", "") == name.replace("_", "")]:
            return f"{cause} Did you mean {quoted(min(respelled))}?"
        if product := self.as_product(name):
            return (
                f"{cause} It has two readings: {product}, or one name. "
                f"Write {product}, or give {quoted(name)} a value under parameters."
            )
        if name == "e":
            return f"{cause} For the exponential write e^(...) or exp(...)."
        if name in _OTHER_WORDS_FOR_TIME and self.time:
            return f"{cause} Time is written {self.time}."
        return cause + suggest(name, declared)

    def as_product(self, name: str) -> str:
        """The name as known names side by side, such as `r*x` for `rx`, or `x^2` for `x2`. Empty if it is none."""
        readings = {0: ""}
        for end in range(1, min(len(name), 40) + 1):
            for start, before in list(readings.items()):
                piece = name[start:end]
                if self.knows(piece):
                    readings.setdefault(end, f"{before}*{piece}" if before else piece)
                elif piece in ("2", "3") and before and "^" not in before[-2:]:
                    readings.setdefault(end, f"{before}^{piece}")
        return readings.get(len(name), "")
