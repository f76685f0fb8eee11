"""The Excel report: the findings list (指摘事項一覧) as reviewers send it, then the sheets behind it."""

import datetime
import io
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

import xlsxwriter

from tekihan.reports import phrases
from tekihan.reports.phrases import COMMA, RESPONSE, STATE, and_more
from tekihan.reports.worksheet import LAST_ROW, Column, Quantity, Sheet, Styles
from tekihan.review import responses
from tekihan.review.document import Document
from tekihan.review.grouping import Finding
from tekihan.review.outcome import Outcome
from tekihan.review.result import Result, natural_order, plain
from tekihan.review.wording import VERIFIED, describe_subject
from tekihan.text import Text

_PLACES_SHOWN = 8
_SENTENCES_SHOWN = 5
_SOURCES_SHOWN = 3  # the nearest; the HTML report and `explain` give the rest
_NO = Column(Text("No.", "No."), 5, "centre")
_STATUS = Column(Text("区分", "Status"), 9, "centre")
_ACTUAL, _LIMIT = Column(Text("計算値", "Value"), 11), Column(Text("制限値", "Limit"), 11)
_FINDINGS = (
    _NO,
    _STATUS,
    Column(Text("部位", "Location"), 25),
    Column(Text("指摘内容", "Finding"), 56),
    Column(Text("根拠条文", "Clause"), 22),
    _ACTUAL,
    _LIMIT,
    Column(responses.ANSWER, 32, "entry"),
    Column(responses.DECISION, 10, "entry"),
)
_RESULTS = (
    Column(Text("指摘No.", "Finding No."), 9, "centre"),
    _STATUS,
    Column(Text("検討項目", "Check"), 26),
    Column(Text("階・層", "Storey"), 8),
    Column(Text("方向", "Direction"), 9),
    Column(Text("部位", "Location"), 28),
    Column(Text("内容", "Message"), 70),
    _ACTUAL,
    _LIMIT,
    Column(Text("単位", "Unit"), 8),
    Column(Text("主な入力の位置", "Nearest inputs"), 36),
    Column(Text("ID", "ID"), 36),
)
_REQUESTS = (
    _NO,
    Column(Text("資料 (表)", "Table"), 34),
    Column(Text("必要な項目", "Fields"), 40),
    Column(Text("判定不能の件数", "Unknown results"), 16),
    Column(Text("判定不能の検討項目", "Checks that are unknown"), 40),
    Column(Text("未検討の検討項目", "Checks that did not run"), 40),
)
_COUNTED = ("fail", "query", "unknown", "pass")
_CLAUSES = (
    Column(Text("根拠条文", "Clause"), 48),
    Column(Text("確認の程度", "Verified"), 22),
    Column(Text("検討項目", "Checks"), 44),
    *(Column(STATE[status], 9) for status in _COUNTED),
    Column(Text("備考", "Note"), 40),
)
_RECORD = (Column(Text("種類", "Kind"), 18), Column(Text("項目", "Item"), 56), Column(Text("内容", "Value"), 74))
_SEE_REQUESTS = Text("必要な資料は「追加資料」にあります。", " Data requested lists what would settle it.")
_HOW_TO_ANSWER = Text(
    "設計者は「回答」に記入してください。審査者は「判定」で了承か継続を選びます。複数の部位がある行の計算値は、最も不利な部位の値です。",
    "The designer fills in Response; the reviewer then chooses accepted or open under Decision. In a row for several places, Value is the worst of them.",
)


def workbook(document: Document) -> Iterator[bytes]:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    fixed = datetime.datetime(2000, 1, 1)  # the same review gives the same bytes
    book.set_properties({"author": "tekihan", "keywords": responses.MARKER, "created": fixed})
    _Writer(book, document).write()
    book.close()
    yield content.getvalue()


