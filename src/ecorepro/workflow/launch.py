"""Start Snakemake on the project's workflow, for `./reproduce` and `ecorepro reproduce`."""

import argparse
import io
import os
import re
import shlex
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr
from pathlib import Path

from ecorepro.garbage import collect_rarely
from ecorepro.reading.errors import InputError
from ecorepro.reading.locations import project_root

USAGE = """\
Recompute the papers' tables, figures and claims, and write the report to results/index.html.

usage: reproduce [PAPER ...] [--config KEY=VALUE ...] [other arguments of snakemake]

  PAPER                              only this paper (a folder's name); by default, all
  --config preset=NAME               quick, standard (default) or full
  --config results=DIR               write there instead of ./results
  --config papers=DIR                a paper's folder, or a folder of them, instead of the bundled ones
  --cores N                          by default, all that are granted
  --dry-run                          list the jobs that would run, and why
  --verbose                          Snakemake's own output instead of the progress display
  --profile workflow/profiles/slurm  submit the jobs to Slurm

`snakemake --help` lists the other arguments."""

# Outputs are written atomically and vouched for by receipts, and the Snakefile takes a lock that dies with its run.
_DEFAULTS = ("--nolock", "--ignore-incomplete", "--show-failed-logs")
_PROFILE_OPTIONS = ("--profile", "--workflow-profile")


def main(arguments: Sequence[str]) -> int:
    """Returns the exit status. Discrepancies are findings, and leave it 0."""
    if "--help" in arguments or "-h" in arguments:
        print(USAGE)
        return 0
    # Importing Snakemake and reading the source make many lasting objects, which need no frequent search for cycles.
    collect_rarely()
    from snakemake.cli import args_to_api
    from snakemake.exceptions import print_exception

    try:
        own = ["--snakefile", str(project_root() / "Snakefile"), "--scheduler", "greedy", *_DEFAULTS]
        parser, options = _parsed([*own, *_with_one_config(_with_bundled_profiles(arguments))])
        _adapt(options)
        _choose_executor(options, arguments)
        _choose_output(options, arguments)
        return 0 if args_to_api(options, parser) else 1
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except SystemExit as leaving:
        return leaving.code if isinstance(leaving.code, int) else 1
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        print_exception(error)
        return 1


def _parsed(arguments: list[str]) -> tuple[argparse.ArgumentParser, argparse.Namespace]:
    """Snakemake's own parsing, without the screens of usage that it prints before an error."""
    from snakemake.cli import parse_args

    try:
        with redirect_stderr(io.StringIO()) as printed:
            parser, options = parse_args(arguments)
    except SystemExit as leaving:
        if not leaving.code:
            raise
        cause = printed.getvalue().strip().rpartition("\n")[2].rpartition(": error: ")[2].rstrip(".")
        advice = 'Install the plugin: pip install ".[slurm]" in a clone.' if "'slurm'" in cause else "See --help."
        raise InputError("", "", f"{cause}. {advice}") from None
    sys.stderr.write(printed.getvalue())
    return parser, options


def _with_bundled_profiles(arguments: Sequence[str]) -> list[str]:
    """Lets `--profile workflow/profiles/slurm` work from any folder, and from an installed package."""
    words = [
        part for word in arguments for part in (word.split("=", 1) if word.startswith(_PROFILE_OPTIONS) else [word])
    ]
    for index, word in enumerate(words[1:], 1):
        if words[index - 1] in _PROFILE_OPTIONS and not Path(word).exists() and (project_root() / word).exists():
            words[index] = str(project_root() / word)
    return words


def _with_one_config(arguments: Sequence[str]) -> list[str]:
    """Snakemake heeds only the last `--config`, and takes a paper's name after one for a setting."""
    before: list[str] = []
    after: list[str] = []
    entries: list[str] = []
    reading_entries = False
    for word in arguments:
        if word in ("--config", "-C"):
            reading_entries = True
        elif word.startswith("--config="):
            entries.append(word.removeprefix("--config="))
        elif reading_entries and not word.startswith("-"):
            (entries if "=" in word else before).append(word)
        else:
            reading_entries = False
            after.append(word)
    # A flag ends the list of entries, which would otherwise swallow what follows.
    return [*before, *(["--config", *entries, _DEFAULTS[0]] if entries else []), *after]


