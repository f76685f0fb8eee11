"""Goes through an SS7 report page by page, and hands each passage to the parser for its heading."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from tekihan.importers.readers.page import Line, holds_data
from tekihan.importers.tables.ss7 import table_forms as forms
from tekihan.importers.tables.ss7.bond_cards import read_safety_card, read_stress_card
from tekihan.importers.tables.ss7.cards import Card, read_cards
from tekihan.importers.tables.ss7.check_cards import read_beam_card, read_column_card, read_joint_card
from tekihan.importers.tables.ss7.contents import NO_HEADING, SEVERAL_PAGES, Contents
from tekihan.importers.tables.ss7.girders import Frames, girder_records, reconciled
from tekihan.importers.tables.ss7.outline import (
    INPUT_LISTING,
    Outline,
    RunningHead,
    holds_several_pages,
    printed_page,
    running_head,
)
from tekihan.importers.tables.ss7.records import Parser, Record, Skipped, checked
from tekihan.importers.tables.ss7.row_tables import read_rows
from tekihan.importers.tables.ss7.section_lists import read_section_list
from tekihan.importers.tables.ss7.statements import (
    read_messages,
    read_options,
    read_route,
    read_seismic_factors,
    states_ai,
)
from tekihan.text import Text, fold, normalise

_FURNITURE = re.compile(r"Super Build|計算日時|計算書ID|UserID|^P\. ?\d+ ?/|^\[.*\] 結果\d$|^- \S+ -$")
_NOTHING_HERE = re.compile(r"該当するデータはありません|^・\S+を考慮しない。$")
_RESULTS = re.compile("断面検定表$|付着割裂|柱脚の検定|層の耐力比")
_OTHER_LOADS = re.compile("風|積雪")


def _rows(form: forms.TableForm) -> Parser:
    return partial(read_rows, form)


def _cards(read: Callable[[Card], Iterator[Record | Skipped]]) -> Parser:
    return lambda _outline, lines: read_cards(lines, read)


# By section title, then by the (n) sub-heading; None stands for any.
_PARSERS: dict[str, dict[str | None, Parser]] = {
    "計算ルート": {None: read_route},
    "メッセージ一覧": {None: read_messages},
    "地震力に関する係数など": {None: read_seismic_factors},
    "地震力": {None: _rows(forms.SEISMIC_FORCE)},
    "RC柱の断面検定表": {None: _cards(read_column_card)},
    "RC梁の断面検定表": {None: _cards(read_beam_card)},
    "RC梁付着(使用性・損傷制御)の断面検定表": {None: _cards(read_stress_card)},
    "RC梁付着(安全性)の断面検定表": {None: _cards(read_safety_card)},
    "RC梁たわみの検討": {None: _rows(forms.DEFLECTION)},
    "RC接合部(終局時)の断面検定表": {None: _cards(read_joint_card)},
    "壁量・柱量": {None: _rows(forms.WALL_QUANTITY)},
    "層間変形角": {None: _rows(forms.DRIFT)},
    "剛性率": {None: _rows(forms.STIFFNESS)},
    "偏心率": {None: _rows(forms.ECCENTRICITY)},
    "部材種別パラメータ": {"梁": _rows(forms.BEAM_RANK), "柱": _rows(forms.COLUMN_RANK)},
    "部材群の種別": {"柱・梁群としての種別": _rows(forms.FRAME_GROUP)},
    "Ds値算定表": {None: _rows(forms.DS)},
    "必要保有水平耐力と保有水平耐力比較表": {None: _rows(forms.CAPACITY)},
    "せん断保証設計": {"梁": _rows(forms.BEAM_SHEAR), "柱": _rows(forms.COLUMN_SHEAR)},
    "柱はり接合部の検定": {None: _rows(forms.JOINT_GUARANTEE)},
}


class Report:
    def __init__(self) -> None:
        self.contents = Contents()
        self.is_ss7 = False
        self._forces_follow_ai = False
        self._records: list[Record] = []
        self._frames = Frames()
        self._outline = Outline()
        self._passage: list[Line] = []
        self._printed_page: int | None = None

    def read_page(self, number: int, text: str, lines: Callable[[], Sequence[Line]]) -> None:
        """`lines` is called only if the page's plain text shows a heading that has a parser."""
        if "・・・・・" in text:
            return  # the table of contents
        if holds_several_pages(text):
            self.lose(number, SEVERAL_PAGES)
            return
        head, printed = running_head(text), printed_page(text)
        follows = printed is None or printed - 1 == self._printed_page
        self._printed_page = printed
        self.is_ss7 |= head is not None or "SS7" in text
        self._forces_follow_ai |= states_ai(text)
        if head is None and self._outline.volume:
            self._enter(Outline())  # a page that the designer has put in
        if head and not (follows and head.outline == self._outline._replace(label="")):
            self._enter(head.outline)
        plain = [normalise(line) for line in text.split("\n")]
        if head and head.text:
            del plain[len(plain) - 1 - plain[::-1].index(head.text)]
        outlines = self._survey(number, plain)
        if head or "SS7" in text:
            self._keep(read_options(number, text, self._forces_follow_ai), outlines[-1])
        if not any(map(self._parser, outlines)):
            self._enter(outlines[-1])
            return
        for line in _body(lines(), head):
            if outline := self._outline.after(line.text):
                if outline != self._outline:
                    self._enter(outline)
            else:
                self._passage.append(line)

    def lose(self, page: int, why: Text) -> None:
        """The page after a lost one cannot be taken to continue the page before it."""
        self.contents.lose(page, why)
        self._enter(Outline())

    def records(self) -> list[Record]:
        self._enter(Outline())
        self._keep(girder_records(self._records, self._frames), self._outline)
        return list(reconciled(self._records))

    def _survey(self, page: int, plain: list[str]) -> list[Outline]:
        """The outlines that the page goes through. Those that have text and no parser are noted as not read."""
        outlines = [self._outline]
        noted = False
        self._note_heading(self._outline)
        for text in plain:
            if outline := outlines[-1].after(text):
                outlines.append(outline)
                self._note_heading(outline)
                noted = False
            elif not noted and text and not _FURNITURE.search(text):
                noted, current = True, outlines[-1]
                if not current.number:
                    if not current.volume:
                        self.contents.lose(page, NO_HEADING)
                elif not (self._parser(current) or _NOTHING_HERE.search(text) or _is_preamble(current)):
                    self._pass_over(current, page)
        return outlines

    def _pass_over(self, outline: Outline, page: int) -> None:
        holds_results = outline.title in _PARSERS or _RESULTS.search(outline.title)
        if holds_results and outline.volume != INPUT_LISTING and not outline.part.endswith("図"):
            self.contents.miss_table(outline, page)
        else:
            self.contents.pass_over(outline, page)

    def _note_heading(self, outline: Outline) -> None:
        self._frames.note_heading(outline, self.contents.chapter_of(outline))

    def _parser(self, outline: Outline) -> Parser | None:
        if outline.volume == INPUT_LISTING:
            return {"構造スパン": self._frames.note_spans, "セットバック": self._frames.note_set_backs}.get(
                outline.title
            )
        if outline.title == "断面リスト":
            return self._sections if outline.label in ("大梁", "基礎大梁", "柱") else None
        parsers = _PARSERS.get(outline.title, {})
        return (
            None
            if _OTHER_LOADS.search(outline.part)
            else parsers.get(outline.part.removeprefix("RC")) or parsers.get(None)
        )

    def _sections(self, outline: Outline, lines: Sequence[Line]) -> Iterator[Record | Skipped]:
        for item in read_section_list(outline, lines):
            if isinstance(item, Record) and item.table == "beam_section":
                listed = Record("beam", item.page, {"foundation": "yes" if outline.label == "基礎大梁" else "no"})
                self._frames.foundation[item.cells["storey"], item.cells["mark"]] = listed
            yield item

    def _enter(self, outline: Outline) -> None:
        if self._passage and (parser := self._parser(self._outline)):
            self.contents.note_read(self._outline)
            self._keep(parser(self._outline, self._passage), self._outline)
        elif self._outline.number:
            for line in filter(holds_data, self._passage):
                self._pass_over(self._outline, line.page)
        self._outline, self._passage = outline, []

    def _keep(self, items: Iterable[Record | Skipped], outline: Outline) -> None:
        for item in list(items):
            for part in checked(item) if isinstance(item, Record) else (item,):
                if isinstance(part, Record):
                    self._records.append(part)
                else:
                    self.contents.skip(outline, part)


def _is_preamble(outline: Outline) -> bool:
    """The legend between a section's heading and its first sub-heading."""
    return outline.title in _PARSERS and not outline.part


def _body(lines: Sequence[Line], head: RunningHead | None) -> list[Line]:
    body = [line for line in lines if not _FURNITURE.search(line.text)]
    return body[1:] if head and body and fold(body[0].text) == fold(head.text) else body