class _Writer:
    def __init__(self, book: Any, document: Document) -> None:
        self.document, self.review, self.lang = document, document.review, document.review.lang
        self.heading = document.heading
        self.styles = Styles(book, self.lang)

    def write(self) -> None:
        self.findings()
        self.table(Text("追加資料", "Data requested"), _REQUESTS, self.requests())
        rows = self.results()
        for page in range(len(self.review.results) // LAST_ROW + 1):
            suffix = f" {page + 1}" if page else ""
            self.table(Text(f"全結果{suffix}", f"All results{suffix}"), _RESULTS, islice(rows, LAST_ROW))
        self.table(Text("適用条文", "Clauses"), _CLAUSES, self.clauses())
        self.table(Text("入力と設定", "Inputs and settings"), _RECORD, self.record())

    def table(self, name: Text, columns: Sequence[Column], rows: Iterable[Sequence[Any]]) -> None:
        Sheet(self.styles, name, columns).fill(rows)

    def titles(self, rules: Iterable[str]) -> str:
        return COMMA(self.lang).join(self.heading["rules"][rule]["title"] for rule in rules)

    def findings(self) -> None:
        review, lang = self.review, self.lang
        keys = [
            responses.key_cells(f.rule, {e["id"]: e["fingerprint"] for e in map(self.document.entry, f.results)})
            for f in review.findings
        ]
        hidden = Column(Text(responses.KEY_HEADER, responses.KEY_HEADER), 10, "hidden")
        sheet = Sheet(self.styles, responses.SHEET, (*_FINDINGS, *[hidden] * max(map(len, keys), default=1)))
        name = phrases.building_name(review) or ", ".join(review.building.digests)
        sheet.caption(f"{responses.SHEET(lang)}  {name}", [_tally(review), _HOW_TO_ANSWER(lang)])
        numbered = enumerate(zip(review.findings, keys, strict=True), 1)
        sheet.fill((number, *self.finding(finding), *cells) for number, (finding, cells) in numbered)
        sheet.offer(len(_FINDINGS) - 1, [responses.ACCEPTED(lang), responses.OPEN(lang)])

    def finding(self, finding: Finding) -> Sequence[Any]:
        lang, worst, response = self.lang, finding.results[0], finding.response
        cited = dict.fromkeys(name for result in finding.results for name in self.document.entry(result)["clauses"])
        clauses = (
            clause["text"] + (f" ({VERIFIED['unverified'](lang)})" if clause["verified"] == "unverified" else "")
            for clause in map(self.heading["clauses"].__getitem__, cited)
        )
        actual, limit, unit = _compared(worst)
        lapsed = response is not None and response.state == "lapsed"
        return (
            STATE[finding.status](lang),
            self.places(finding.results),
            "\n".join(self.sentences(finding)),
            "\n".join(clauses),
            Quantity(actual, unit),
            Quantity(limit, unit),
            response.text if response and not lapsed else None,
            responses.ACCEPTED(lang) if finding.accepted else None,
        )

    def places(self, results: Sequence[Result]) -> str:
        """A member is named once, with all its directions."""
        directions = defaultdict(list)
        for result in results:
            member = {name: text for name, text in result.subject.items() if name != "direction"}
            directions[describe_subject(member, self.review.rules.vocabulary, self.lang)].append(result.subject)
        lines = sorted(
            (
                " ".join((place, *sorted(subject.get("direction", "") for subject in subjects))).strip()
                for place, subjects in islice(directions.items(), _PLACES_SHOWN)
            ),
            key=natural_order,
        )
        if rest := sum(map(len, islice(directions.values(), _PLACES_SHOWN, None))):
            lines.append(and_more(rest, self.lang) + Text(" (「全結果」参照)", " (see All results)")(self.lang))
        return "\n".join(lines)

    def sentences(self, finding: Finding) -> Iterator[str]:
        lang, count, title = self.lang, len(finding.results), self.titles([finding.rule])
        yield Text(f"【{title}】", f"[{title}]")(lang) + (
            Text(f" {count:,}件", f" x{count:,}")(lang) if count > 1 else ""
        )
        said: dict[str, list[Result]] = defaultdict(list)
        for result in finding.results:
            said[self.document.entry(result)["message"]].append(result)
        for first, *others in islice(said.values(), _SENTENCES_SHOWN):
            where = f"{first.where} {and_more(len(others), lang)}" if others else first.where
            yield first.finding if len(said) == 1 else f"{Text('・', '- ')(lang)}{where}: {first.finding}"
        if rest := sum(map(len, islice(said.values(), _SENTENCES_SHOWN, None))):
            yield and_more(rest, lang)
        if advice := finding.results[0].advice:
            yield advice
        if finding.response and finding.response.state == "lapsed":
            why = Text(
                "※ 値が変わったため、前回の回答は失効しました: ", "The values changed, so this response lapsed: "
            )
            yield why(lang) + finding.response.text

    def results(self) -> Iterator[Sequence[Any]]:
        numbers = {result: n for n, finding in enumerate(self.review.findings, 1) for result in finding.results}
        for result in self.review.results:
            entry, response = self.document.entry(result), self.review.responses.get(result)
            note = f"\n{RESPONSE[response.state](self.lang)}: {response.text}" if response else ""
            yield (
                numbers.get(result),
                STATE[result.status](self.lang),
                self.heading["rules"][result.rule]["title"],
                result.subject.get("storey"),
                result.subject.get("direction"),
                entry["where"],
                entry["message"] + note,
                *_compared(result),
                phrases.sources_text(entry["sources"][:_SOURCES_SHOWN], self.lang),
                entry["id"],
            )

    def requests(self) -> Iterator[Sequence[Any]]:
        for number, wanted in enumerate(phrases.wanted_data(self.review), 1):
            fields = COMMA(self.lang).join(wanted.fields) or Text("表の全体", "the whole table")(self.lang)
            rules = self.titles(wanted.rules), self.titles(wanted.unchecked)
            yield number, wanted.table, fields, wanted.unknown or None, *rules

    def clauses(self) -> Iterator[Sequence[Any]]:
        counts = Counter((name, entry["status"]) for entry in self.document.entries() for name in entry["clauses"])
        ran = {name: rule for name, rule in self.heading["rules"].items() if rule["state"] == "checked"}
        for name, clause in self.heading["clauses"].items():
            rules = self.titles(rule_id for rule_id, rule in ran.items() if name in rule["clauses"])
            counted = (counts[name, status] for status in _COUNTED)
            yield clause["text"], VERIFIED[clause["verified"]](self.lang), rules, *counted, clause["note"]

    def record(self) -> Iterator[Sequence[Any]]:
        lang, heading = self.lang, self.heading
        yield "tekihan", Text("バージョン", "Version")(lang), heading["version"]
        yield "tekihan", Text("ルール一式の SHA-256", "SHA-256 of the rule set")(lang), heading["rule_set"]
        for file in phrases.files_read(heading):
            yield Text("入力 (SHA-256)", "Input (SHA-256)")(lang), file["name"], file["sha256"]
        for item in heading["unread"]:
            yield Text("読まなかった表", "Not read")(lang), f"{item['file']}: {item['table']}", item["reason"]
        for name, setting in heading["settings"].items():
            if setting["used"] or setting["changed"]:
                value = " ".join((setting["shown"], *(f"({note})" for note in phrases.setting_notes(setting, lang))))
                yield Text("設定", "Setting")(lang), f"{setting['title']} ({name})", value


def _tally(review: Outcome) -> str:
    lang = review.lang
    counts = COMMA(lang).join(phrases.tally(review.counts, len(review.unchecked), lang).values())
    see = _SEE_REQUESTS(lang) if review.requests or review.unchecked else ""
    return counts + Text("。", ". ")(lang) + phrases.NOT_AN_APPROVAL(lang) + see


def _compared(result: Result) -> tuple[float | None, float | None, str]:
    comparison = result.comparison
    if comparison is None:
        return None, None, ""
    actual, limit, unit = comparison
    return plain(actual / unit.scale), plain(limit / unit.scale), "rad" if unit.name == "1/n" else unit.name