def _adapt(options: argparse.Namespace) -> None:
    from snakemake.settings.enums import RerunTrigger

    from ecorepro.engine.threads import granted_cpus

    if not options.directory and not os.access(".", os.W_OK):
        cause = "Snakemake keeps its records here, and cannot write. Start the same command from another folder."
        raise InputError(Path.cwd(), "", cause)
    results = _results_folder(options)
    for target in options.targets:
        if "/" in target and Path(target, "paper.yaml").is_file():
            raise InputError(target, "", "name a paper without its path, or give its folder as --config papers=DIR.")
    papers = [name for name in options.targets if name not in _rule_names() and "/" not in name]
    options.targets = [_output_holding(name, results) for name in options.targets if name not in papers]
    if papers:
        options.config = [*(options.config or ()), f"only=[{','.join(papers)}]"]

    local = options.executor in (None, "local", "ecorepro")
    if not local and shlex.quote(sys.executable) != sys.executable:
        cause = "Snakemake cannot start cluster jobs from a path with a space or a symbol. Install elsewhere."
        raise InputError(sys.executable, "", cause)
    # With --cores, Snakemake would also cap the threads of cluster jobs.
    if local and options.cores is None and options.jobs is None:
        options.cores = granted_cpus()
    if not local and "turns" not in options.resources:
        options.resources["turns"] = 1
    # The digests in params already name every input, so a papers' folder that has only moved need rerun nothing.
    if set(options.rerun_triggers) == set(RerunTrigger.all()):
        options.rerun_triggers = set(RerunTrigger.all()) - {RerunTrigger.INPUT}
    # Compute nodes may have no home folder, but they do see the results.
    if not _can_write_cache() or not (local or options.dryrun):
        os.environ.setdefault("XDG_CACHE_HOME", str(results.absolute() / "work" / "cache"))
        os.environ.setdefault("MPLCONFIGDIR", str(results.absolute() / "work" / "cache" / "matplotlib"))


def _choose_executor(options: argparse.Namespace, arguments: Sequence[str]) -> None:
    """Ours in place of the default. On macOS, a process that has used the system's libraries may not fork."""
    is_named = any(word == "-e" or word.startswith("--executor") for word in arguments)
    if options.executor in (None, "local") and not is_named and sys.platform == "linux":
        options.executor = "ecorepro"


def _choose_output(options: argparse.Namespace, arguments: Sequence[str]) -> None:
    """The progress display, unless Snakemake's own output is asked for. A second `--verbose` adds its debugging."""
    wants_own = options.verbose or options.printshellcmds or options.debug_dag or options.quiet is not None
    if not (wants_own or options.dryrun or options.logger):
        options.logger = ["ecorepro"]
    options.verbose = arguments.count("--verbose") > 1


def _rule_names() -> set[str]:
    files = [project_root() / "Snakefile", *(project_root() / "workflow" / "rules").glob("*.smk")]
    return {name for file in files for name in re.findall(r"^rule (\w+):", file.read_text("utf-8"), re.MULTILINE)}


def _results_folder(options: argparse.Namespace) -> Path:
    from snakemake.cli import parse_config
    from snakemake.common.configfile import load_configfile

    from ecorepro.reading.yaml_file import read_document
    from ecorepro.workflow.settings import load_settings

    config: dict[str, object] = {}
    for path in options.configfile or ():
        read_document(path)  # for its errors, which give the line
        config |= load_configfile(path)
    try:
        config |= parse_config(options.config)
    except ValueError:
        raise InputError("--config", "", "expected KEY=VALUE, such as preset=quick.") from None
    given = {key: value for key, value in config.items() if key == "results"}
    return Path(load_settings(given, options.configfile or ()).results)


def _output_holding(target: str, results: Path) -> str:
    """A figure or a table stands for its folder, which is what the rule makes."""
    path = Path(target).absolute()
    for folder in ("data", "evidence", "figures", "tables"):
        if path.parent.name == folder and path.parents[2] == results.absolute():
            return str(results / path.parents[1].name / folder)
    return str(results / path.relative_to(results.absolute())) if path.is_relative_to(results.absolute()) else target


def _can_write_cache() -> bool:
    folder = Path(os.path.expanduser("~/.cache"))  # noqa: PTH111  (Path's can raise)
    return folder.is_absolute() and os.access(folder if folder.exists() else folder.parent, os.W_OK)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
