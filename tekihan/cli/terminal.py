"""What all commands share: the language, common options, and printing that leaves users' text as text."""

import codecs
import json
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from tekihan.progress import Progress, silent
from tekihan.text import Lang, Text

if TYPE_CHECKING:
    from rich.text import Text as Line

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
LOOKALIKES = "tekihan-lookalikes"
_IN_CP932 = dict(zip("·⋅•−–—≥≤≈〜⇒µ⌀ø", "・・・---≧≦≒～→μφφ", strict=True))


def _lookalikes(error: UnicodeError) -> tuple[str, int]:
    """Output that is redirected on Windows is cp932, which lacks the dot of kN·m among others."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    alike = "".join(_IN_CP932.get(each) or unicodedata.normalize("NFKC", each) for each in lacking)
    encoding = sys.stdout.encoding or "ascii"
    return alike.encode(encoding, "replace").decode(encoding), error.end


codecs.register_error(LOOKALIKES, _lookalikes)


def language() -> Lang:
    """Read straight from the arguments, because help is written before they are parsed."""
    return "en" if re.search(r"(^|\0)--lang[=\0]en(\0|$)", "\0".join(sys.argv[1:])) else "ja"


def tr(ja: str, en: str) -> str:
    return Text(ja, en)(language())


Language = Annotated[Lang, typer.Option("--lang", help=tr("表示する言語。", "The language to write in."))]
RuleFolders = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help=tr("追加するルールのフォルダ。", "A folder of further rules.")),
]
LayoutFiles = Annotated[
    list[Path] | None,
    typer.Option(
        "--layout", metavar="FILE", help=tr("独自の表の形式を書いたファイル。", "A layout file for your own tables.")
    ),
]
ConfigFile = Annotated[
    Path | None, typer.Option("--config", metavar="FILE", help=tr("設定ファイル。", "A settings file."))
]
AsJson = Annotated[bool, typer.Option("--json", help=tr("JSON で出力します。", "Print JSON."))]


def harmless(text: str) -> str:
    return _CONTROL.sub(" ", text)


def say(lines: Iterable[str]) -> None:
    for line in lines:
        print(harmless(line))


def warn(message: str) -> None:
    print(f"tekihan: {harmless(message)}", file=sys.stderr)


def say_styled(lines: Iterable["Line"]) -> None:
    """A line never takes more than two rows of the screen."""
    from rich.console import Console

    console = Console(highlight=False, soft_wrap=True)
    for line in lines:
        line.plain = harmless(line.plain).replace("\n", " ")
        if line.cell_len > 2 * max(console.width, 80):
            line.truncate(2 * max(console.width, 80) - 5)
            line.append("...")
        console.print(line)


def say_utf8(chunks: Iterable[str]) -> None:
    """JSON is UTF-8 whatever the console's code page."""
    sys.stdout.flush()
    for chunk in chunks:
        sys.stdout.buffer.write(chunk.encode("utf-8", "replace"))
    sys.stdout.buffer.flush()


def say_json(document: Any) -> None:
    say_utf8([json.dumps(document, ensure_ascii=False, indent=1), "\n"])


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Shown on standard error, and only on a terminal."""
    if not sys.stderr.isatty():
        yield silent
        return
    import rich.console
    import rich.progress

    columns = (
        rich.progress.TextColumn("{task.description}", markup=False),
        rich.progress.BarColumn(),
        rich.progress.MofNCompleteColumn(),
    )
    with rich.progress.Progress(*columns, console=rich.console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", visible=False)
        yield lambda what, done, total: bar.update(
            task, description=harmless(what(language())), completed=done, total=total, visible=True
        )
