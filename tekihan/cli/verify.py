"""`tekihan verify`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from tekihan.cli.check import ResponsesFile
from tekihan.cli.terminal import ConfigFile, Language, LayoutFiles, RuleFolders, language, progress_bar, say, tr


def register(app: typer.Typer) -> None:
    app.command(
        help=tr(
            "保存した結果が、この入力とルールから再現されることを確かめます。",
            "Confirm that these inputs and the installed rules give a stored review.",
        )
    )(verify)


def verify(
    review: Annotated[
        Path,
        typer.Argument(
            metavar="REVIEW.json",
            help=tr("結果の JSON、または tekihan app の案件のフォルダ。", "A review, or a job folder of tekihan app."),
        ),
    ],
    files: Annotated[list[Path] | None, typer.Argument(metavar="[FILE]...")] = None,
    responses: ResponsesFile = None,
    rules: RuleFolders = None,
    layouts: LayoutFiles = None,
    config: ConfigFile = None,
    lang: Language = "ja",
) -> None:
    from tekihan.workflows.verifying import reviews_with_inputs

    given = {"rules": rules or (), "layouts": layouts or (), "responses": responses}
    matched = [_verify(*each, config, given) for each in reviews_with_inputs(review, files or [])]
    raise typer.Exit(0 if all(matched) else 1)


def _verify(name: str, review: Path, files: list[Path], config: Path | None, given: dict[str, Any]) -> bool:
    from tekihan.review.stored import load_review
    from tekihan.workflows import verifying

    stored = load_review(review)
    responses = given["responses"] or verifying.list_beside(review, stored)
    with progress_bar() as progress:
        fresh = verifying.rerun(stored, files, config, progress, **given | {"responses": responses})
    verdict, details = verifying.compare(stored, fresh, language())
    say([f"{name} {verdict}", *(f"  {detail}" for detail in details)])
    if details:
        return False
    changed = (f"{key} = {setting['shown']}" for key, setting in stored["settings"].items() if setting["changed"])
    say(tr("  既定値から変更した設定: ", "  changed from its default: ") + setting for setting in changed)
    return True
