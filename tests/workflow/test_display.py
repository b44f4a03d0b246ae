import os
import pty
import subprocess

import pytest
from scenario import LAUNCH, ON_TINY

from snakemake_logger_plugin_ecorepro.progress import Progress, duration, rough_duration


def test_the_time_left_follows_the_pace_so_far():
    now = [0.0]
    progress = Progress({1: 10, 2: 30, 3: 60, 4: 0}, clock=lambda: now[0])
    progress.start(1, "first")
    assert progress.seconds_left is None and progress.count == "0/3"
    now[0] = 20
    assert progress.finish(1) == ("first", 0)
    assert progress.seconds_left == pytest.approx(180) and progress.count == "1/3"


def test_durations():
    assert [duration(seconds) for seconds in (0.2, 59.7, 61, 7300)] == ["0 s", "1 min 0 s", "1 min 1 s", "2 h 1 min"]
    assert [rough_duration(seconds) for seconds in (2, 44, 200, 9000)] == ["10 s", "40 s", "3 min", "2.5 h"]


@pytest.mark.slow
def test_a_terminal_shows_the_current_jobs_and_the_time_left_and_then_the_summary(finished):
    (finished.results / "audit" / "summary.txt").unlink()
    screen, terminal = pty.openpty()
    environment = finished.environment | {"TERM": "xterm", "COLUMNS": "100"}
    process = subprocess.Popen(
        [*LAUNCH, *ON_TINY], cwd=finished.folder, env=environment, stdout=terminal, stderr=terminal
    )
    os.close(terminal)
    shown = b""
    with os.fdopen(screen, "rb", buffering=0) as stream:
        try:
            while block := stream.read(4096):
                shown += block
        except OSError:  # how Linux ends a terminal's output
            pass
    text = shown.decode()
    assert process.wait() == 0, text
    assert "  gather_claims (" in text and "1/2 jobs in " in text and " left" in text
    assert "[1/2]" not in text and text.rstrip().endswith("Report (tiny preset): results/index.html")


@pytest.mark.slow
def test_verbose_gives_snakemakes_own_output(finished):
    printed = finished.run("--verbose", "--force", "results/field/data")
    assert "rule collect_data:" in printed and "1 of 1 steps (100%) done" in printed
