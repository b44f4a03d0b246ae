"""What a step is given: the options of its rule's command."""

import json
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ecorepro.reading.errors import InputError
from ecorepro.store import atomic_path
from ecorepro.workflow.digests import fingerprint, paper_sources
from ecorepro.workflow.receipts import results_holding

if TYPE_CHECKING:
    from ecorepro.papers.paper import Paper
    from ecorepro.papers.preset import Preset
    from ecorepro.papers.simulation import Simulation


class Job:
    """Each option is `--name` and any number of values. The outputs end with the job's receipt.

    The papers and the preset are read on first use, since importing their readers is most of a short job's time.
    """

    def __init__(self, arguments: Sequence[str]) -> None:
        self.options: dict[str, list[str]] = {}
        for word in arguments:
            if word.startswith("--"):
                values = self.options.setdefault(word.removeprefix("--"), [])
            else:
                values.append(word)
        *self.outputs, self.receipt = self.paths("output")
        self.results = results_holding(self.receipt)
        self._presets = json.loads(self.options.get("preset", ["{}"])[0])
        self.preset_name: str = next(iter(self._presets), "")

    def paths(self, option: str) -> list[Path]:
        return [Path(value) for value in self.options.get(option, ())]

    def input(self, option: str) -> Path:
        (path,) = self.paths(option)
        return path

    @property
    def output(self) -> Path:
        return self.outputs[0]

    @contextmanager
    def folder(self) -> Iterator[Path]:
        """An empty folder that becomes the output if the block succeeds."""
        with atomic_path(self.output) as partial:
            partial.mkdir()
            yield partial

    @cached_property
    def papers(self) -> list["Paper"]:
        folders = [path.parent for path in self.paths("papers")]
        return [_paper_as_it_is(folder, *paper_sources(folder).values()) for folder in folders]

    @property
    def paper(self) -> "Paper":
        (paper,) = self.papers
        return paper

    @cached_property
    def preset(self) -> "Preset":
        from ecorepro.papers.preset import Preset

        return Preset.model_validate(self._presets[self.preset_name])

    @property
    def simulations(self) -> Iterator["Simulation"]:
        """Those that `--simulations` names, each as `name=key`. The log says how long each took."""
        from ecorepro.papers.simulation import simulations

        known = {f"{name}={found.key}": found for name, found in simulations(self.paper, self.preset).items()}
        for entry in self.options["simulations"]:
            name = entry.rpartition("=")[0]
            if entry not in known:
                raise InputError(self.paper.folder, "", f"the experiment '{name}' was edited during the run.")
            started = time.monotonic()
            yield known[entry]
            print(f"{name}: {time.monotonic() - started:.2f} s", flush=True)

    @cached_property
    def threads(self) -> int:
        """As many as the rule asks for, but no more than the CPUs that were granted."""
        from ecorepro.engine.threads import granted_cpus

        return min(int(self.options["threads"][0]), granted_cpus())

    @property
    def fingerprint(self) -> str:
        """Of the rule's recorded params. A simulation's key stands for the part of the preset that it uses."""
        made_from = self.options.get("simulations") or self.options.get("preset", [])
        return fingerprint([*made_from, *self.options["digests"]])

    @property
    def code(self) -> str:
        """For a simulation, one digest of the numerics' source and the libraries' versions."""
        return fingerprint(self.options["digests"])

    @property
    def settings(self) -> dict[str, object]:
        """What a parquet file records of the job that wrote it."""
        return {"preset": self.preset_name, **self.preset.model_dump(), "fingerprint": self.fingerprint}


@cache
def _paper_as_it_is(folder: Path, *digests: str) -> "Paper":
    """The fork server reads a paper for all of its jobs, and again only if the digests of its files change."""
    from ecorepro.papers.paper import load_paper

    return load_paper(folder)
