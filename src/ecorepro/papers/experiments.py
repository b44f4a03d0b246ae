"""The six kinds of experiment that a paper's folder can ask for."""

from typing import Annotated, Literal

from pydantic import Field

from ecorepro.models.values import ByName, Constant, Name, Values
from ecorepro.reading.strict import Strict


class Axis(Strict):
    """Either `values`, or `low` and `high` with a number of points that the preset sets."""

    values: list[Constant] | None = None
    """A fixed grid, the same in every preset, as a printed table needs."""
    low: Constant | None = None
    high: Constant | None = None
    log: bool = False
    """Space the points evenly in the logarithm."""

    @property
    def limits(self) -> tuple[float, float]:
        return (min(self.values), max(self.values)) if self.values else (self.low or 0.0, self.high or 0.0)


class Variant(Strict):
    """The same experiment with some inputs changed."""

    note: str
    set: Values = {}
    vary: ByName[Axis] = {}
    """Replaces the experiment's axis of the same name."""


class BaseExperiment(Strict):
    """What every kind of experiment has."""

    model: str
    """A file in models/, without `.yaml`."""
    set: Values = {}
    """Parameters and starting values that differ from the model's."""
    assumed: list[str] = []
    """Each input that the paper omits and we supply. Its claims get the basis `assumed`."""
    alternatives: list[Variant] = []
    """Other choices for the assumed inputs. A verdict that does not survive them is `undecided`."""
    readings: list[Variant] = []
    """Other readings of the printed inputs, for the misprint test."""


class Orbit(BaseExperiment):
    """One parameter point, from one or more starts: a row a start, and the time series."""

    kind: Literal["orbit"]
    starts: list[Values] = []
    """Printed starts, each laid over `set`. Without any, there is the one start."""
    ensemble: int = Field(0, ge=0, le=1024)
    """Further seeded starts, within a factor of ten of the first. A zero stays zero."""
    duration: Constant | None = Field(None, gt=0)
    """Length of the series kept for figures. By default it follows the oscillation."""
    section: str | Values | None = None
    """Where a `section` panel cuts the orbit: `z` at the peaks of z, `{z: 9}` where z rises through 9, or `season`."""


class Scan(BaseExperiment):
    """A grid over one or two parameters: a row a cell."""

    kind: Literal["scan"]
    vary: ByName[Axis] = Field(min_length=1, max_length=2)


class Bifurcation(BaseExperiment):
    """A fine sweep of one parameter, each value from the same start, with the maxima of a variable."""

    kind: Literal["bifurcation"]
    vary: ByName[Axis] = Field(min_length=1, max_length=1)
    maxima: Name
    """The variable whose successive maxima are kept."""


class Range(BaseExperiment):
    """For each parameter in turn, the interval around its base value in which a condition holds."""

    kind: Literal["range"]
    vary: ByName[Axis] = Field(min_length=1)
    """Where to search. An interval that reaches `low` or `high` is open there."""
    holds: str
    """The condition. It holds at a value if it does from any of the starts."""
    ensemble: int = Field(5, ge=0, le=64)
    """Further seeded starts, as for an orbit."""


class Threshold(BaseExperiment):
    """The bifurcations along one parameter, found by continuation: a row a special point."""

    kind: Literal["threshold"]
    vary: ByName[Axis] = Field(min_length=1, max_length=1)
    """Where to search."""


class Basin(BaseExperiment):
    """A grid over two starting values: which attractor each one reaches."""

    kind: Literal["basin"]
    vary: ByName[Axis] = Field(min_length=2, max_length=2)


Experiment = Annotated[Orbit | Scan | Bifurcation | Range | Threshold | Basin, Field(discriminator="kind")]
