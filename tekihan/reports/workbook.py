"""The Excel report: the findings list (指摘事項一覧) as reviewers send it, then the sheets behind it."""

import datetime
import io
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

import xlsxwriter

from tekihan.facts.units import RECIPROCAL
from tekihan.reports import phrases
from tekihan.reports.findings_sheets import NUMBER, STATUS, FindingsSheets
from tekihan.reports.phrases import COMMA, RESPONSE, STATE
from tekihan.reports.worksheet import LAST_ROW, Column, Sheet, Styles
from tekihan.review import responses
from tekihan.review.document import Document
from tekihan.review.row_wording import compared
from tekihan.review.wording import VERIFIED
from tekihan.text import Text

_SOURCES_SHOWN = 3  # the nearest; the HTML report and `explain` give the rest
_ACTUAL, _LIMIT = Column(Text("計算値", "Value"), 11), Column(Text("制限値", "Limit"), 11)
_RESULTS = (
    Column(Text("指摘No.", "Finding No."), 9, "centre"),
    STATUS,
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
    NUMBER,
    Column(Text("資料 (表)", "Table"), 34),
    Column(Text("必要な項目", "Fields"), 40),
    Column(Text("判定不能の件数", "Unknown results"), 16, "centre"),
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
        findings = FindingsSheets(self.styles, self.review)
        findings.sent()
        self.table(Text("追加資料", "Data requested"), _REQUESTS, self.requests())
        findings.kept_back()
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

    def results(self) -> Iterator[Sequence[Any]]:
        numbers = {result: finding.number for finding in self.review.findings for result in finding.everything}
        for result in self.review.results:
            entry, response = self.document.entry(result), self.review.responses.get(result)
            note = f"\n{RESPONSE[response.state](self.lang)}: {response.text}" if response else ""
            value, limit, unit = compared(result)
            yield (
                numbers.get(result),
                STATE[result.status](self.lang),
                self.heading["rules"][result.rule]["title"],
                result.subject.get("storey"),
                result.subject.get("direction"),
                entry["where"],
                entry["message"] + note,
                value,
                limit,
                "rad" if unit == RECIPROCAL else unit,
                phrases.sources_text(entry["sources"][:_SOURCES_SHOWN], self.lang),
                entry["id"],
            )

    def requests(self) -> Iterator[Sequence[Any]]:
        """What only an advisory check would use comes last, and is marked so."""

        def is_advisory(wanted: phrases.Wanted) -> bool:
            return all(self.review.rules.rules[rule].spec.advisory for rule in (*wanted.rules, *wanted.unchecked))

        for number, wanted in enumerate(sorted(phrases.wanted_data(self.review), key=is_advisory), 1):
            table = wanted.table + (f" ({phrases.REFERENCE(self.lang)})" if is_advisory(wanted) else "")
            fields = COMMA(self.lang).join(wanted.fields) or Text("表の全体", "the whole table")(self.lang)
            rules = self.titles(wanted.rules), self.titles(wanted.unchecked)
            yield number, table, fields, wanted.unknown or None, *rules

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
