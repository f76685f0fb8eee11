"""A reviewer's whole job, in a real browser. Set TEKIHAN_SCREENSHOTS to a folder to keep a picture of each screen."""

import json
import os
import re
import shutil

import openpyxl
import pypdf
from playwright.sync_api import expect

from tests.shared_data import EXAMPLES, shared

expect.set_options(timeout=120_000)
MARKUP = "<img src=x onerror=alert(1)> 柱の種別を見直してください。"
ODD_TABLE = "別紙の耐力\nフロア,必要なもの,持っているもの\n1F,300,290\n2F,200,260\n"


def look(page, name):
    if folder := os.environ.get("TEKIHAN_SCREENSHOTS"):
        page.screenshot(path=f"{folder}/{name}.png")


def tab(page, name):
    page.click(f"[data-tab={name}]")
    expect(page.locator(".tab.current")).to_have_attribute("data-tab", name)


def row(page, number):
    return page.locator(f".row[data-number='{number}']")


def write(page, **fields):
    for name, text in fields.items():
        page.fill(f"dialog [name={name}]", text)
    page.click("dialog button.primary")


def export(page, label, folder):
    tab(page, "files")
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def answer_in(workbook, number, text):
    book = openpyxl.load_workbook(workbook)
    sheet = book.worksheets[0]
    header = next(cells for cells in sheet.iter_rows() if cells[0].value == "No.")
    column = next(cell.column for cell in header if cell.value == "回答")
    line = next(cells[0].row for cells in sheet.iter_rows() if str(cells[0].value) == str(number))
    sheet.cell(line, column, text)
    book.save(workbook)


def texts_in(workbook):
    return [str(value) for cells in openpyxl.load_workbook(workbook).worksheets[0].values for value in cells if value]


def keep_reword_and_withdraw(page):
    row(page, 2).click()
    page.keyboard.press("w")
    expect(row(page, 2)).to_have_class(re.compile("withdrawn"))
    page.keyboard.press("k")
    expect(row(page, 2)).not_to_have_class(re.compile("withdrawn"))
    page.keyboard.press("w")
    expect(row(page, 2)).to_have_class(re.compile("withdrawn"))
    page.keyboard.press("ArrowUp")
    page.keyboard.press("e")
    look(page, "reword")
    write(page, text=MARKUP)
    expect(page.locator(".detail .text")).to_have_text(MARKUP)


def name_the_columns(page, folder):
    (folder / "別紙.csv").write_text(ODD_TABLE, encoding="cp932")
    tab(page, "files")
    page.set_input_files("#add input[name=files]", folder / "別紙.csv")
    expect(page.locator("td", has_text="別紙.csv")).to_be_visible()
    expect(page.locator(".running")).to_have_count(0)
    tab(page, "unread")
    page.locator(".row", has_text="別紙").click()
    page.get_by_label("これは何の表ですか").select_option("storey_capacity")
    for column, field in enumerate(["storey", "qun", "qu"]):
        page.select_option(f"[data-column='{column}']", field)
    page.get_by_label("必要なもの の単位").fill("tf")
    page.get_by_label("持っているもの の単位").fill("tf")
    page.select_option(".fields [name=direction]", "X+")
    expect(page.locator(".preview")).to_contain_text("2,844 kN")  # 290 tf
    look(page, "columns")
    page.get_by_role("button", name="レイアウトを保存して再判定").click()
    expect(page.locator(".tab.current")).to_have_attribute("data-tab", "findings")


def test_a_made_up_building(app, page, cli, tmp_path):
    dropped = shutil.copytree(EXAMPLES / "piloti-apartment", tmp_path / "ピロティ住宅")
    look(page, "home-empty")
    page.set_input_files("#new input[name=folder]", dropped)
    expect(page.locator("td.current")).to_be_visible()
    look(page, "findings-sheet")
    page.keyboard.press("ArrowDown")
    expect(row(page, 2)).to_have_class(re.compile("current"))
    keep_reword_and_withdraw(page)
    page.get_by_role("button", name="指摘を追加").click()
    write(page, text="基礎伏図を添付してください。")
    expect(page.locator(".row.current")).to_contain_text("基礎伏図")

    tab(page, "answers")
    page.get_by_label("ほかの表…").select_option("member_ratio")
    for name, text in {"storey": "1F", "place": "X9-Y9", "bending": "いち"}.items():
        page.fill(f"form.answer [name={name}]", text)
    page.select_option("form.answer [name=role]", "column")
    page.click("form.answer button.primary")
    expect(page.locator(".alert")).to_contain_text("いち")
    page.fill("form.answer [name=bending]", "１．２５")
    page.click("form.answer button.primary")
    expect(page.locator("#turned")).to_contain_text("X9-Y9")
    look(page, "answers")
    tab(page, "findings")
    page.locator(".row", has_text="検定比").first.click()
    page.get_by_role("button", name="算定の経緯").click()
    expect(page.locator(".trail")).to_contain_text("審査者の入力.csv")
    look(page, "trail")

    workbook = export(page, "指摘事項一覧", tmp_path)
    look(page, "files")
    assert MARKUP in texts_in(workbook) and "基礎伏図を添付してください。" in texts_in(workbook)
    answer_in(workbook, 1, "種別を見直しました。")
    tab(page, "findings")
    page.get_by_role("button", name="指摘を追加").click()
    write(page, text="出力のあとで足した指摘")
    expect(page.locator(".row.current")).to_contain_text("出力のあと")
    tab(page, "files")
    page.set_input_files("#next input[name=files]", [workbook, *(EXAMPLES / "sound-office").glob("*.csv")])
    expect(page.locator("#resolved")).to_be_visible()
    look(page, "changes")
    tab(page, "findings")
    row(page, 1).click()
    expect(page.locator(".detail")).to_contain_text("種別を見直しました。")
    expect(page.locator(".detail .text")).to_have_text(MARKUP)
    expect(row(page, 2)).to_have_class(re.compile("withdrawn"))
    expect(page.locator(".rows")).to_contain_text("出力のあとで足した指摘")

    page.get_by_role("link", name="案件一覧").click()
    expect(page.locator(".home tr", has_text="ピロティ住宅")).to_contain_text("第2回")
    look(page, "home")
    app.finished("ピロティ住宅")
    copy = shutil.copytree(app.folder / "ピロティ住宅", tmp_path / "保管")
    ran = cli("verify", copy)
    assert (ran.status, ran.out.count("一致しました")) == (0, 2), ran
    for file in dropped.iterdir():
        assert (copy / "round-1" / "inputs" / dropped.name / file.name).read_bytes() == file.read_bytes()


