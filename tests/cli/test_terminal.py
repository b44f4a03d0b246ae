import io

import pytest

from ecorepro.cli import main
from ecorepro.cli.terminal import write_any_text


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [("ascii", 'alpha1 = 2 +/- 1, "cafe" 1-2 \\u6c34'), ("latin-1", 'alpha1 = 2 ± 1, "café" 1-2 \\u6c34')],
)
def test_a_terminal_is_given_what_it_can_show(encoding, shown):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    write_any_text(stream)
    stream.write("α₁ = 2 ± 1, “café” 1–2 水")
    assert stream.buffer.getvalue().decode(encoding) == shown


def test_a_command_reports_an_error_in_ascii(monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), "ascii", write_through=True)
    monkeypatch.setattr("sys.stderr", stream)
    assert main(["classify", "λ-model"]) == 2
    assert b"unknown model 'lambda-model'" in stream.buffer.getvalue()
