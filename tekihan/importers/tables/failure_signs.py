"""Finds the failures that any program prints, without knowing its tables: an NG, a warning, a ratio over 1."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tekihan.importers.readers.page import Line, Word

_RATIO_NAME = r"検定比|検定値|応力度比|[MQNR][DLS]?/[MQNR][Aa][LS]?|[σστ][bcts]?/f[abcts]|Nt/Nat|Nc/Nac"
# If a page's plain text has none of these, its words need not be fetched.
SUSPECT = re.compile(rf"(?<![A-Za-z])(?:N\.?G|OUT|NO)(?![A-Za-z])|警告|注意 ?\d|エラー|不[可適合]|(?i:warning|error)|判定|{_RATIO_NAME}|^ *[WXNE]-?\d{{3,4}}\b", re.MULTILINE)  # fmt: skip
_VERDICT = re.compile(
    r"(?:.*[^A-Za-z0-9,、/・_-]|-+)?(?:N\.?G\.?|OUT)[*!>)\]】]*|[(\[【]?(?:不可|不適合?|不合格)[)\]】]?"
)
_CROSS = re.compile("[×✕]|NO")  # a verdict only under a heading that says so
_CIRCLE_OR_CROSS = re.compile("[○〇◯×✕]|NO|O\\.?K\\.?")
_PASSED = re.compile(r"O\.?K\.?")
_FRACTION = re.compile(r"(?:1/)?\d{2,5}|1/\d{1,2}(?:\.\d+)?")
_WARNING = re.compile(
    r"(?:^|[ \[【<*(])(?:(?:警告|エラー|(?i:warning|error))[\]】>)]? ?(?:(?:No\.?)? ?[A-Z]?-?\d{2,5}\b|:|(?<=[\]】>)]))"
    r"|注意 ?[A-Z]?\d{2,5}\b) ?:? ?\S.{3}|^[WXNE]-?\d{3,4}:? \S*[ぁ-ん]"
)
_NONE_OF_THEM = re.compile(
    r"(?:警告|エラー|NG|(?i:warnings?|errors?))\S{0,6} ?[:=は]? ?(?:0(?![\d.])|なし|無し|ありません)"
)
_LEGEND = re.compile(
    r"凡例|記号説明|^※|^注\)|NG ?[:=]|O\.?K\.? ?(?:[、,/・]|or|または|又は) ?N\.?G|^[A-Z] ?: ?(?:警告|エラー)"
)
_EXPLAINS = re.compile("場合|とき|表示|示す|示し|とする|とします|ならば|以下|以内|未満|こと")
_RATIO_LABEL = re.compile(rf"(?P<name>[^\s\d]{{0,5}}(?:{_RATIO_NAME})(?:\(\S{{1,6}}\))?)[:=]?(?P<value>\d+\.\d+\*?)?")
_OF_RATIOS = re.compile("検定[比値] ?(?:図|一覧|表)")
_KIND_OF_RATIO = re.compile("曲げ|せん断|軸力|組合せ|付着|最大|長期|短期|[左右]端|中央|柱[頭脚]")
_RATIO = re.compile(r"\(?\*?(\d{1,3}\.\d{1,3})\)?[CT]?\*?,?")
BLANK = re.compile(r"-+|O\.?K\.?|N\.?G\.?|[*:=]|\(.*\)")
FIGURE = re.compile(r"\S*\d\.\d\S*|[-(]?[\d/]+[)*]?")
_LONGEST_GAP = 4  # lines with nothing in a column, after which its table is over


class Mark(NamedTuple):
    line: Line
    sign: str  # ng, warning or over_1


class _Column(NamedTuple):
    header: Word
    last: int


def marks_in(lines: Sequence[Line], title: str = "") -> Iterator[Mark]:
    """`lines` are those of one page, under the `title` if that is known. A line gives one mark at most."""
    ratio_columns: list[_Column] = []
    verdict_columns: list[_Column] = []
    all_ratios = any(_OF_RATIOS.search(text) for text in (title, *(line.text for line in lines)))
    chooses_route = any("ルート" in line.text for line in lines)  # there a cross marks a route that was not taken
    for at, line in enumerate(lines):
        groups = [column.header for column in ratio_columns if column.last == at - 1]
        ratios = _under(ratio_columns, line, at, _RATIO)
        ratio_columns += _sub_columns(line, at, groups, all_ratios)
        crosses = _under(verdict_columns, line, at, _CIRCLE_OR_CROSS)
        if _LEGEND.search(line.text) or _NONE_OF_THEM.search(line.text):
            continue
        if _WARNING.search(line.text):
            yield Mark(line, "warning")
            continue
        if _EXPLAINS.search(line.text) and not _has_figures(line):
            continue
        ratios += _beside_labels(line, at, ratio_columns)
        ratios += [word.text for word in line.words if all_ratios and word.text.endswith("*")]
        verdict_columns += [
            _Column(word, at) for word in line.words if word.text.endswith("判定") and not chooses_route
        ]
        if _says_ng(line) or any(map(_CROSS.fullmatch, crosses)):
            yield Mark(line, "ng")
        elif any(map(is_over_1, ratios)):
            yield Mark(line, "over_1")


def is_over_1(text: str) -> bool:
    found = _RATIO.fullmatch(text.replace("組", "").replace("O", ""))
    return found is not None and float(found[1]) > 1


def _has_figures(line: Line) -> bool:
    return "。" not in line.text and sum(FIGURE.fullmatch(word.text) is not None for word in line.words) > 1


def _says_ng(line: Line) -> bool:
    """Deflection has two verdicts: an NG on depth to span only calls for the second check, which follows it."""
    texts = [word.text for word in line.words]
    failed = [at for at, text in enumerate(texts) if _VERDICT.fullmatch(text)]
    if not failed:
        return False
    first = failed[0]
    first_step = (
        len(failed) == 1 and first > 0 and _FRACTION.fullmatch(texts[first - 1]) and "1/" in " ".join(texts[:first])
    )
    if first_step and _PASSED.fullmatch(texts[-1]) and "1/" in " ".join(texts[first:]):
        return False
    heads_columns = any(map(_PASSED.fullmatch, texts)) and not any(letter.isdigit() for letter in line.text)
    return not heads_columns


def _beside_labels(line: Line, at: int, columns: list[_Column]) -> list[str]:
    """The ratios that follow their label. A label that none follows heads a column."""
    ratios: list[str] = []
    for position, word in enumerate(line.words):
        if not (label := _RATIO_LABEL.fullmatch(word.text)):
            continue
        beside = [label["value"]] if label["value"] else []
        following = [other.text for other in line.words[position + 1 :]]
        if following[:1] == ["="] or word.text.endswith("="):  # a worked formula, whose result comes last
            formula = re.split(r"[<>≦≧≤≥]", "=" + " ".join(following))[0]
            following = formula.rpartition("=")[2].split()[:1]
        for text in following:
            if _RATIO.fullmatch(text):
                beside.append(text)
            elif not BLANK.fullmatch(text):
                break
        ratios += beside
        if not beside and len(line.words) > 1:
            columns.append(_Column(word, at))
    return ratios


def _sub_columns(line: Line, at: int, groups: Sequence[Word], all_ratios: bool) -> Iterator[_Column]:
    """Under a heading 検定比, or in a table of nothing else, columns are headed only 曲げ, せん断 and so on."""
    if any(FIGURE.fullmatch(word.text) for word in line.words):
        return
    for word in line.words:
        reach = 5 * (word.top - word.bottom)
        under_group = any(abs(word.centre - group.centre) < reach for group in groups)
        if (all_ratios or under_group) and _KIND_OF_RATIO.fullmatch(word.text):
            yield _Column(word, at)


def _under(columns: list[_Column], line: Line, at: int, cell: re.Pattern[str]) -> list[str]:
    """The line's cells in the open columns. A column closes at the first word of another sort."""
    found = []
    for column in list(columns):
        header = column.header
        slack = header.top - header.bottom
        near = [word for word in line.words if word.left < header.right + slack / 2 and word.right > header.left]
        word = min(near, key=lambda word: abs(word.centre - header.centre), default=None)
        columns.remove(column)
        if word is None:
            columns += [column] if at - column.last < _LONGEST_GAP else []
        elif cell.fullmatch(word.text):
            found.append(word.text)
            columns.append(_Column(header, at))
        elif BLANK.fullmatch(word.text) or (at - column.last == 1 and _RATIO_LABEL.fullmatch(word.text)):
            columns.append(_Column(header, at))
    return found
