"""Argument handling only. Each command imports what it needs when it runs, so that `--help` is quick."""

import atexit
import errno
import gc
import io
import os
import sys
from typing import Any

import typer

from tekihan.cli import calc, check, desk, inputs, reviews, rules, verify
from tekihan.cli.arguments import as_a_shell_would, in_japanese, with_command
from tekihan.cli.terminal import LOOKALIKES, Language, language, tr, warn
from tekihan.errors import InputError, cannot_open
from tekihan.version import __version__

app = typer.Typer(
    help=tr("構造計算書を適合性判定の前にスクリーニングします。", "Screens a structural calculation before review."),
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for commands in (desk, check, reviews, verify, inputs, calc):
    commands.register(app)
app.add_typer(rules.app, name="rules")


@app.callback(invoke_without_command=True)
def _options(
    version: bool = typer.Option(False, "--version", help=tr("バージョンを表示します。", "Show the version.")),
    lang: Language = "ja",
) -> None:
    if version:
        typer.echo(f"tekihan {__version__}")
        raise typer.Exit


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=LOOKALIKES)
    atexit.register(gc.freeze)  # spares the last collection a walk through every fact
    try:
        sys.exit(_run(sys.argv[1:]))
    except InputError as error:
        warn(error.message(language()))
        sys.exit(2)
    except OSError as error:
        if error.errno == errno.EPIPE:
            sys.exit(1)
        warn(cannot_open(str(error.filename or ""), error).message(language()))
        sys.exit(2)
    except Exception as error:
        warn(tr("内部エラーです: ", "internal error: ") + f"{type(error).__name__}: {error}")
        sys.exit(3)
    finally:
        _flush_output()


def _run(arguments: list[str]) -> int:
    command: Any = typer.main.get_command(app)
    if sys.platform == "win32":
        arguments = list(as_a_shell_would(arguments))
    try:
        status = command.main(with_command(arguments, command.commands), "tekihan", standalone_mode=False)
    except (typer.Abort, KeyboardInterrupt):
        return 130
    except Exception as error:
        if not hasattr(error, "format_message"):  # typer's usage errors have no public base class in all its versions
            raise
        return _refuse_usage(error)
    return status if isinstance(status, int) else 0


def _refuse_usage(error: Any) -> int:
    message, context = error.format_message(), getattr(error, "ctx", None)
    if type(error).__name__ == "NoArgsIsHelpError":
        print(message, file=sys.stderr)
    else:
        hint = f"{context.command_path if context else 'tekihan'} --help"
        warn(tr(f"{in_japanese(message)} 使い方は {hint} で表示します。", f"{message} See {hint}."))
    return 2


def _flush_output() -> None:
    """Left to Python's exit, a reader that has gone (`| head`) would get a complaint and change the exit status."""
    try:
        sys.stdout.flush()
    except OSError as error:
        if error.errno in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
