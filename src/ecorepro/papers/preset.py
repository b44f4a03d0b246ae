"""The sizes and horizons that a preset in config.yaml sets."""

from pydantic import Field

from ecorepro.models.numerics import Numerics
from ecorepro.reading.strict import Strict


class Preset(Strict):
    """A printed table keeps its own grid in every preset."""

    plane: int = Field(ge=4, le=8192)
    """Points along each side of a two-parameter scan."""
    line: int = Field(ge=8, le=1_000_000)
    """Points of a bifurcation diagram or a one-parameter scan."""
    basin: int = Field(ge=20, le=8192)
    """Starts along each side of a basin picture."""
    search: int = Field(ge=4, le=1024)
    """Values tried on each side of the base value before a range's end is refined."""
    follow: int = Field(default=2500, ge=1, le=10_000_000)
    """Work spent on the branches or curves of one picture, in steps times a cycle's segments. 2,500 take a second."""
    evidence: int = Field(ge=1, le=1024)
    """Rows of a differing claim on which each cause is tested."""
    recheck: float = Field(ge=0, le=1)
    """Share of the reproduced claims that is recomputed. Every differing claim is."""
    grid: Numerics
    """For planes and basins."""
    sweep: Numerics
    """For bifurcation diagrams, ranges and the cells of printed tables."""
    point: Numerics
    """For orbits."""
