"""Time whole commands, as a user waits for them."""

import os
import subprocess
import sys
from collections.abc import Iterator
from typing import NamedTuple

from problems import PROBLEMS
from table_lines import header, row

ECOREPRO = [sys.executable, "-m", "ecorepro"]

# A child's peak memory starts at its parent's, so a small process stands between the benchmark and the command.
_WATCH = """
import resource, subprocess, sys, time
began = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - began, used.ru_utime + used.ru_stime, used.ru_maxrss)
sys.exit(status)
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """Of the largest process."""


def measure(command: list[str], **environment: str) -> Cost:
    watched = [sys.executable, "-c", _WATCH, *command]
    done = subprocess.run(watched, env=os.environ | environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stderr[-3000:]}")
    taken, used, peak = map(float, done.stdout.split())
    return Cost(taken, used, peak / (2**20 if sys.platform == "darwin" else 2**10))


def time_commands() -> Iterator[str]:
    yield header("command", "seconds")
    commands = {"`ecorepro --help`": ["--help"]}
    commands |= {f"`ecorepro classify`, {problem.name}, warm": ["classify", problem.source] for problem in PROBLEMS}
    for name, arguments in commands.items():
        yield row(name, f"{min(measure([*ECOREPRO, *arguments]).seconds for _ in range(4)):.2f}")
