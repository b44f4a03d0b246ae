"""One job of the workflow: as it is planned, and as its step sees it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.papers.simulation import Simulation
from ecorepro.store import atomic_path


@dataclass(frozen=True)
class Task:
    """`step` is the rule's name; `paper` and `part` are its wildcards, empty where it has none."""

    step: str
    paper: str
    part: str
    fingerprint: str
    """Changes whenever the code, the libraries, the settings or a task upstream do."""
    receipt: Path
    seconds: float
    """Estimated, on one core."""
    megabytes: float
    simulations: tuple[Simulation, ...] = ()
    units: range = range(0)
    """For a chunk."""
    needs: tuple["Task", ...] = field(default=(), repr=False)


@dataclass(frozen=True)
class Job:
    """A task with its files. `inputs` and `outputs` go by the names that the rule gives them."""

    task: Task
    papers: list[Paper]
    preset_name: str
    preset: Preset
    results: Path
    threads: int
    inputs: dict[str, list[Path]]
    outputs: dict[str, list[Path]]

    @property
    def paper(self) -> Paper:
        (paper,) = self.papers
        return paper

    @property
    def settings(self) -> dict[str, object]:
        """What a parquet file records of the job that wrote it."""
        return {"preset": self.preset_name, **self.preset.model_dump(), "fingerprint": self.task.fingerprint}

    def input(self, name: str) -> Path:
        (path,) = self.inputs[name]
        return path

    def output(self, name: str) -> Path:
        (path,) = self.outputs[name]
        return path

    @contextmanager
    def folder(self, name: str) -> Iterator[Path]:
        """An empty folder that becomes the output of this name if the block succeeds."""
        with atomic_path(self.output(name)) as partial:
            partial.mkdir()
            yield partial
