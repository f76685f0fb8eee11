"""The regular expressions of layouts. A user's are timed, so that none can hang the program."""

import math
import re
import time
from typing import Any

from tekihan.errors import InputError

_SECONDS_EACH = 0.0005  # some hundred times what a sound pattern takes
_SECONDS_SPARE = 2.0
_LONGEST = 500
_MOST_REPEATS = 10_000  # counted repeats are unrolled when compiled, and nested ones multiply


class TextPattern:
    def __init__(self, text: str) -> None:
        self.text = text
        self._compiled: Any = None
        self._seconds_left: float | None = None

    @classmethod
    def written(cls, text: object) -> "TextPattern":
        if not isinstance(text, str):
            raise ValueError("a regular expression is needed")
        return cls(text)

    def compile(self, timed: bool) -> None:
        if not timed:
            self._compiled = re.compile(self.text)
            return
        import regex

        counts = (max(1, int(n)) for braces in re.findall(r"\{[^{}]*\}", self.text) for n in re.findall(r"\d+", braces))
        if len(self.text) > _LONGEST or math.prod(counts) > _MOST_REPEATS:
            raise self._refused("大きすぎます", "is too large")
        try:
            re.compile(self.text)  # Python's own syntax only: the library's extensions include recursion
            self._compiled = regex.compile(self.text)
        except (re.error, regex.error, RecursionError) as error:
            raise self._refused(f"正しくありません ({error})", f"is not valid ({error})") from None
        self._seconds_left = _SECONDS_SPARE

    def find(self, text: str) -> str | None:
        """The last group that matched, or the whole match if there is no group."""
        found = self._compiled.search(text) if self._seconds_left is None else self._timed(text, self._seconds_left)
        return (found[found.lastindex or 0] or "") if found else None

    def _timed(self, text: str, seconds_left: float) -> Any:
        start = time.process_time()
        try:
            found = self._compiled.search(text, timeout=max(seconds_left, _SECONDS_EACH))
        except (TimeoutError, MemoryError):
            raise self._refused("時間がかかりすぎます", "takes too long") from None
        self._seconds_left = min(_SECONDS_SPARE, seconds_left + _SECONDS_EACH - (time.process_time() - start))
        return found

    def _refused(self, ja: str, en: str) -> InputError:
        shown = self.text[:60]
        return InputError(f"レイアウトの正規表現「{shown}」は{ja}", f"the layout's regular expression '{shown}' {en}")
