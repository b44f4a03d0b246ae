"""A folder of compiled code that many processes, on different CPUs, can share."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from ecorepro.engine.native import cpu
from ecorepro.store import atomic_path

_LONGEST_WAIT = 120
_DIGEST_BYTES = hashlib.sha256().digest_size


def cache_folder() -> Path:
    """$ECOREPRO_CACHE, or the user's cache. Where neither can be made, a temporary folder."""
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111  (Path's can raise)
    folder = Path(os.environ.get("ECOREPRO_CACHE") or Path(home, "ecorepro"))
    with suppress(OSError):
        if "ECOREPRO_CACHE" in os.environ or folder.is_absolute():
            folder.mkdir(parents=True, exist_ok=True)
            return folder
    return Path(_scratch().name)


@cache
def _scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="ecorepro-")


@cache
def _toolchain() -> str:
    """Everything but the model that compiled code depends on."""
    engine = Path(__file__).parent
    sources = [*sorted(engine.glob("*.py")), engine.parent / "expressions" / "symbolic.py"]
    versions = [version(name) for name in ("numba", "llvmlite", "sympy", "scipy")]
    return repr((versions, cpu(), [hashlib.sha256(path.read_bytes()).hexdigest() for path in sources]))


def cached(kind: str, content: str, build: Callable[[Path], bytes]) -> tuple[bytes, Path]:
    """The bytes that `build` gives, and the entry's path without a suffix, which `build` may put files beside."""
    name = f"{kind}-{hashlib.sha256((_toolchain() + content).encode()).hexdigest()[:24]}"
    stem = cache_folder() / name
    if (found := _read(stem)) is not None:
        return found, stem
    from filelock import FileLock

    with ExitStack() as stack:
        # The lock only saves work, so a file system without locks, or a stuck holder, stops nobody.
        with suppress(OSError, NotImplementedError):
            stack.enter_context(FileLock(f"{stem}.lock", timeout=_LONGEST_WAIT))
        if (found := _read(stem)) is not None:
            return found, stem
        try:
            write_whole(stem.with_suffix(".bin"), b"")
        except OSError:
            stem = Path(_scratch().name, name)
        built = build(stem)
        with suppress(OSError):
            write_whole(stem.with_suffix(".bin"), hashlib.sha256(built).digest() + built)
        return built, stem


def _read(stem: Path) -> bytes | None:
    try:
        stored = stem.with_suffix(".bin").read_bytes()
    except OSError:
        return None
    digest, built = stored[:_DIGEST_BYTES], stored[_DIGEST_BYTES:]
    return built if hashlib.sha256(built).digest() == digest else None


def write_whole(path: Path, content: bytes) -> None:
    with atomic_path(path) as partial:
        partial.write_bytes(content)
