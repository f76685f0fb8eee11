"""The shape of a review's JSON. `python -m tekihan.review.schema` writes it out as the shipped JSON Schema."""

import json
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from tekihan.engine.schema import Status, Verification
from tekihan.review import ledger

SCHEMA_FILE = Path(__file__).with_name("review.schema.json")

Scalar = bool | float | str | None
Sha256 = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
Position = Annotated[int, Field(ge=0)]
Words = dict[str, str]


class _Model(BaseModel):
    # Later versions may add keys without changing `format`.
    model_config = ConfigDict(defer_build=True, use_attribute_docstrings=True)


class File(_Model):
    name: str
    sha256: Sha256


class Options(_Model):
    """The arguments of `tekihan.check` that bear on the results."""

    settings: dict[str, str] = {}
    """As the user wrote them. `tekihan verify` passes these again."""
    layouts: list[File] = []
    """The user's layout files, whether named or found beside the inputs."""
    job: str = ""
    round: int | None = None
    date: str = ""


class Members(_Model):
    """Distinct RC columns, girders and walls; and steel members, in a building that has any."""

    column: int
    beam: int
    wall: int
    steel_column: int = 0
    steel_beam: int = 0
    brace: int = 0


class Unread(_Model):
    file: str
    table: str
    reason: str


class PageRun(_Model):
    file: str
    section: str
    pages: list[int]
    """The first and the last, as the PDF counts them."""
    state: Literal["judged", "partly", "unread", "no_data"]


class Setting(_Model):
    title: str
    value: Scalar
    unit: str
    shown: str
    changed: bool
    ours: bool
    """This project's own choice, which no source gives."""
    used: bool


class Rule(_Model):
    title: str
    sha256: Sha256
    clauses: list[str]
    state: Literal["checked", "not_checked", "not_applicable"]
    absent: list[str]
    """The tables without which some or all of the rule could not run."""
    why: str = ""
    """Why it is not applicable."""
    tables: list[str]
    """The input tables whose rows it ran on directly."""
    settled: bool = False
    """Its findings were accepted or withdrawn, so the absent tables are no longer asked for."""


class Clause(_Model):
    text: str
    verified: Verification
    note: str


class Request(_Model):
    """Data that would settle `unknown` results. `fields` is empty when the whole table is absent."""

    table: str
    fields: list[str]
    rules: list[str]
    results: int


class Quantity(_Model):
    """In N, mm, s and degrees."""

    value: Scalar
    unit: str


class Source(_Model):
    file: str
    line: int | None = None
    page: int | None = None
    """As the PDF counts it."""
    printed_page: str = ""
    box: list[float] | None = None
    """Left, bottom, right and top, in points of the page's own space."""
    sheet: str | None = None
    cell: str | None = None


class Response(_Model):
    state: Literal["accepted", "answered", "lapsed"]
    text: str


class Axis(_Model):
    label: str
    unit: str


class Series(_Model):
    label: str
    xy: list[list[float | None]]


class Chart(_Model):
    x: Axis
    y: Axis
    curves: list[Series]
    points: list[Series]


class Assumption(_Model):
    name: str
    leans: Literal["safe", "lenient", "neither", "bounds"]
    """`bounds`: nothing was assumed, for the verdict is the same over the input's whole range."""
    text: str
    clause: str


class Result(_Model):
    id: str
    """From the rule and the subject, so it is stable across resubmissions."""
    rule: str
    status: Status
    subject: dict[str, str]
    """`kind`, and any of `storey`, `place`, `mark`, `direction` and further text."""
    where: str
    message: str
    values: dict[str, Quantity]
    clauses: list[str]
    missing: list[str]
    sources: list[Source]
    """The value at fault comes first."""
    firings: list[Position]
    """Positions in `trail.firings`; the first is the one that the message is about."""
    fingerprint: str = ""
    """Changes when the status of a finding does, or the input that it rests on. A pass has none."""
    figures: str = ""
    """Changes when its status or values do. A finding has changed when this and `fingerprint` both have."""
    advice: str = ""
    """The end of `message`: what to change, explain or send."""
    advisory: bool = False
    """Its source is research or a draft, which binds nobody."""
    assumptions: list[Assumption] = []
    required: bool = False
    """Another rule required this check, and there was no data to run it on."""
    response: Response | None = None
    chart: Chart | None = None


class Finding(ledger.RowFields):
    """A row of the reviewer's list."""

    state: ledger.State
    results: list[str]
    """The ids of the results that it stands for."""


class Call(_Model):
    value: str
    function: str
    steps: dict[str, str]
    governed: list[str]


class AppliedRows(_Model):
    table: str
    rows: list[Position]
    """The row of a decision table that applied or, with an input missing, those that still may."""


class Firing(_Model):
    part: str
    status: Status | None
    facts: list[Position]
    values: list[Scalar]
    """In the order of its part's `values`."""
    derived: list[Position] = []
    error: str = ""
    checks: list[list[str]] = []
    """Each check's status, and its formula with the numbers in."""
    substituted: dict[str, str] = {}
    calls: list[Call] = []
    tables: list[AppliedRows] = []
    assumed: list[str] = []


class Fact(_Model):
    kind: str
    values: dict[str, Scalar]
    by: list[Position] = []
    """The firings that derived it."""
    cells: dict[str, list[int | str]] = {}
    """For each field: origin, row, column, the text as written, and the unit assumed if none was given."""


class Origin(_Model):
    file: str
    table: str
    sheet: str | None
    paged: bool


class Let(_Model):
    name: str
    label: str
    unit: str
    expression: str


class Part(_Model):
    rule: str
    clauses: list[str]
    reads: dict[str, list[str]]
    values: list[Let]


class Kind(_Model):
    title: str
    fields: dict[str, Axis]


class DecisionTable(_Model):
    title: str
    clauses: list[str]
    headings: list[str]
    rows: list[list[str]]


class Glossary(_Model):
    """Words for the codes among the trail's values."""

    fields: dict[str, Words]
    parts: dict[str, Words]
    shared: Words


class Trail(_Model):
    """Firings, facts and origins refer to one another by their position in their lists."""

    firings: list[Firing]
    facts: list[Fact]
    origins: list[Origin]
    parts: dict[str, Part]
    kinds: dict[str, Kind]
    tables: dict[str, DecisionTable] = {}
    words: Glossary


class Findings(_Model):
    """A review without its trail."""

    format: Literal[1]
    version: str
    lang: Literal["ja", "en"]
    inputs: list[File]
    options: Options
    responses: File | None
    members: Members
    unread: list[Unread]
    coverage: list[PageRun] = []
    """Every page of every PDF."""
    settings: dict[str, Setting]
    rule_set: Sha256
    rules: dict[str, Rule]
    clauses: dict[str, Clause]
    """Every clause of every rule that ran."""
    requests: list[Request]
    findings_list: ledger.Heading | None = None
    findings: list[Finding] = []
    results: list[Result]


class Review(Findings):
    """One building's screening, as `tekihan check --json` writes it."""

    trail: Trail


def json_schema() -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **Review.model_json_schema()}
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


if __name__ == "__main__":
    SCHEMA_FILE.write_bytes(json_schema().encode())
