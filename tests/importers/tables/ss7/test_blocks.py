"""The real building's tables, edited and saved again."""

import csv
import io
import operator
from collections import defaultdict
from functools import cache

import pytest

from tekihan.importers.assembly.building import _facts_of, import_building
from tekihan.importers.layouts.layout import load_layouts, vocabulary_of
from tekihan.importers.layouts.recognition import recognise
from tekihan.importers.readers import xlsx
from tekihan.importers.table import Row
from tekihan.importers.tables.files import read_file
from tekihan.importers.tables.grid import read_sheet
from tekihan.importers.tables.workbook import read_workbook
from tekihan.progress import silent
from tests.importers.sheets import from_csv, from_workbook, refusal, unread, values
from tests.shared_data import shared

BLOCK = """ApName,作例
name=部材種別パラメータ(梁),case=X方向正加力
層,ﾌﾚｰﾑ,軸－軸,,符号,種別,塑性ヒンジ,,破壊モード
,,,,,,左端,右端,
<data>
2FL,Y1,X1,X2,G1,FA,---,--0,M,<RE>
2FL,,X2,X3,G2,FB,0--,---,M,<RE>
"""
RANKS = [("Y1-X1-X2", "FA", False, True), ("Y1-X2-X3", "FB", True, False)]


def ranks(building):
    return values(building, "beam_rank", "place", "rank", "hinge_left", "hinge_right")


@pytest.mark.parametrize(
    "text",
    [
        BLOCK,
        BLOCK.replace("--0", "0").replace("\n", ",,,\r\n").encode("cp932"),  # as Excel saves it
        BLOCK.replace(",", "\t").encode("utf-16"),
        BLOCK.replace("<data>\n", ""),
        BLOCK.replace("name=", "NAME=").replace("<RE>", "<re>"),
    ],
)
def test_blocks_as_they_are_saved(tmp_path, text):
    building = from_csv(tmp_path, text)
    assert (ranks(building), unread(building)) == (RANKS, "")


def test_blocks_saved_as_a_workbook(tmp_path):
    assert ranks(from_workbook(tmp_path, BLOCK)) == RANKS


def test_what_is_added_to_blocks_is_read_or_listed(tmp_path):
    building = from_csv(tmp_path, "階,方向,Qu\n1F,X+,5\n\n" + BLOCK + "確認済み\n")
    assert (ranks(building), values(building, "storey_capacity", "qu")) == (RANKS, [(5000,)])
    assert "確認済み" in unread(building)


def test_a_file_cut_within_a_record_is_refused(tmp_path):
    assert "line 7: the file ends in the middle" in refusal(from_csv, tmp_path, BLOCK[:-10])


def test_the_workbook_gives_the_facts_of_the_csv():
    text, book = (import_building([shared(f"ss7-rc3/results.{suffix}")]) for suffix in ("csv", "xlsx"))
    assert [fact[:2] for fact in book.facts] == [fact[:2] for fact in text.facts]
    assert len(book.unread) == len(text.unread)


@cache
def short_sheets(suffix):
    """The first case of each table, down to its eighth line of data, as the rows of a sheet."""
    path, layouts = shared(f"ss7-rc3/results.{suffix}"), load_layouts()
    if suffix == "csv":
        tables = read_file(path, path.name, vocabulary_of(layouts), silent).reading.tables
        lines = csv.reader(io.StringIO(path.read_bytes().decode("cp932"), newline=""))
        sheets = {None: [Row(number, cells) for number, cells in enumerate(lines, 1)]}
    else:
        tops = [sheet._replace(rows=sheet.rows[:20]) for sheet in xlsx.read_sheets("", path.read_bytes(), silent)]
        tables = read_workbook(path.name, tops, vocabulary_of(layouts)).tables
        sheets = {sheet.name: sheet.rows for sheet in tops}
    short = []
    for table in {table.caption.split("\n")[0]: table for table in reversed(tables)}.values():
        top = (table.header + table.rows)[0].number
        last = table.rows[: 8 if recognise(table, layouts).layout else None][-1].number
        first = 1 if table.origin.sheet else top - (1 if table.header else 2)
        short.append((table, top, [row for row in sheets[table.origin.sheet] if first <= row.number <= last]))
    return short


def without_column(rows, top, header_end, column, titles_move):
    """Excel keeps a merged title when its first column goes; in a CSV the title goes with it."""
    kept = []
    for row in rows:
        cells = list(row.cells)
        if row.number >= top and cells != ["<data>"]:
            deeper = [r for r in rows if row.number < r.number <= header_end]
            spans = not row.cell(column + 1) and any(r.cell(column + 1) for r in deeper)
            spans = spans and not any(r.cell(column + 1) for r in rows if top <= r.number < row.number)
            gone = column + 1 if titles_move and spans else column
            del cells[gone : gone + 1]
        kept.append(Row(row.number, cells))
    return kept


@pytest.mark.parametrize(("suffix", "titles_move"), [("csv", False), ("xlsx", False), ("xlsx", True)])
def test_deleting_any_one_column(suffix, titles_move):
    layouts = load_layouts()
    vocabulary = vocabulary_of(layouts)

    def read(origin, rows):
        reading = read_sheet(origin._replace(table=""), rows, vocabulary)
        return [fact for table in reading.tables for fact in _facts_of(table, layouts, reading.unread)], reading.unread

    wrong, tried = [], 0
    for table, top, rows in short_sheets(suffix):
        whole, _ = read(table.origin, rows)
        found = recognise(table, layouts)
        if not whole:
            continue
        is_card = found.layout is None
        fields, keys = defaultdict(set), {0} if is_card else set()
        for fact in () if is_card else found.layout.facts:
            for name, source in fact.sources.items():
                headers = (*source.header, *source.join, *source.starred, *source.all_blank)
                for number in (found.bound[header].number for header in headers if header in found.bound):
                    fields[number].add(name)
                    keys |= {number} if fact.kind.fields[name].key else set()
        for column in range(max(len(row.cells) for row in table.header + table.rows)):
            header_end = table.header[-1].number if table.header else 0
            facts, listed = read(table.origin, without_column(rows, top, header_end, column, titles_move))
            tried += 1
            before, after = (
                {(f.kind, name, value, *map(f.values.get, ("storey", "place", "mark", "position", "axis", "plane")))
                 for f in each for name, value in f.values.items() if name not in fields[column]}
                for each in (whole, facts)
            )  # fmt: skip
            if is_card:  # its columns are directions, and its labels the key
                sound = {entry[:3] for entry in after} <= {entry[:3] for entry in before} and (facts or listed)
            elif column in keys and facts and found.layout.kind.name == "member_ratio":
                # Its place may be left out, and a mark such as 3C1 tells the storey.
                ratios = ({e[:3] for e in each if e[1] in ("bending", "shear")} for each in (before, after))
                sound = operator.eq(*ratios)
            elif column in keys and not (
                facts and found.layout.name in ("ss7.eccentricity", "ss7.route") and column == 0
            ):
                sound = not facts and any("has no column for" in entry.reason.en for entry in listed)
            else:
                after -= {entry for entry in after if entry[1] == "axis" and column in keys}
                drop = (lambda entry: entry[:5] + entry[6:]) if "mark" in fields[column] else tuple
                sound = set(map(drop, after)) == set(map(drop, before))
            wrong += [] if sound else [(table.origin.table, column)]
    assert wrong == []
    assert tried > 250
