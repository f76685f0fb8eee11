"""`tekihan app`."""

import threading
import webbrowser
from pathlib import Path
from typing import Annotated

import typer

from tekihan.cli.terminal import Language, language, say, tr

DEFAULT_FOLDER = "tekihan-jobs"


def register(app: typer.Typer) -> None:
    app.command("app", help=tr("審査用の画面をブラウザで開きます。", "Open the reviewer's desk in a browser."))(desk)


def desk(
    folder: Annotated[
        Path | None,
        typer.Argument(
            metavar="FOLDER",
            help=tr(
                f"案件を置くフォルダ。既定はホームの {DEFAULT_FOLDER}。",
                f"Holds the jobs; by default {DEFAULT_FOLDER} in your home folder.",
            ),
        ),
    ] = None,
    port: Annotated[
        int,
        typer.Option(min=0, max=65535, metavar="N", help=tr("ポート。0 は空き番号。", "The port; 0 is any free one.")),
    ] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help=tr("ブラウザを開きません。", "Do not open a browser."))
    ] = False,
    lang: Language = "ja",
) -> None:
    from tekihan.app.server import serve

    jobs = folder or Path.home() / DEFAULT_FOLDER

    def listening(url: str) -> None:
        print(url, flush=True)
        say([tr(f"案件のフォルダ: {jobs}", f"Jobs are kept in {jobs}")])
        print(
            tr("終了するには Ctrl+C を押すか、この窓を閉じます。", "Press Ctrl+C, or close this window, to stop."),
            flush=True,
        )
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()

    serve(jobs, port, language(), listening)
