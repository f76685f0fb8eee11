import sys
from typing import NamedTuple

import pytest

import tekihan
from tekihan.cli import main
from tests.real_reports import key_of, review_of
from tests.shared_data import shared


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(monkeypatch, capsys):
    """Runs a command as the user would, but in this process, so that the rules load once."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["tekihan", *map(str, arguments)])
        monkeypatch.setenv("COLUMNS", "100")
        with pytest.raises(SystemExit) as stop:
            main()
        return Ran(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def real_review():
    """The real building from its CSV. Its facts are in `.building`."""
    return tekihan.check(shared("ss7-rc3/results.csv"))


@pytest.fixture(scope="session")
def real_pdf_review():
    return review_of("ss7-rc3")


@pytest.fixture(scope="session")
def answers():
    return key_of("ss7-rc3")
