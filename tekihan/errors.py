"""The one error that reaches a user."""

import errno
import os
import sys
from pathlib import Path

from tekihan.text import Lang, Text


class InputError(Exception):
    """The input or the call is unusable. Names the file and place (`where`) and the cause."""

    def __init__(self, ja: str, en: str, where: Text | str = "") -> None:
        super().__init__(ja, en, where)
        self.cause = Text(ja, en)
        self.where = Text(where, where) if isinstance(where, str) else where

    def at(self, where: Text | str) -> "InputError":
        return InputError(*self.cause, where)

    def message(self, lang: Lang = "ja") -> str:
        return f"{self.where(lang)}: {self.cause(lang)}" if self.where(lang) else self.cause(lang)

    def __str__(self) -> str:
        return self.message()


_CAUSES = {
    errno.EACCES: "アクセス権がないか、ほかのプログラムが使用中です",
    errno.EPERM: "アクセス権がありません",
    errno.ENOENT: "ファイルまたはフォルダがありません",
    errno.EROFS: "読み取り専用の場所です",
    errno.ENAMETOOLONG: "パスが長すぎます",
    errno.EISDIR: "フォルダです",
}
_LONGEST_WINDOWS_PATH = 259


def cause_of(error: OSError) -> Text:
    """Windows says of a path that is too long only that it was not found."""
    too_long = sys.platform == "win32" and len(str(Path(error.filename or "").absolute())) > _LONGEST_WINDOWS_PATH
    code = errno.ENAMETOOLONG if too_long and error.errno == errno.ENOENT else error.errno
    en = os.strerror(code) if code in _CAUSES else error.strerror or str(error)
    return Text(_CAUSES.get(code or 0, en), en)


def cannot_open(name: str, error: OSError) -> InputError:
    ja, en = cause_of(error)
    return InputError(f"開けません ({ja})", f"cannot be opened ({en})", name)
