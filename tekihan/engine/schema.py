"""The format of a rule file."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator

from tekihan.text import Text

Status = Literal["pass", "unknown", "query", "fail", "error"]
SEVERITY: dict[str, int] = {"pass": 0, "unknown": 1, "query": 2, "fail": 3, "error": 4}
Verification = Literal["primary", "secondary", "derived", "unverified"]


def _text(written: Any) -> Text:
    if isinstance(written, str):
        return Text(written, written)
    if isinstance(written, dict) and written and written.keys() <= {"ja", "en"}:
        ja, en = written.get("ja", written.get("en")), written.get("en", written.get("ja"))
        if isinstance(ja, str) and isinstance(en, str):
            return Text(ja.strip(), en.strip())
    raise ValueError("write text, or {ja: ..., en: ...}; quote text that holds a comma or starts with {")


Words = Annotated[Text, PlainValidator(_text)]
Conditions = Annotated[list[str], BeforeValidator(lambda written: [written] if isinstance(written, str) else written)]
Rows = Annotated[
    list[dict[str, str | None]], BeforeValidator(lambda written: [written] if isinstance(written, dict) else written)
]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class ClauseSpec(_Strict):
    document: Words
    edition: str = ""
    article: Words
    verified: Verification
    note: Words | None = None


class SettingSpec(_Strict):
    title: Words
    default: str | None = None  # without one it is missing until the project gives it
    unit: str = ""
    choices: list[str] = []
    within: tuple[str, str] | None = None
    ours: bool = False


class KindSpec(_Strict):
    title: Words
    fields: dict[str, str]
    optional: list[str] = []  # fields that a rule may leave out, which are then missing


class LookupSpec(_Strict):
    kind: str
    same: list[str] = Field(default_factory=list)
    where: Conditions = Field(default_factory=list)
    optional: bool = False


Lookup = Annotated[
    LookupSpec, BeforeValidator(lambda written: {"kind": written} if isinstance(written, str) else written)
]


class TableSpec(_Strict):
    title: Words
    clauses: list[str] = Field(min_length=1)
    inputs: dict[str, str] = Field(min_length=1)
    across: dict[str, list[str]] = Field({}, max_length=1)  # the last input, when it heads the outcomes
    gives: str = "text"
    rows: list[list[str]] = Field(min_length=1)


class AssumptionSpec(_Strict):
    value: str
    leans: Literal["safe", "lenient", "neither"]
    clause: str | None = None
    because: Words


class BoundSpec(_Strict):
    least: str
    most: str
    because: Words


class ProvisoSpec(_Strict):
    clause: str
    when: str
    then: Literal["pass", "query", "none"]
    say: Words | None = None
    advice: Words | None = None


class CheckSpec(_Strict):
    when: str | None = None
    require: str | None = None
    tolerance: str | None = None
    otherwise: Literal["fail", "query"] = Field("fail", alias="else")
    fail_if: str | None = None
    say: Words
    advice: Words | None = None
    clauses: list[str] = Field(default_factory=list)
    unless: list[ProvisoSpec] = Field(default_factory=list)


class DeriveSpec(_Strict):
    kind: str
    when: str | None = None
    source: str | None = Field(None, alias="from")
    fields: dict[str, str] = {}


class RaiseSpec(_Strict):
    check: str
    part: str | None = None
    when: str | None = None
    subject: dict[str, str] | None = None


class AnalyseSpec(_Strict):
    module: str = Field(alias="with")
    arguments: dict[str, str] = {}
    gives: list[str]


class AskOnceSpec(_Strict):
    about: str
    rank: int | None = None  # the least that has a query speaks for the rest; a part without one always speaks


class SeriesSpec(_Strict):
    label: Words
    x: str
    y: str


class ChartSpec(_Strict):
    x: Words
    y: Words
    curves: list[SeriesSpec] = []
    points: list[SeriesSpec] = []


class ExampleSpec(_Strict):
    name: str
    given: dict[str, Rows] = {}
    change: dict[str, str | None] = {}
    settings: dict[str, str] = {}
    expect: Status | Literal["none"]
    subject: dict[str, str] = {}
    values: dict[str, str | None] = {}
    derives: dict[str, Rows] = {}
    never_derives: dict[str, Rows] = {}
    raises: list[str] | None = None


class PartSpec(_Strict):
    each: dict[str, str] = Field(default_factory=dict, alias="for")
    join: Conditions = Field(default_factory=list)
    lookups: dict[str, Lookup] = Field(default_factory=dict, alias="with")
    sets: dict[str, Lookup] = Field(default_factory=dict, alias="all")
    assume: dict[str, AssumptionSpec] = Field(default_factory=dict)
    bounds: dict[str, BoundSpec] = Field(default_factory=dict)
    let: dict[str, str] = Field(default_factory=dict)
    when: Conditions = Field(default_factory=list)
    subject: dict[str, str] = Field(default_factory=lambda: {"kind": "building"})
    checks: list[CheckSpec] = Field(default_factory=list)
    unless: list[ProvisoSpec] = Field(default_factory=list)
    passed: Words | None = None
    undecided: Words | None = None
    advice: Words | None = None
    clauses: list[str] = Field(default_factory=list)
    derive: list[DeriveSpec] = Field(default_factory=list)
    raises: list[RaiseSpec] = Field(default_factory=list, alias="raise")
    analyse: AnalyseSpec | None = None
    ask_once: AskOnceSpec | None = None
    chart: ChartSpec | None = None
    optional: bool = False
    advisory: bool = False
    given: dict[str, Rows] = Field(default_factory=dict)
    examples: list[ExampleSpec] = Field(default_factory=list)


class RuleSpec(PartSpec):
    id: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$")
    title: Words
    about: Words | None = None
    not_applicable: Words | None = None
    clauses: list[str] = Field(min_length=1)
    parts: dict[str, PartSpec] = Field(default_factory=dict)


class RuleFile(_Strict):
    format: Literal["1", "2"]
    clauses: dict[str, ClauseSpec] = {}
    settings: dict[str, SettingSpec] = {}
    kinds: dict[str, KindSpec] = {}
    tables: dict[str, TableSpec] = {}
    assume: dict[str, AssumptionSpec] = {}
    words: dict[str, Words] = {}
    rules: list[RuleSpec] = []


class _PartWording(_Strict):
    advice: Words | None = None
    passed: Words | None = None
    undecided: Words | None = None


class _RuleWording(_PartWording):
    title: Words | None = None
    about: Words | None = None
    not_applicable: Words | None = None
    parts: dict[str, _PartWording] = Field(default_factory=dict)


class WordingFile(_Strict):
    format: Literal["2"]
    words: dict[str, Words] = {}
    phrases: dict[str, Words] = {}
    rules: dict[str, _RuleWording] = {}


class _PartExamples(_Strict):
    given: dict[str, Rows] = {}
    examples: list[ExampleSpec] = []


class _RuleExamples(_PartExamples):
    parts: dict[str, _PartExamples] = {}


class ExamplesFile(_Strict):
    format: Literal["2"]
    rules: dict[str, _RuleExamples] = {}
