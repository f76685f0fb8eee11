"""The commands about input files."""

from pathlib import Path
from typing import Annotated

import typer

from tekihan.cli.terminal import AsJson, ConfigFile, Language, LayoutFiles, language, progress_bar, say, say_json, tr


def register(app: typer.Typer) -> None:
    app.command(help=tr("認識した表・列・単位を表示します。", "Show which tables, columns and units were recognised."))(
        inspect
    )
    app.command(help=tr("記入用の入力ブックを作ります。", "Write an input workbook to fill in."))(template)


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=tr("ファイル、またはフォルダ。", "A file or a folder."))],
    layouts: LayoutFiles = None,
    config: ConfigFile = None,
    as_json: AsJson = False,
    lang: Language = "ja",
) -> None:
    from tekihan.importers.inspection import inspect_files
    from tekihan.importers.layouts.layout import layout_files_in
    from tekihan.screening.config import read_config
    from tekihan.workflows.inspecting import inspection_document, inspection_lines

    layout_files = [*(layouts or ()), *layout_files_in([file]), *read_config(config).layouts]
    with progress_bar() as progress:
        files = list(inspect_files([file], layout_files, progress))
    if as_json:
        say_json(inspection_document(files, language()))
    else:
        say(line.replace("\n", " ") for line in inspection_lines(files, language()))
    anything_read = any(table.facts for report in files for table in report.tables)
    for report in files:
        if report.error and not (report.may_be_passed_over and anything_read):
            raise report.error


def template(
    out: Annotated[Path, typer.Argument(metavar="OUT.xlsx")],
    force: Annotated[
        bool, typer.Option("--force", help=tr("同名のファイルを上書きします。", "Replace a file of the same name."))
    ] = False,
    review: Annotated[
        Path | None,
        typer.Option(
            "--for",
            metavar="REVIEW.json",
            help=tr(
                "この結果が求める表と項目だけを、部材を記入した状態で作ります。",
                "Only the sheets and fields that this review asks for, with the members filled in.",
            ),
        ),
    ] = None,
    lang: Language = "ja",
) -> None:
    from tekihan.workflows.template import write_template

    sheets = write_template(out, language(), force, review)
    say(
        [
            tr(
                f"{out} を作りました (入力シート {sheets} 枚)。目次から選んで記入してください。",
                f"Wrote {out}, with {sheets} input sheets. Start at its index.",
            )
        ]
    )
