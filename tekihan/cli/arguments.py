"""The command line as people type it: a file without a command, wildcards under cmd, and mistakes told in Japanese."""

import glob
import re
from collections.abc import Container, Iterator, Sequence
from pathlib import Path

_LOOKS_LIKE_A_FILE = re.compile(r".*[./\\].*")
_IN_JAPANESE = {
    r"No such command (.+?)\.( Did you mean .*)?": r"コマンド \1 はありません。",
    r"No such option:? '?([^\s']+?)'?\.?( .*)?": r"オプション \1 はありません。",
    r"Missing command\.": "コマンドを指定してください。",
    r"Missing (?:argument|option) (.+?)\.(\s.*)?": r"\1 を指定してください。",
    r"Got unexpected extra argument(?:\(s\)|s)? (.*)": r"余分な引数があります \1。",
    r"Option (.+?) requires .*": r"オプション \1 には値が必要です。",
    r"Option (.+?) does not take a value\.": r"オプション \1 に値は付けられません。",
    r"Invalid value for (.+?): (?:Value error, )?(.+) is not one of (.+)\.": r"\1 の値 \2 は使えません。\3 のどれかにしてください。",
    r"Invalid value for (.+?): (.+) is not in the range (.+)\.": r"\1 の値 \2 は範囲 (\3) の外です。",
    r"Invalid value for (.+?): (.+) is not a valid int.*": r"\1 の値 \2 は整数ではありません。",
    r"Invalid value for (.+?): .*": r"\1 の値が正しくありません。",
}


def with_command(arguments: Sequence[str], commands: Container[str]) -> list[str]:
    """`tekihan FILE` is `tekihan check FILE`. A word that is no file is left to be refused as a misspelt command."""
    words = [
        word for n, word in enumerate(arguments) if not word.startswith("-") and arguments[n - 1 : n] != ["--lang"]
    ]
    if words and words[0] not in commands and (_LOOKS_LIKE_A_FILE.fullmatch(words[0]) or _exists(words[0])):
        return ["check", *arguments]
    return list(arguments)


def as_a_shell_would(arguments: Sequence[str]) -> Iterator[str]:
    """cmd and PowerShell leave `*` and `?` to the program. Brackets are ordinary there: 耐力[1].csv is a name."""
    for argument in arguments:
        wild = not argument.startswith("-") and ("*" in argument or "?" in argument)
        name = str(Path(argument).expanduser()) if argument[:2] in ("~/", "~\\") else argument
        yield from (sorted(glob.glob(name.replace("[", "[[]"), recursive=True)) if wild else []) or [name]  # noqa: PTH207


def in_japanese(message: str) -> str:
    for pattern, japanese in _IN_JAPANESE.items():
        if found := re.fullmatch(pattern, message, re.DOTALL):
            meant = re.search(r"(?:Did you mean (?:one of:? )?|Possible options: )(.+?)[?)]", message)
            return found.expand(japanese) + (f"{meant[1]} ですか?" if meant else "")
    return f"引数が正しくありません ({message})"


def _exists(name: str) -> bool:
    try:
        return Path(name).exists()
    except (OSError, ValueError):
        return False
