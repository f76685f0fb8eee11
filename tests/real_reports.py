"""The real reports, each screened once in a test run."""

import json
from functools import cache

import tekihan
from tests.shared_data import shared

REPORTS = ("ss7-rc3", "ss7-steel", "ss7-walls", "ss7-rc15")


@cache
def review_of(report):
    return tekihan.check(shared(f"{report}/report.pdf"))


@cache
def key_of(report, name="expected"):
    return json.loads(shared(f"{report}/{name}.json").read_text(encoding="utf-8"))
