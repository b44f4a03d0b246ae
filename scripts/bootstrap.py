"""Make .venv from the lock file when it is missing, unfinished or out of date. Uses only the standard library.

    bootstrap.py reproduce [ARGUMENT ...]    then run the workflow in it
    bootstrap.py develop                     with the tools for ./check
    bootstrap.py slurm                       with the Slurm plugin

This file must stay readable by Python 3.7, which hands over to a newer one if it finds any.
"""

from __future__ import annotations

import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / "bin" / "python"
LOCK = ROOT / "requirements.lock"
# Snakemake imports every plugin that it can see, and this one then calls Slurm. So it is seen only when wanted.
SLURM_PLUGIN = VENV / "slurm"
OLDEST = (3, 11)


def main(command: str, arguments: list[str]) -> None:
    parts = ["base"]
    if command == "develop":
        parts.append("dev")
    if command == "slurm" or wants_slurm(arguments):
        parts.append("slurm")
    if not all(map(is_installed, parts)):
        refusal = unsupported(platform.system(), platform.machine())
        if refusal:
            sys.exit(refusal)
        hand_over_if_too_old()
        with installing_alone():
            for part in parts:
                if not is_installed(part):
                    install(part)
    # Where Python may not keep bytecode, each job would compile the edited source again, which doubles its start.
    subprocess.run([str(PYTHON), "-m", "compileall", "-qq", "src"], cwd=ROOT, check=False)
    if command == "reproduce":
        if "slurm" in parts:
            os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(SLURM_PLUGIN), os.environ.get("PYTHONPATH")]))
        os.execv(PYTHON, [str(PYTHON), "-P", "-m", "ecorepro.workflow.launch", *arguments])


def unsupported(system: str, machine: str) -> str:
    """Why the pinned packages cannot work on this platform. Empty if nothing is known against it."""
    if system == "Windows" or system.startswith(("CYGWIN", "MINGW", "MSYS")):
        return "ecorepro does not run on Windows itself. Install WSL 2, and run it in the Linux there."
    if system == "Darwin" and machine == "x86_64":
        return (
            "This Python is built for Intel Macs, for which Numba publishes no wheel. "
            "On Apple silicon, name an arm64 Python with PYTHON=PATH. On an Intel Mac, use a Linux virtual machine."
        )
    if machine not in ("x86_64", "amd64", "aarch64", "arm64"):
        return f"Numba publishes no wheel for this processor ({machine}). ecorepro needs x86-64 or 64-bit ARM."
    return ""


@contextmanager
def installing_alone() -> Iterator[None]:
    """Two commands started together must not install into the same folder."""
    import fcntl  # Windows has none, and must get as far as its refusal

    with ExitStack() as stack:
        try:
            # NFS grants an exclusive lock only on a file that is open for writing. Nothing is written.
            fcntl.flock(stack.enter_context(LOCK.open("a")), fcntl.LOCK_EX)
        except OSError:
            say("This file system has no locks: start no other command until the install has ended.")
        yield


def wants_slurm(arguments: list[str]) -> bool:
    """Whether the arguments, or a profile that they or the environment name, choose the Slurm executor."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    values = {index: words[index + 1] for index in range(len(words) - 1)}
    if any(words[index] in ("--executor", "-e") and value == "slurm" for index, value in values.items()):
        return True
    profiles = [value for index, value in values.items() if words[index] in ("--profile", "--workflow-profile")]
    settings = os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config")  # noqa: PTH111
    for profile in filter(None, [*profiles, os.environ.get("SNAKEMAKE_PROFILE")]):
        for base in (Path(), ROOT, Path(settings, "snakemake"), Path("/etc/xdg/snakemake")):
            for path in [base / profile, *(base / profile).glob("*.yaml")]:
                if path.is_file() and re.search(rb"^executor:\s*['\"]?slurm\b", path.read_bytes(), re.MULTILINE):
                    return True
    return False


def is_installed(part: str) -> bool:
    return PYTHON.exists() and stamp(part).exists() and stamp(part).read_text() == wanted()


def stamp(part: str) -> Path:
    """Written last, so that an install that was cut short does not count."""
    return VENV / f"installed-{part}"


def wanted() -> str:
    """The environment holds absolute paths, so a moved checkout needs a new one."""
    project = (ROOT / "pyproject.toml").read_bytes().partition(b"\n[tool.")[0]
    return hashlib.sha256(LOCK.read_bytes() + project + os.fsencode(ROOT)).hexdigest()


def hand_over_if_too_old() -> None:
    if sys.version_info >= OLDEST:
        return
    for minor in range(OLDEST[1], 20):
        newer = shutil.which(f"python3.{minor}")
        if newer and subprocess.run([newer, "-V"], capture_output=True, check=False).returncode == 0:
            os.execv(newer, [newer, *sys.argv])
    sys.exit(f"Python 3.11 or newer is needed, and this is {sys.version.split()[0]}. Name one with PYTHON=PATH.")


def install(part: str) -> None:
    pip = [str(PYTHON), "-m", "pip", "install", "-qq", "--disable-pip-version-check", "--constraint", LOCK.name]
    if part == "base":
        say("Installing the pinned packages into .venv. This takes a minute or two, once.")
        for old in VENV.glob("installed-*"):
            old.unlink()
        run([sys.executable, "-m", "venv", "--clear", str(VENV)])
        run([*pip, "--editable", "."])
    elif part == "dev":
        say("Installing the development tools into .venv.")
        # A pip that is killed can leave half a package which the next one takes for whole: start afresh then.
        stamp("base").unlink()
        run([*pip, "--editable", ".[dev]"])
        stamp("base").write_text(wanted())
    else:
        say("Installing Snakemake's Slurm plugin into .venv/slurm.")
        shutil.rmtree(SLURM_PLUGIN, ignore_errors=True)
        names = re.findall(r"^snakemake-executor-plugin-slurm[\w-]*", LOCK.read_text(), re.MULTILINE)
        run([*pip, "--no-deps", "--target", str(SLURM_PLUGIN), *names])
    stamp(part).write_text(wanted())


def run(command: list[str]) -> None:
    # Standard output is kept for what was asked for, such as the graph that --dag prints.
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=False).returncode != 0:
        sys.exit("The install failed for the reason above. Mend that, and run the same command again.")


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        main(sys.argv[1], sys.argv[2:])
    except KeyboardInterrupt:
        sys.exit("Interrupted. The same command starts the install again.")
    except OSError as error:
        sys.exit(f"Cannot install into {VENV}: {error.strerror}.")