def test_a_table_that_was_not_recognised_serves_the_next_job_too(app, page, tmp_path):
    page.set_input_files("#new input[name=files]", list((EXAMPLES / "bond-splitting").glob("*.csv")))
    expect(page.locator(".row.current")).to_be_visible()
    name_the_columns(page, tmp_path)
    expect(page.locator(".rows")).to_contain_text("保有水平耐力")
    later = app.screened([tmp_path / "別紙.csv"], "次の案件")
    assert "capacity.qu" in [each["rule"] for each in later["rows"]]
    shutil.rmtree(app.folder / "layouts")


def test_two_tabs_lose_nothing_in_silence(app, page):
    job = app.screened((EXAMPLES / "piloti-apartment").glob("*.csv"), "二つの画面")
    other = page.context.new_page()
    for each in (page, other):
        each.goto(f"{app.url}#{job['id']}")
        expect(row(each, 1)).to_have_class(re.compile("current"))
        each.keyboard.press("e")
    write(page, text="一つ目の文言")
    expect(page.locator("dialog")).to_have_count(0)
    write(other, text="二つ目の文言")
    expect(other.locator("dialog .problem")).to_contain_text("一つ目の文言")
    expect(other.locator("dialog [name=text]")).to_have_value("二つ目の文言")
    look(other, "conflict")
    write(other)
    expect(page.locator(".detail .text")).to_have_text("二つ目の文言")


def test_the_real_report(app, page, cli, tmp_path):
    report = shared("ss7-rc3/report.pdf")
    page.set_input_files("#new input[name=files]", report)
    expect(page.locator(".running")).to_contain_text(re.compile(r"\d+ / 591"))
    look(page, "progress")
    page.get_by_role("button", name="中止").click()
    expect(page.locator(".stopped")).to_contain_text("中止しました")
    look(page, "cancelled")
    assert not (app.folder / "report" / "round-1" / "list.json").exists()
    page.get_by_role("button", name="スクリーニングを実行").click()

    expect(page.locator(".box.current")).to_be_in_viewport()
    expect(page.locator(".viewer .bar")).to_contain_text("PDF p.203")
    expect(page.locator(".alert")).to_have_count(0)
    look(page, "findings-pdf")
    keep_reword_and_withdraw(page)
    expect(page.locator(".box.current")).to_be_visible()
    page.click("#mark")
    with page.context.new_page() as other:  # what another tab saves does not end the marking
        other.goto(page.url)
        row(other, 2).click()
        other.keyboard.press("k")
        expect(row(page, 2)).not_to_have_class(re.compile("withdrawn"))
    page.mouse.move(800, 300)
    page.mouse.down()
    page.mouse.move(950, 360)
    page.mouse.up()
    write(page, text="この梁の配筋図を示してください。")
    expect(page.locator(".row.current")).to_contain_text("配筋図")
    expect(page.locator(".box.current")).to_have_count(1)
    page.wait_for_function(
        "() => Math.abs(document.querySelector('.box.current')?.offsetWidth - 150) < 6", timeout=20_000
    )

    tab(page, "answers")
    page.click("[data-table=site]")
    page.fill("form.answer [name=snow_depth]", "30 cm")
    page.select_option("form.answer [name=heavy_snow]", "いいえ")
    page.click("form.answer button.primary")
    expect(page.locator("#turned tr", has_text="積雪")).to_contain_text("要説明 → 適合")
    look(page, "answers-pdf")
    name_the_columns(page, tmp_path)
    shutil.rmtree(app.folder / "layouts")
    tab(page, "unread")
    expect(page.locator(".pane")).to_contain_text("PDF 591 ページ")
    look(page, "unread")

    marked = pypdf.PdfReader(export(page, "マーク付き計算書", tmp_path))
    comments = [note.get_object().get("/Contents", "") for sheet in marked.pages for note in sheet.get("/Annots", ())]
    assert any("配筋図" in comment for comment in comments)
    workbook = export(page, "指摘事項一覧", tmp_path)
    answer_in(workbook, 1, "PC 梁として別途計算しています。")
    shorter = pypdf.PdfWriter(clone_from=report)
    shorter.remove_page(202)
    shorter.write(tmp_path / "report.pdf")
    page.set_input_files("#next input[name=files]", [workbook, tmp_path / "report.pdf"])
    expect(page.locator(".changes")).to_contain_text("ページの欠落")
    changes = json.loads((app.folder / "report" / "round-2" / "changes.json").read_bytes())
    assert [entry for entry in changes["resolved"] if entry["rule"] == "member.ratio"] == []
    page.get_by_role("link", name="案件一覧").click()
    expect(page.locator(".home tr", has_text="report")).to_contain_text("第2回")
    kept = app.folder / "report" / "round-1"
    assert (kept / "inputs" / "report.pdf").read_bytes() == report.read_bytes()
    assert cli("verify", kept / "review.json").status == 0
