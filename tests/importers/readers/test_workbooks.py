import datetime
import io
import random
import zipfile

import pandas
import pytest
import xlwt

from tekihan.errors import InputError
from tekihan.importers import limits
from tekihan.importers.assembly.building import import_building
from tekihan.importers.readers.workbook import shown_number
from tests.importers.sheets import (
    CAPACITY,
    EXPECTED,
    capacities,
    cells_of,
    from_csv,
    from_workbook,
    refusal,
    unread,
    values,
)  # fmt: skip


def setting(address, value):
    return lambda sheet: sheet.__setitem__(address, value)


def xls_of(text, edit=lambda sheet: None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("表", cell_overwrite_ok=True)
    for row, cells in enumerate(cells_of(text)):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    edit(sheet)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_the_content_decides_the_format_and_not_the_name(tmp_path):
    assert capacities(from_workbook(tmp_path, CAPACITY, name="a.xlsm")) == EXPECTED
    assert capacities(from_workbook(tmp_path, CAPACITY, name="a.csv")) == EXPECTED
    assert capacities(from_csv(tmp_path, CAPACITY, name="a.xls")) == EXPECTED
    assert capacities(from_csv(tmp_path, xls_of(CAPACITY), name="a.xls")) == EXPECTED


def test_a_formula_with_no_stored_value_is_named(tmp_path):
    message = refusal(from_workbook, tmp_path, CAPACITY, setting("D3", "=1200*2"))
    assert "a.xlsx [Sheet] D3 'Qu': this formula has no stored value" in message


def test_a_formula_with_a_stored_value_is_read(tmp_path):
    import xlsxwriter

    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(cells_of(CAPACITY)):
            sheet.write_row(number, 0, row)
        sheet.write_formula("D3", "=1200*2", None, 2400)
        sheet.write_formula("C3", "=1/0", None, "#DIV/0!")
    assert capacities(import_building([tmp_path / "a.xlsx"]))[0] == ("1F", "X+", None, 2_400_000)


def test_a_date_is_named_only_where_it_is_read(tmp_path):
    date = datetime.date(2026, 2, 1)
    assert "[Sheet] A2 'Storey': Excel made this a date" in refusal(
        from_workbook, tmp_path, CAPACITY, setting("A2", date)
    )
    assert capacities(from_workbook(tmp_path, CAPACITY, setting("E2", date))) == EXPECTED
    old = xls_of(CAPACITY, lambda sheet: sheet.write(1, 3, date, xlwt.easyxf(num_format_str="m/d")))
    assert "[表] D2 'Qu': Excel made this a date" in refusal(from_csv, tmp_path, old, name="a.xls")


def test_merged_data_holds_for_all_that_it_covers(tmp_path):
    text = "階,符号,Dx,Dy,Fc\n2F,C1,700,,24\n,C2,600,650,\n1F,C1,800,850,\n"

    def merge(sheet):
        for cells in ("A2:A3", "C2:D2", "E2:E3"):
            sheet.merge_cells(cells)

    def merge_old(sheet):
        for cells in ((1, 2, 0, 0), (1, 1, 2, 3), (1, 2, 4, 4)):
            sheet.merge(*cells)

    for building in (from_workbook(tmp_path, text, merge), from_csv(tmp_path, xls_of(text, merge_old))):
        found = set(values(building, "column_section", "storey", "dx", "dy", "fc"))
        assert found == {("2F", 700, 700, 24), ("2F", 600, 650, 24), ("1F", 800, 850, None)}


def test_hidden_rows_are_read_and_hidden_sheets_listed(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[2].hidden = sheet.column_dimensions["D"].hidden = True
        old = sheet.parent.copy_worksheet(sheet)
        old.title, old["D2"], old.sheet_state = "旧版", 1, "hidden"
        sheet.parent.create_sheet("空")
        sheet.parent.create_sheet("メモ")["B2"] = "後で確認"

    building = from_workbook(tmp_path, CAPACITY, hide)
    assert capacities(building) == EXPECTED
    assert [entry.table for entry in building.unread] == ["メモ", "旧版"]


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (0.3, "0.00", "0.30"), (0.3456, "0.00", "0.3456"), (0.1 + 0.2, "General", "0.3"), (0.005, "0.0%", "0.5%"),
        (0.5, '0.0"%"', "0.5%"), (200, '"1/"0', "1/200"), (200, r"\1\/#", "1/200"), (2, '0"F"', "2F"),
        (25, '"D"General', "D25"), (7, "000", "007"), (1234.5, "#,##0.0_ ;[Red]\\-#,##0.0\\ ", "1234.5"),
        (-5, '0.0;"▲ "0.0', "-5.0"), (12, '0" tf"', "12tf"), (1500, '#,##0,"kN"', "1.5kN"), (0.005, "# ?/???", "0.005"),
        (1200, "0.00E+00", "1200"), (5, "@", "5"), (5, '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ', "5"),
    ],
)  # fmt: skip
def test_a_number_is_read_as_it_is_shown_with_all_its_digits(value, number_format, shown):
    assert shown_number(value, number_format) == shown


