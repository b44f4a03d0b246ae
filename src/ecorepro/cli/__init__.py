"""The command line. Its modules import the rest of the package only inside a command, so that `--help` is instant."""

import atexit
import gc
import sys
from collections.abc import Sequence

from ecorepro.cli.terminal import write_any_text
from ecorepro.reading.errors import InputError, plain_warnings


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status: 2 for bad input, 1 for a failure of the system."""
    from ecorepro.cli.app import app

    atexit.register(gc.freeze)  # or the last search for garbage would take a fifth of a short command's time
    write_any_text(sys.stdout, sys.stderr)
    try:
        with plain_warnings():
            app(args=arguments, prog_name="ecorepro")
    except SystemExit as leaving:
        return int(leaving.code or 0)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except OSError as error:
        print(f"{error.filename}: {error.strerror}." if error.filename else error, file=sys.stderr)
        return 1
    except MemoryError:
        print("There is not enough memory. Try fewer points or fewer threads.", file=sys.stderr)
        return 1
    return 0
