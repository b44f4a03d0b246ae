"""The layout of paper.yaml."""

from typing import Literal

from pydantic import Field

from ecorepro.models.values import ByName, Name, Values
from ecorepro.papers.experiments import Axis, Experiment
from ecorepro.reading.strict import Strict
from ecorepro.reading.yaml_file import Format

Reading = Literal["as-printed", "realigned", "illegible"]
Bifurcations = Literal["hopf", "fold", "invasion", "period-doubling", "cycle-fold", "torus"]
Quantifier = Literal["all", "some", "none", "most", "few"]


class Method(Strict):
    """The paper's own fixed-step RK4, for the solver test."""

    step: float = Field(default=0.01, gt=0)
    assumed: bool = True
    """False where the paper states the step."""


class LabelRule(Strict):
    """One label of a printed table."""

    label: str
    when: str
    """A condition on the window fields: how the plot looks."""
    means: str | None = None
    """A condition on the long-run fields: what the label says of the system."""


class Fitted(Strict):
    """A threshold that we fitted to the paper's results. A verdict that turns between `low` and `high` is undecided."""

    value: float
    low: float
    high: float
    means: str
    """What it is, in words, and how it was fitted."""


class Labels(Strict):
    """How the authors would have read a label off a plot. The first rule that matches wins."""

    window: tuple[float, float]
    rules: list[LabelRule] = Field(min_length=1)
    note: str = ""
    """Where the rule comes from, and what in it was fitted or assumed."""
    fitted: ByName[Fitted] = {}
    """Named thresholds, which the rules and the claims can use."""


class Claim(Strict):
    """A statement of the text or a caption, as a condition on the rows of experiments."""

    id: str
    """Stable and readable. The claim's id is `<paper>/<id>`."""
    item: str
    """The table or figure that it belongs to, or else its section."""
    place: str
    """Where a reader finds it."""
    says: str
    """The statement, in our words, with its numbers as printed."""
    experiments: list[str] = []
    """Their rows are pooled."""
    holds: str | None = None
    """A condition on the result fields and the parameters."""
    rows: Quantifier = "all"
    """In how many rows it must hold. `most` is over half, `few` is under half."""
    within: ByName[str] = {}
    """Keeps the rows strictly inside a printed range, such as `w11: 0.055-0.1`."""
    given: str | None = None
    """Keeps the rows where this condition holds."""
    versus: str | None = None
    """An orbit or basin experiment whose first row's fields `holds` can use as `other_<field>`."""
    assumed: list[str] = []
    """What we supplied to make the statement testable, such as a threshold for "small"."""
    alternatives: list[str] = []
    """Other forms of `holds` for those assumptions. The verdict must survive them."""
    so: str | None = None
    """What follows if it differs, as a clause that ends our sentence, such as `there is nothing to switch between`."""
    untestable: str | None = None
    """The input that is missing. Such a claim has no experiments."""
    damage: str | None = None
    """How our copy is damaged at this place."""
    settled: str | None = None
    """Where the paper's own text shows that a misprint here is the paper's, and no error of our copy."""
    headline: bool = False
    """One of the paper's main results: if it differs, it is listed first and confirmed with SciPy."""


class Column(Strict):
    """A column of a table of facts."""

    heading: str
    value: str
    """A condition (shown as yes or no), an expression, `regime`, or `extinct`."""
    suffix: str = ""
    """Read the experiment whose name is the row's followed by this."""


class Table(Strict):
    """A printed table, or one that gathers what the text says."""

    item: str
    caption: str
    show: Literal["cells", "ranges", "settings", "facts"]
    published: str | None = None
    """For `cells` and `ranges`: a file in published/."""
    experiments: dict[str, str] = {}
    """The experiment behind each printed group (`cells`), column (`ranges`, `settings`) or row (`facts`)."""
    labels: list[str] = []
    """For `cells`: the labels that this table lists. By default, all."""
    columns: list[Column] = []
    """For `facts`."""
    search_stopped: str | None = None
    """For `ranges`: where the paper says that its ends are only where the search stopped."""


class Panel(Strict):
    """One panel of a figure."""

    show: Literal["phase", "series", "section", "map", "bifurcation", "fields", "basin", "curves"]
    """`phase`, `series` and `section` draw an orbit; `map` a scan; `bifurcation` and `fields` a bifurcation."""
    experiment: str | None = None
    title: str = ""
    axes: list[Name] = []
    """Variables: two or three for `phase`, two for `section` or one for its return map. For `fields`, fields."""
    starts: list[int] = [1]
    """Which of an orbit's starts to draw, counted from 1."""
    part: Literal["start", "attractor"] = "attractor"
    """The orbit from t = 0, or after its transient."""
    colour: Literal["regime", "survivors"] = "regime"
    """For `map`."""
    hopf: bool = False
    """For `map`: draw the Hopf curves, and with them the fold, invasion and period-doubling curves."""
    follow: list[Bifurcations] = []
    """For `map`: draw the curves of these bifurcations only."""
    isoclines: bool = False
    """For `phase` of a two-variable model."""
    log: bool = False
    """A logarithmic vertical axis."""
    curves: dict[str, str] = {}
    """For `curves`: a legend entry and its expression."""
    over: ByName[Axis] = {}
    """For `curves`: the horizontal axis."""
    set: Values = {}
    """For `curves`: the other names in the expressions."""
    ylabel: str = ""

    @property
    def followed(self) -> tuple[str, ...]:
        return tuple(self.follow) or (("hopf", "fold", "invasion", "period-doubling") if self.hopf else ())


class Figure(Strict):
    """A printed figure, or one that shows what the text says."""

    item: str
    caption: str
    assumed: list[str] = []
    """Printed on the figure, after what its experiments assume."""
    panels: list[Panel] = Field(min_length=1, max_length=12)


class PaperFile(Strict):
    """A paper: what to simulate, what it claims, and what to regenerate."""

    format: Format = 2
    short: str
    """Authors and year."""
    title: str
    citation: str
    notes: list[str] = []
    """What a reader must know of our copy and of the transcription."""
    species: ByName[str] = {}
    """What each variable is, in words, for the audit's sentences, such as `y1: prey 1` or `z: the top predator`."""
    illustration: str | None = None
    """Why the paper cannot be scored, such as values that are all ours. Its claims are left out of every total."""
    method: Method = Method()
    labels: Labels | None = None
    experiments: dict[str, Experiment] = {}
    claims: list[Claim] = []
    tables: list[Table] = []
    figures: list[Figure] = []
