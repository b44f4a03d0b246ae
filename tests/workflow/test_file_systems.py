"""What network file systems and other platforms do, acted out."""

import errno
import fcntl
import os
import runpy

import pytest
from scenario import ROOT

from ecorepro.reading.errors import InputError
from ecorepro.workflow import results_folder


@pytest.fixture(scope="module")
def bootstrap():
    return runpy.run_path(str(ROOT / "scripts" / "bootstrap.py"))


def test_the_install_takes_a_lock_that_nfs_grants(bootstrap, monkeypatch, capsys):
    def as_on_nfs(file, operation):
        if fcntl.fcntl(file, fcntl.F_GETFL) & os.O_ACCMODE == os.O_RDONLY:
            raise OSError(errno.EBADF, "Bad file descriptor")
        granted.append(operation)

    granted = []
    monkeypatch.setattr(fcntl, "flock", as_on_nfs)
    with bootstrap["installing_alone"]():
        assert granted == [fcntl.LOCK_EX] and capsys.readouterr().err == ""


def test_without_a_lock_service_a_run_starts_and_a_second_is_still_refused(monkeypatch, tmp_path):
    def no_locks(file, operation):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr(fcntl, "flock", no_locks)
    results_folder.lock(tmp_path)
    with pytest.raises(InputError, match="another run, on "):
        results_folder.lock(tmp_path)


@pytest.mark.parametrize(
    ("system", "machine", "words"),
    [("Windows", "AMD64", "WSL 2"), ("Darwin", "x86_64", "Intel Macs"), ("Linux", "ppc64le", "ppc64le")],
)
def test_a_platform_that_cannot_work_is_refused_before_the_install(bootstrap, system, machine, words):
    assert words in bootstrap["unsupported"](system, machine)


@pytest.mark.parametrize("platform", [("Linux", "x86_64"), ("Linux", "aarch64"), ("Darwin", "arm64")])
def test_the_others_are_not(bootstrap, platform):
    assert not bootstrap["unsupported"](*platform)
