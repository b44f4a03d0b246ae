"""Variables against time."""

import numpy as np

from ecorepro.figures.orbits import tracks
from ecorepro.figures.page import Block, Key
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source
from ecorepro.figures.style import DASHES, INK, line_look
from ecorepro.papers.paper_file import Panel

_STRIP_HEIGHTS = {1: 1.15, 2: 0.95}
_LOWEST_STRIP, _SHARED_HEIGHT = 0.72, 1.6


def draw_series(block: Block, panel: Panel, source: Source) -> None:
    """Each variable has a strip of its own, in the regime's colour. Under a `ylabel` they share one."""
    runs, names = tracks(panel, source), list(dict.fromkeys(panel.axes or source.model.variables))
    label = "time $t$" if any(run.from_start for run in runs) else "time $t$ after the transient"
    times = runs[0].shown["@t"].to_numpy()
    x = Scale.around(label, [0, times[-1] + times[1]], margin=0)
    shared = bool(panel.ylabel) and len(names) > 1
    strips = [names] if shared else [[name] for name in names]
    height = _SHARED_HEIGHT if shared else _STRIP_HEIGHTS.get(len(strips), _LOWEST_STRIP)
    for strip in strips:
        label = source.words(panel.ylabel) or source.symbol(strip[0])
        y = Scale.around(label, np.concatenate([run.shown[strip] for run in runs]), panel.log)
        axes = block.axes(x, y, height, last=strip is strips[-1])
        for count, run in enumerate(runs):
            for name in strip:
                colour, dashes = line_look(source.model.state_names.index(name)) if shared else (run.colour, "-")
                if shared:
                    block.keys.append(Key(source.symbol(name), colour, "line", dashes))
                dashes = DASHES[count % len(DASHES)] if len(runs) > 1 else dashes
                axes.plot(
                    run.shown["@t"],
                    y.place(run.shown[name]),
                    color=colour,
                    linestyle=dashes,
                    linewidth=0.6 if run.is_tangled else 0.95,
                )
    for count, run in enumerate(runs):
        if len(runs) > 1:
            dashes = DASHES[count % len(DASHES)]
            block.keys.append(Key(f"from {run.start}: {run.outcome}", INK if shared else run.colour, "line", dashes))
            continue
        if shared:
            block.notes.append(f"In the long run: {run.outcome}.")
        else:
            block.keys.append(Key(f"long run: {run.outcome}", run.colour, "line"))
        if run.from_start:
            block.notes.append(f"Started at {run.start}.")
