"""Let the Python of a rule's conda environment, which holds only the libraries, import this package."""

from contextlib import suppress
from importlib import metadata
from pathlib import Path

from ecorepro.workflow.code import PACKAGE
from ecorepro.workflow.digests import digest


def python_in_conda(scratch: Path) -> list[str]:
    """The words of the command. The package is linked into a folder of its own, so that nothing beside it is seen."""
    folder = scratch / f"ecorepro-{digest(str(PACKAGE))}"
    folder.mkdir(parents=True, exist_ok=True)
    installed = metadata.distribution("ecorepro")
    record = Path(str(installed.locate_file(f"ecorepro-{installed.version}.dist-info")))
    for target in (PACKAGE, record):
        with suppress(FileExistsError):
            (folder / target.name).symlink_to(target)
    return ["env", f"PYTHONPATH={folder}", "python", "-P"]
