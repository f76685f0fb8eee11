"""The sheets that hold the reviewer's list: what is sent, what is only for reference, and what was withdrawn."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from tekihan.reports import phrases
from tekihan.reports.phrases import COMMA, RESPONSE, STATE
from tekihan.reports.worksheet import Column, Quantity, Sheet, Styles
from tekihan.review.ledger import Row
from tekihan.review.ledger_sheet import DECISIONS, KEY_HEADER, SEND, SHEET, TITLES, cell_of, key_of, packed, sign_of
from tekihan.review.outcome import Outcome
from tekihan.review.pages import cite_pages
from tekihan.review.row_wording import DETAILS, compared
from tekihan.text import Lang, Text

NUMBER = Column(TITLES["number"], 5, "centre")
STATUS = Column(TITLES["status"], 8.5, "centre")
_LIST = (
    NUMBER,
    STATUS,
    Column(TITLES["where"], 26),
    Column(TITLES["text"], 56),
    Column(TITLES["clause"], 19),
    Column(TITLES["value"], 9, "fitted"),
    Column(TITLES["limit"], 9, "fitted"),
    Column(TITLES["answer"], 28, "entry"),
    Column(TITLES["decision"], 8, "entry"),
    Column(Text(KEY_HEADER, KEY_HEADER), 10, "hidden"),
)
_DECISION_COLUMN = 8
_HISTORY = Column(Text("経緯", "History"), 26)
_DETAILS = (
    NUMBER,
    STATUS,
    Column(Text("検討項目", "Check"), 20),
    Column(TITLES["where"], 26),
    Column(Text("頁・位置", "Page or cell"), 20),
    Column(Text("内容", "Found"), 64),
    *_LIST[5:7],
)
_WITHDRAWN = Text("取下げ", "Withdrawn")
_SEE_REQUESTS = Text("必要な資料は「追加資料」にあります。", " Data requested lists what would settle it.")
_HOW_TO_ANSWER = Text(
    "設計者は「回答」に記入してください。審査者は「判定」で了承、継続、取下げを選びます。複数の部位がある行の計算値は、最も不利な部位の値です。",
    "The designer fills in Response; the reviewer then chooses accepted, open or withdrawn under Decision. In a row for several places, Value is the worst of them.",
)
_WRITE_OVER = Text(
    "前回までの回答は「経緯」に残るので、上書きしてかまいません。",
    " Earlier responses stay under History, so they may be written over.",
)
_ABOUT_REFERENCE = Text(
    "研究や草案に基づく、法令上の義務ではない事項です。設計者には送付しません。送付する行は「判定」で送付を選ぶと、次の出力から一覧に入ります。このシートは削除してもかまいません。",
    "These rest on research or drafts, bind nobody, and are not sent. Choose send under Decision, and a row joins the next list. This sheet may be deleted.",
)
_ABOUT_WITHDRAWN = Text(
    "取り下げた指摘です。「判定」を空欄にすると、次の出力から一覧に戻ります。このシートは削除してもかまいません。",
    "Clear a row's Decision, and it returns to the next list. This sheet may be deleted.",
)


class FindingsSheets:
    def __init__(self, styles: Styles, review: Outcome) -> None:
        self._styles, self._review, self._lang = styles, review, review.lang
        self._ledger = review.ledger
        self._sign = sign_of(self._ledger)
        self._job = phrases.job_name(review)
        self._issue = phrases.round_and_date(self._ledger, self._lang)

    def sent(self) -> None:
        lang, rows = self._lang, [row for row in self._ledger.rows if row.is_listed]
        how_to = _HOW_TO_ANSWER(lang) + (_WRITE_OVER(lang) if any(row.history for row in rows) else "")
        self._list(SHEET, rows, [self._tally(), how_to], DECISIONS.values(), packed(self._ledger))
        # The list abbreviates a row of many results, and keeps a reworded one as the reviewer left it.
        self._details(DETAILS, [row for row in rows if DETAILS(lang) in f"{row.wording}" or row.wording.pages])

    def kept_back(self) -> None:
        lang = self._lang
        if rows := [row for row in self._ledger.rows if row.state == "reference"]:
            self._list(phrases.REFERENCE, rows, [_ABOUT_REFERENCE(lang)], [SEND, DECISIONS["withdrawn"]])
            name = Text(*(f"{details} ({sheet})" for details, sheet in zip(DETAILS, phrases.REFERENCE, strict=True)))
            self._details(name, [row for row in rows if DETAILS(lang) in f"{row.wording}"])
        if rows := [row for row in self._ledger.rows if row.state == "withdrawn"]:
            self._list(_WITHDRAWN, rows, [_ABOUT_WITHDRAWN(lang)], DECISIONS.values())

    def _sheet(self, name: Text, columns: Sequence[Column], notes: Sequence[str]) -> Sheet:
        sheet = Sheet(self._styles, name, columns)
        sheet.caption(f"{name(self._lang)}  {self._job}", self._issue, notes)
        return sheet

    def _list(
        self, name: Text, rows: Sequence[Row], notes: Sequence[str], choices: Iterable[Text], held: Sequence[str] = ()
    ) -> None:
        lang = self._lang
        history = [_HISTORY] if any(phrases.history(row, lang) for row in rows) else []
        sheet = self._sheet(name, (*_LIST, *history), notes)
        sheet.fill((_cells(row, lang)[: len(_LIST) + len(history)] for row in rows), self._faded(rows))
        sheet.hide_beside_header([self._sign, *held])
        sheet.offer(_DECISION_COLUMN, [choice(lang) for choice in choices])

    def _faded(self, rows: Sequence[Row]) -> set[int]:
        return {n for n, row in enumerate(rows) if row.state in ("accepted", "resolved")}

    def _details(self, name: Text, rows: Sequence[Row]) -> None:
        if lines := list(self._lines({row.number for row in rows})):
            self._sheet(name, _DETAILS, []).fill(lines)

    def _lines(self, numbers: set[int]) -> Iterator[Sequence[Any]]:
        review, lang = self._review, self._lang
        for finding in (finding for finding in review.findings if finding.number in numbers):
            for result in finding.everything:
                value, limit, unit = compared(result)
                response = review.responses.get(result)
                sources = result.sources
                yield (
                    finding.number,
                    STATE[result.status](lang) + (f"\n{RESPONSE[response.state](lang)}" if response else ""),
                    review.rules.rules[result.rule].spec.title(lang),
                    result.where,
                    cite_pages([s for s in sources if "page" in s][:1], lang)
                    or phrases.sources_text(sources[:1], lang),
                    result.finding,
                    Quantity(value, unit),
                    Quantity(limit, unit),
                )

    def _tally(self) -> str:
        review, lang = self._review, self._lang
        counts = COMMA(lang).join(phrases.tally(review.counts, len(review.unchecked), lang).values())
        see = _SEE_REQUESTS(lang) if review.requests or review.unchecked else ""
        last = max((row.number for row in self._ledger.rows if row.is_listed), default=0)
        gaps = [str(row.number) for row in self._ledger.rows if not row.is_listed and row.number < last]
        skipped = Text(f"No.{'、'.join(gaps)} は欠番です。", f" No.{', '.join(gaps)}: not on this list.")(lang)
        return counts + Text("。", ". ")(lang) + phrases.NOT_AN_APPROVAL(lang) + see + (skipped if gaps else "")


def _cells(row: Row, lang: Lang) -> Sequence[Any]:
    compared = (
        row.edits.get(name, Quantity(getattr(row.wording, name), row.wording.unit)) for name in ("value", "limit")
    )
    return (
        row.number,
        *(cell_of(row, name) for name in ("status", "where", "text", "clause")),
        *compared,
        row.answer,
        DECISIONS[row.decision](lang) if row.decision else None,
        key_of(row),
        "\n".join(phrases.history(row, lang)),
    )
