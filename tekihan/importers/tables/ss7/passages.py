"""Chooses the reader for each passage of a report, and gathers what the readers give."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from tekihan.importers.readers.page import Line
from tekihan.importers.tables.ss7 import table_forms as forms
from tekihan.importers.tables.ss7.bond_cards import read_safety_card, read_stress_card
from tekihan.importers.tables.ss7.cards import Card, read_cards
from tekihan.importers.tables.ss7.check_cards import read_beam_card, read_column_card, read_joint_card
from tekihan.importers.tables.ss7.girders import Frames, girder_records, reconciled
from tekihan.importers.tables.ss7.outline import INPUT_LISTING, Outline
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


class Passages:
    """One for each report. A passage is the lines between two headings, over however many pages."""

    def __init__(self) -> None:
        self._records: list[Record] = []
        self._frames = Frames()
        self._forces_follow_ai = False

    def wants(self, outline: Outline) -> bool:
        """Whether some reader looks at the lines under this heading, so that their words are worth fetching."""
        return self._parser(outline) is not None

    def knows(self, outline: Outline) -> bool:
        """Whether a reader takes this passage for its own, and lists whatever it cannot read there."""
        return self._parser(outline) is not None

    def knows_section(self, outline: Outline) -> bool:
        """Whether some part of this section has a reader."""
        return outline.title in _PARSERS

    def note_heading(self, outline: Outline, chapter: str) -> None:
        self._frames.note_heading(outline, chapter)

    def read(self, outline: Outline, lines: Sequence[Line]) -> list[Record | Skipped]:
        parser = self._parser(outline)
        return self.keep(parser(outline, lines)) if parser else []

    def read_statements(self, page: int, text: str, _lines: Callable[[], Sequence[Line]]) -> list[Record | Skipped]:
        """The options that a page states, whatever its headings. Its words are fetched only if it states one."""
        self._forces_follow_ai |= states_ai(text)
        return self.keep(read_options(page, text, self._forces_follow_ai))

    def keep(self, items: Iterable[Record | Skipped]) -> list[Record | Skipped]:
        """Checks the records against their kinds and keeps them. Gives them back, with what was refused."""
        parts = [part for item in items for part in (checked(item) if isinstance(item, Record) else (item,))]
        self._records += [part for part in parts if isinstance(part, Record)]
        return parts

    def finish(self) -> list[Record | Skipped]:
        """After the last page: all the records, with those that only the whole report gives."""
        late = self.keep(girder_records(self._records, self._frames))
        return [*reconciled(self._records), *(item for item in late if isinstance(item, Skipped))]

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