def test_a_drift_shown_as_a_fraction_is_one(tmp_path):
    building = from_workbook(
        tmp_path,
        "層間変形角\n階,方向,層間変形角\n1F,X+,250\n",
        lambda sheet: setattr(sheet["C3"], "number_format", '"1/"0'),
    )
    assert values(building, "storey_drift", "drift") == [(0.004,)]


def test_a_password_is_named(tmp_path):
    locked = xls_of(CAPACITY).replace(
        "Workbook\0".encode("utf-16-le") + bytes(16), "EncryptedPackage\0".encode("utf-16-le")
    )
    assert "protected by a password" in refusal(from_csv, tmp_path, locked, name="a.xlsx")


def test_another_kind_of_zip_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w") as package:
        package.writestr("content.xml", "<a/>")
    assert "save it as .xlsx" in refusal(import_building, [tmp_path / "a.xlsx"])


def test_damage_never_gives_a_traceback(tmp_path):
    from_workbook(tmp_path, CAPACITY)
    chance, refused = random.Random(1), 0
    for sound in ((tmp_path / "a.xlsx").read_bytes(), xls_of(CAPACITY), CAPACITY.encode("cp932")):
        for _ in range(25):
            content = bytearray(sound[: chance.choice([len(sound), chance.randrange(1, len(sound))])])
            for _ in range(3):
                content[chance.randrange(len(content))] = chance.randrange(256)
            try:
                from_csv(tmp_path, bytes(content), name="damaged")
            except InputError as error:
                refused += error.where.en.startswith("damaged")
    assert refused > 30


@pytest.mark.parametrize(
    ("limit", "readers"),
    [
        ("FILE_BYTES", [from_csv, from_workbook]), ("CSV_BYTES", [from_csv]), ("UNZIPPED_BYTES", [from_workbook]),
        ("ROWS", [from_csv, from_workbook]), ("COLUMNS", [from_csv, from_workbook]), ("CELLS", [from_csv, from_workbook]),
        ("CELL_LENGTH", [from_csv, from_workbook]),
    ],
)  # fmt: skip
def test_each_limit_is_held(tmp_path, monkeypatch, limit, readers):
    stated = getattr(limits, limit)
    monkeypatch.setattr(limits, limit, stated._replace(most=2))
    for read in readers:
        assert f"{stated.what.en} is over the limit" in refusal(read, tmp_path, CAPACITY)


def frame_of(text, **options):
    return pandas.read_csv(io.StringIO(text), **options)


@pytest.mark.parametrize(
    "frame",
    [
        lambda: frame_of(CAPACITY),
        lambda: frame_of(CAPACITY).set_index(["階", "方向"]),
        lambda: frame_of(CAPACITY).astype({"Ds": "float32", "階": "category"}),
        lambda: frame_of(CAPACITY).convert_dtypes(),
        lambda: frame_of(CAPACITY, header=None),
        lambda: frame_of("耐力表,,,\n" + CAPACITY + ",,,\n"),
        lambda: frame_of(CAPACITY.replace("(kN)", "\n,,,kN")),
        lambda: frame_of(CAPACITY.replace("(kN)", "\n,,,kN"), header=[0, 1]),
    ],
)
def test_dataframes(frame):
    building = import_building([frame()])
    assert (capacities(building), unread(building)) == (EXPECTED, "")
    assert {fact.values["ds"] for fact in building.facts if "ds" in fact.values} == {0.3, 0.35}


def test_a_dataframe_takes_its_case_from_its_name():
    frame = frame_of(CAPACITY).drop(columns="方向")
    frame.attrs["name"] = "X方向正加力"
    assert capacities(import_building([frame])) == EXPECTED
