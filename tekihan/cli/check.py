"""`tekihan check` and `tekihan batch`."""

import shutil
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from tekihan.cli.terminal import (
    ConfigFile,
    Language,
    LayoutFiles,
    RuleFolders,
    language,
    progress_bar,
    say,
    say_styled,
    say_utf8,
    tr,
)
from tekihan.errors import InputError
from tekihan.memory import without_collection

ResponsesFile = Annotated[
    Path | None,
    typer.Option(
        "--responses",
        metavar="FILE",
        help=tr(
            "前回の指摘事項一覧 (回答を記入した Excel、または JSON)。",
            "The last round's findings: the workbook with its responses filled in, or its JSON.",
        ),
    ),
]
Round = Annotated[
    int | None,
    typer.Option(
        "--round",
        min=1,
        metavar="N",
        help=tr(
            "何回目の指摘か。既定は 1、--responses があればその次。", "The round: 1, or the one after --responses."
        ),
    ),
]
Date = Annotated[
    str | None, typer.Option("--date", metavar="TEXT", help=tr("一覧に記す日付。", "The date to put on the list."))
]
Matcher = Annotated[
    Literal["auto", "durable", "builtin"],
    typer.Option(help=tr("照合エンジン。結果は同じです。", "The matcher; results are the same.")),
]


def _output(flag: str, metavar: str, ja: str, en: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=tr(ja, en))


def register(app: typer.Typer) -> None:
    app.command(help=tr("1棟分の計算結果をスクリーニングします。", "Screen one building."))(check)
    app.command(
        help=tr(
            "サブフォルダごとに1棟として、並列にスクリーニングします。",
            "Screen each subfolder as a building, in parallel.",
        )
    )(batch)


@without_collection(then_exit=True)
def check(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE", help=tr("1棟分のファイル、またはフォルダ。", "One building's files, or their folder.")
        ),
    ],
    json_file: Annotated[
        Path | None, _output("--json", "FILE", "結果の JSON。- なら標準出力。", "Write JSON; - for standard output.")
    ] = None,
    html_file: Annotated[Path | None, _output("--html", "FILE", "HTML の報告書。", "Write the HTML report.")] = None,
    xlsx_file: Annotated[
        Path | None, _output("--xlsx", "FILE", "Excel の指摘事項一覧。", "Write the findings workbook.")
    ] = None,
    marked: Annotated[
        Path | None,
        _output(
            "--marked", "FILE", "指摘箇所に印を付けた計算書の頁 (PDF)。", "Write the report's pages, marked (PDF)."
        ),
    ] = None,
    out: Annotated[
        Path | None,
        _output(
            "--out",
            "DIR",
            "review.json、review.html、review.xlsx の出力先。入力が PDF なら review.pdf も。",
            "Write review.json, review.html and review.xlsx here, and review.pdf if an input is a PDF.",
        ),
    ] = None,
    responses: ResponsesFile = None,
    job: Annotated[
        str | None, typer.Option("--job", metavar="TEXT", help=tr("一覧に記す件名。", "The job's name, for the list."))
    ] = None,
    round_number: Round = None,
    date: Date = None,
    rules: RuleFolders = None,
    layouts: LayoutFiles = None,
    config: ConfigFile = None,
    matcher: Matcher = "auto",
    analyse_elongation: Annotated[
        bool,
        typer.Option(
            "--analyse-elongation",
            help=tr(
                "すべての架構を、梁の伸びを考慮して弾塑性解析します。", "Analyse every frame with beam elongation."
            ),
        ),
    ] = False,
    lang: Language = "ja",
) -> None:
    from tekihan import screening
    from tekihan.reports.summary import summary
    from tekihan.review.document import Document
    from tekihan.workflows.reporting import Targets, has_pdf, refuse_unsafe, write_reports

    piped = str(json_file) == "-"
    targets = Targets(xlsx_file, html_file, None if piped else json_file, marked).or_in(out, files)
    if marked and all(file.exists() for file in files) and not has_pdf(files):
        raise InputError(
            "入力に PDF がないため作れません", "cannot be made, for no input is a PDF", f"--marked {marked}"
        )
    rule_files = [file for folder in rules or () for file in (folder.rglob("*.y*ml") if folder.is_dir() else [folder])]
    refuse_unsafe(targets, [*files, *rule_files, *(layouts or ()), *filter(None, [config])], responses)
    with progress_bar() as progress:
        review = screening.check(
            files,
            rules=rules or (),
            layouts=layouts or (),
            config=config,
            responses=responses,
            job=job,
            round=round_number,
            date=date,
            settings={"elongation_analysis": "run"} if analyse_elongation else None,
            lang=language(),
            matcher=matcher,
            progress=progress,
        )
        write_reports(review, targets, progress, files)
    if piped:
        say_utf8(Document(review).chunks())
    else:
        say_styled(summary(review, max(shutil.get_terminal_size((100, 24)).columns, 60)))
        if targets.paths:
            say([tr("出力: ", "Wrote ") + ", ".join(map(str, targets.paths))])
    raise typer.Exit(review.exit_status)


def batch(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="DIR", help=tr("建物ごとのサブフォルダを含むフォルダ。", "Holds one subfolder for each building.")
        ),
    ],
    out: Annotated[
        Path,
        _output("--out", "DIR", "各建物の報告書と index.html の出力先。", "Write the reports and index.html here."),
    ],
    jobs: Annotated[
        int | None,
        typer.Option(
            "--jobs", min=1, metavar="N", help=tr("並列数。既定は全コア。", "Workers; by default one for each core.")
        ),
    ] = None,
    responses: Annotated[
        Path | None,
        _output(
            "--responses",
            "DIR",
            "回答のフォルダ (建物名.xlsx、または前回の --out)。建物のフォルダにある回答は指定しなくても読みます。",
            "A folder of responses: NAME.xlsx, or an earlier --out. One in a building's own folder is read anyway.",
        ),
    ] = None,
    round_number: Round = None,
    date: Date = None,
    rules: RuleFolders = None,
    layouts: LayoutFiles = None,
    config: ConfigFile = None,
    matcher: Matcher = "auto",
    lang: Language = "ja",
) -> None:
    from tekihan.workflows.batch import describe, screen_all

    with progress_bar() as progress:
        outcomes = screen_all(
            folder,
            out,
            language(),
            jobs,
            progress,
            responses=responses,
            round=round_number,
            date=date,
            rules=rules or (),
            layouts=layouts or (),
            config=config,
            matcher=matcher,
        )
    say([*(describe(outcome, language()) for outcome in outcomes), tr("出力: ", "Wrote ") + str(out / "index.html")])
    raise typer.Exit(max(outcome.exit_status for outcome in outcomes))
