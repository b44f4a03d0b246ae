"""The layout of findings.yaml: a paper's own words for its findings."""

from typing import Literal

from pydantic import Field

from ecorepro.papers.paper_file import Panel
from ecorepro.reading.strict import Strict

FINDINGS_FILE = "findings.yaml"


class Number(Strict):
    """A number that a text quotes as `{name}`. It has exactly one of `count`, `figure`, `share`, `runs` and `value`."""

    count: list[str] = []
    """How many of these claims there are. An end that the text prints again counts once."""
    verdict: str | None = None
    """For `count`: only those with this verdict, or with this verdict and cause, as in `differs, floor`."""
    figure: str | None = None
    """One of the figures that the audit recorded with `claim`. `ecorepro explain` lists them."""
    claim: str | None = None
    out_of: str | None = None
    """For a `figure` that is a count: the figure with its total. This writes `3 of the 16`, or `all 16`."""
    share: str | None = None
    """A condition: the percentage of the runs of `experiments` in which it holds."""
    runs: str | None = None
    """A condition: the number of the runs of `experiments` in which it holds."""
    value: str | None = None
    """An expression: its value in the runs of `experiments`."""
    experiments: list[str] = []
    given: str | None = None
    """Keeps the runs in which this condition holds."""
    take: Literal["range", "least", "greatest"] = "range"
    """For `value`, where the runs disagree."""
    percent: bool = False
    """For `figure` and `value`: write 0.46 as 46 %."""
    digits: int = Field(default=3, ge=1, le=12)
    """Significant digits, for `figure` and `value`."""


class Text(Strict):
    """Sentences that are shown only while the verdicts behind them stand."""

    summary: str = Field(min_length=1)
    """Two or three sentences."""
    rests_on: dict[str, str] = Field(min_length=1)
    """Claims, and the verdict that each must have: `reproduced`, `differs`, or with a cause, `differs, window`."""
    numbers: dict[str, Number] = {}


class Picture(Strict):
    """What shows a finding. It has exactly one of `claim`, `figure`, `panels` and `formulas`."""

    claim: str | None = None
    """The picture of this claim."""
    figure: str | None = None
    """A regenerated figure, such as `Fig. 7`."""
    panels: list[Panel] = Field(default=[], max_length=12)
    """A picture of its own, with panels as a figure has them."""
    formulas: dict[str, str] = Field(default={}, max_length=12)
    """Formulas in TeX, each under its label, such as "As printed" and "Should read"."""
    caption: str = ""


class FindingText(Text):
    """One finding."""

    id: str
    """The finding's id is `<paper>/<id>`."""
    title: str = Field(min_length=1)
    claims: list[str] = Field(min_length=1)
    """It gathers those of these claims that differ, unless an earlier finding has. `*` stands for any text."""
    causes: list[str] = []
    """Gathers only the claims that have one of these as their main cause."""
    limits: str = ""
    """What a reader should weigh against the finding, such as an input that we had to choose."""
    picture: Picture | None = None
    """By default, the picture of its leading claim."""


class FindingsFile(Strict):
    """Titles and summaries. Claims that it does not gather are grouped and described automatically."""

    format: Literal[1] = 1
    holds: Text | None = None
    """What does hold in the paper."""
    findings: list[FindingText] = []
