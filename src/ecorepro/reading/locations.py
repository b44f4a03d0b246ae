"""Where the workflow and the bundled papers are."""

from pathlib import Path

from ecorepro.reading.errors import InputError


def project_root() -> Path:
    """The folder with Snakefile, config/ and workflow/: `ecorepro/bundle/` in a wheel, or else the checkout."""
    package = Path(__file__).resolve().parents[1]
    bundle = package / "bundle"
    return bundle if bundle.is_dir() else package.parents[1]


def bundled_papers() -> Path:
    """The folder of the papers that ship with the project."""
    return project_root() / "config" / "papers"


def has_yaml(folder: Path, stem: str) -> bool:
    """Whether `<stem>.yaml` is there. Under a name such as `<stem>.yml` it is refused, and not passed over."""
    if (folder / f"{stem}.yaml").exists():
        return True
    for path in visible(folder, ".yaml", ".yml", ".txt"):
        if path.name.lower().removesuffix(".txt") in (f"{stem}.yaml", f"{stem}.yml"):
            raise InputError(path, "", f"rename this file to {stem}.yaml.")
    return False


def visible(folder: Path, *suffixes: str) -> list[Path]:
    """The folder's files with these suffixes, without the hidden and lock files that editors leave."""
    paths = sorted(folder.iterdir()) if folder.is_dir() else []
    return [path for path in paths if path.suffix.lower() in suffixes and not path.name.startswith((".", "~$"))]
