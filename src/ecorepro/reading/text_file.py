"""Open users' files in whichever encoding they were saved."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import BinaryIO, TextIO

from ecorepro.reading.errors import InputError, suggest

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# A run of bytes beyond ASCII, as in other scripts, or a UTF-8 letter amid broken text.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{3}|[\xc2\xc3\xce\xcf][\x80-\xbf]")


def file_head(path: Path, max_bytes: int) -> bytes:
    """The first bytes of a file, after checking that it can be read and is not too large."""
    try:
        if not path.exists():
            nearby = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
            raise InputError(path, "", "there is no such file." + suggest(path.name, nearby))
        if not path.is_file():
            raise InputError(path, "", "this is not a regular file.")
        if path.stat().st_size > max_bytes:
            raise InputError(path, "", f"the file is larger than the limit of {max_bytes / 1e6:,.0f} MB.")
        with path.open("rb") as stream:
            return stream.read(1024)
    except OSError as error:
        raise InputError(path, "", f"the file cannot be read: {error.strerror}.") from None


@contextmanager
def open_text(path: Path, max_bytes: int) -> Iterator[TextIO]:
    """The file as text, with every kind of line end read as a newline."""
    encoding = _encoding(path, file_head(path, max_bytes))
    try:
        with path.open(encoding=encoding) as stream:
            yield stream
    except UnicodeError:
        raise InputError(path, "", f"the file is not valid {encoding} text. Save it as UTF-8.") from None


def _encoding(path: Path, head: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    if 0 in head:
        # In UTF-16 every other byte of Latin text is zero.
        even, odd = head[0::2].count(0), head[1::2].count(0)
        if abs(even - odd) < len(head) / 4:
            raise InputError(path, "", "this is not a text file: it holds NUL bytes.")
        return "utf-16-le" if odd > even else "utf-16-be"
    with path.open("rb") as stream:
        try:
            for _ in codecs.iterdecode(iter(partial(stream.read, 1 << 20), b""), "utf-8"):
                pass
        except UnicodeDecodeError:
            stream.seek(0)
            _refuse_other_code_pages(path, stream)
            return "cp1252"
    return "utf-8"


def _refuse_other_code_pages(path: Path, stream: BinaryIO) -> None:
    """Almost any bytes decode as Windows-1252, so look for those that Western text would not hold."""
    line = 1
    for chunk in iter(partial(stream.read, 1 << 20), b""):
        if match := _NOT_WESTERN.search(chunk):
            line += chunk.count(b"\n", 0, match.start())
            cause = "the file is not clean UTF-8, and this line does not look like Windows-1252. Save it as UTF-8."
            raise InputError(path, f"line {line}", cause)
        line += chunk.count(b"\n")
