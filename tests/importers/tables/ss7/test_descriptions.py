"""Each entry of the description format, on a made-up page."""

import textwrap

import pytest

from tekihan.errors import InputError
from tekihan.importers.readers.pdf import open_document, open_page
from tekihan.importers.tables.ss7.described import library
from tekihan.importers.tables.ss7.described.reading import PassageReader
from tekihan.importers.tables.ss7.described.schema import Passage
from tekihan.importers.tables.ss7.outline import Outline
from tekihan.importers.tables.ss7.records import Record, Skipped
from tekihan.yamlfile import YamlFile
from tests.importers.tables.ss7.made_up import pdf_of


@pytest.fixture
def read(tmp_path):
    def read(description, printed):
        path = tmp_path / "own.yaml"
        path.write_text("section: 表\n" + textwrap.dedent(description), encoding="utf-8")
        reader = PassageReader(YamlFile(path).parse(Passage))
        with open_document("", pdf_of(textwrap.dedent(printed))) as document, open_page(document, 1) as page:
            items = list(reader.read(Outline(title="表", level="2FL"), page.lines()))
        records = [dict(item.cells) for item in items if isinstance(item, Record)]
        return records, [item.text for item in items if isinstance(item, Skipped)]

    return read


def test_tables_side_by_side_are_read_down_each_in_turn(read):
    description = """
        grids:
          table:
            columns: {storey: 層, place: 軸-軸, length: 長さ}
            holds: {name: [storey, place]}
            ditto: storey
            folds: true
        facts: [{kind: beam_deflection, from: table}]
    """
    printed = """
        層     軸-軸    長さ       層     軸-軸    長さ
                         m                          m
        3F    A - 1     2.5        2F    A - 1     1.5
              B - 1
    """
    assert read(description, printed) == (
        [
            {"storey": "3F", "place": "A-1", "length": "2.5 m"},
            {"storey": "3F", "place": "B-1"},
            {"storey": "2F", "place": "A-1", "length": "1.5 m"},
        ],
        [],
    )


def test_a_row_of_several_lines_and_a_cell_between_two_rows(read):
    stacked = """
        grids:
          table:
            columns: {storey: 層, depth: 上段, length: 下段}
            holds: {name: storey}
            lines: 3
            line: {1: depth, 3: length}
        facts: [{kind: beam_deflection, from: table}]
    """
    between = """
        grids:
          table: {columns: {storey: 層, depth: 上段}, ignore: 下段, holds: {name: storey}, between: storey}
        facts: [{kind: beam_deflection, from: table}]
    """
    printed = """
        層     上段
               下段
                700
        3F
                650
    """
    assert read(stacked, printed) == ([{"storey": "3F", "depth": "700", "length": "650"}], [])
    assert read(between.replace("ignore: 下段, ", ""), printed.replace("下段", "")) == (
        [{"storey": "3F", "depth": "700"}, {"storey": "3F", "depth": "650"}],
        [],
    )


CARD = """
    cards:
      carried: {opens: ^材料, values: ['Fc (?P<fc>\\d+)']}
    values: ['内法 (?P<clear_height>\\d+)']
    grids:
      shears:
        columns: {ql: QL, qd: QD, qas: QAS}
        stub: (<(?P<axis>[XY])>)
    panels:
      bond:
        across: axis
        columns: [X, Y]
        rows: {bond_top: 付着 上, bond_bottom: 付着 下}
    facts:
      - {kind: column_check, from: [shears, bond]}
      - {kind: column_section, fields: {position: 全断面}}
"""
PRINTED_CARD = """
    材料 Fc 24
    [ C7 ]
    [2F  A  3]         QL    QD   QAS               X     Y
    内法 2600     <X>  12   140   300     付着 上  0.31
                  <Y>       150   310     その他   9.99  9.99
                                          付着 下  0.21  0.22
"""


def test_a_card_gives_one_fact_from_its_grids_panels_and_values(read):
    member = {"storey": "2F", "place": "A-3", "mark": "C7", "clear_height": "2600"}
    assert read(CARD, PRINTED_CARD) == (
        [
            member | {"axis": "X", "ql": "12", "qd": "140", "qas": "300", "bond_top": "0.31", "bond_bottom": "0.21"},
            member | {"axis": "Y", "qd": "150", "qas": "310", "bond_bottom": "0.22"},
            {"storey": "2F", "mark": "C7", "fc": "24", "position": "全断面"},
        ],
        [],
    )


@pytest.mark.parametrize(("sound", "broken"), [("150", "###"), ("QAS", "QXS"), ("[2F  A  3]", "[2F]      ")])
def test_a_card_that_does_not_fit_is_listed_and_the_next_is_read(read, sound, broken):
    records, listed = read(CARD, PRINTED_CARD.replace(sound, broken) + PRINTED_CARD.replace("C7", "C8"))
    assert {record["mark"] for record in records} == {"C8"}
    assert "C7" in listed[0]


@pytest.mark.parametrize("printed", ["9.99*", "*****"])
def test_a_star_or_an_overflow_that_reaches_no_fact_is_listed(read, printed):
    records, listed = read(CARD, PRINTED_CARD.replace("9.99  9.99", f"{printed} 9.99"))
    assert len(records) == 3
    assert [printed in text for text in listed] == [True]


def test_a_value_has_the_box_of_its_own_word(read):
    (first, second, _), _ = read(CARD, PRINTED_CARD)
    left, bottom, right, top = first["qd"].spot.box
    assert (left, right) == pytest.approx((20 + 24 * 3.5, 20 + 27 * 3.5), abs=1)  # a letter is 3.5 points wide
    assert bottom < 820 - 4 * 9 < top
    assert second["qd"].spot.box[3] == pytest.approx(top - 9)


def test_a_sentence_counts_only_under_its_topic_and_other_words_are_listed(read):
    description = """
        topic: 梁
        statements:
          - {about: 末端のフック, says: は(?P<hooks>あり|なし)とする。, facts: [{kind: bond_method}]}
    """
    printed = """
        ■柱
        ・末端のフックはありとする。
        ■梁
        ・末端のフックはなしとする。
        ・末端のフックは部材ごとに指定する。
    """
    assert read(description, printed) == ([{"hooks": "なし"}], ["・末端のフックは部材ごとに指定する。"])


@pytest.mark.parametrize(
    "mistake",
    [
        "facts: [{kind: no_such_kind}]",
        "facts: [{kind: beam, fields: {colour: red}}]",
        "facts: [{kind: beam, from: table}]",
        "grids: {table: {columns: [D], ditto: d}}",
    ],
)
def test_a_mistake_in_a_description_is_refused_with_its_line(read, mistake):
    with pytest.raises(InputError) as refusal:
        read(mistake, "a")
    assert refusal.value.message("en").startswith("own.yaml:")


def test_every_function_that_a_description_names_exists():
    names = {name for passage in library.all_passages() for name in (passage.hook, passage.reader) if name}
    assert all(map(callable, [*map(library.function_named, names), *library.hooks_at_end()]))
