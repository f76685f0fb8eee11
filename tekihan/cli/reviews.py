"""The commands that read a stored review."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from tekihan.cli.terminal import (
    AsJson,
    Language,
    language,
    say,
    say_json,
    say_utf8,
    tr,
)

ReviewFile = Annotated[Path, typer.Argument(metavar="REVIEW.json")]


def register(app: typer.Typer) -> None:
    app.command(help=tr("結果1件の根拠を入力セルまでたどります。", "Follow one result down to its cells."))(explain)
    app.command(
        help=tr(
            "2回の提出の間で、新規・解消・変更された指摘を示します。",
            "Show the findings that are new, resolved or changed.",
        )
    )(diff)
    app.command(help=tr("結果の JSON の JSON Schema を出力します。", "Print the JSON Schema of a review."))(schema)


def explain(
    review: ReviewFile,
    result_id: Annotated[
        str,
        typer.Argument(metavar="ID", help=tr("指摘の番号、または結果の ID。", "A finding's number, or a result's id.")),
    ],
    everything: Annotated[bool, typer.Option("--all", help=tr("省略せずに表示します。", "Leave nothing out."))] = False,
    lang: Language = "ja",
) -> None:
    from tekihan.reports import explanation
    from tekihan.review.stored import damaged, load_review

    stored = load_review(review)
    # A review's sentences are stored in one language, so that one is the default here.
    spoken = language() if any(argument.startswith("--lang") for argument in sys.argv) else stored["lang"]
    try:
        lines = list(explanation.explain_named(stored, result_id, spoken, everything))
    except (LookupError, TypeError, ValueError) as error:
        raise damaged(review, f"trail: {error}") from None
    say(lines)


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD.json")],
    new: Annotated[Path, typer.Argument(metavar="NEW.json")],
    as_json: AsJson = False,
    html_file: Annotated[
        Path | None,
        typer.Option(
            "--html", metavar="FILE", help=tr("前回と今回を並べた HTML。", "Write them side by side, as HTML.")
        ),
    ] = None,
    lang: Language = "ja",
) -> None:
    from tekihan.review.stored import load_review
    from tekihan.workflows.comparing import compare, describe

    before, after = (load_review(path, with_trail=False) for path in (old, new))
    changes = compare(before, after)
    lines = list(describe(changes, before, after, language()))
    if html_file:
        from tekihan.reports.output import write_files
        from tekihan.workflows.reporting import Targets, changes_html, refuse_unsafe

        refuse_unsafe(Targets(html=html_file), [old, new])
        write_files({html_file: [changes_html(changes, before, after, language())]})
        lines.append(tr("出力: ", "Wrote ") + str(html_file))
    return say_json(changes) if as_json else say(lines)


def schema(lang: Language = "ja") -> None:
    from tekihan.review.schema import SCHEMA_FILE

    say_utf8([SCHEMA_FILE.read_text(encoding="utf-8")])
