"""The names under which dropped files and new jobs are kept. None leads outside its folder, on any system."""

import re
import unicodedata
from pathlib import PurePosixPath

from tekihan.errors import InputError

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST_PART, _LONGEST_PATH, _DEEPEST = 240, 600, 8  # bytes, bytes and folders
_LONGEST_JOB = 40


def is_plain(part: str) -> bool:
    return (
        bool(part)
        and not (
            _FORBIDDEN.search(part) or _DEVICE.fullmatch(part) or part.startswith(".") or part.endswith((".", " "))
        )
        and len(part.encode()) <= _LONGEST_PART
    )


def relative_path(name: str) -> PurePosixPath:
    parts = unicodedata.normalize("NFC", name).split("/")
    if len(parts) > _DEEPEST or not all(map(is_plain, parts)) or len(name.encode()) > _LONGEST_PATH:
        raise InputError(
            "この名前では保存できません。ファイル名を変えてください",
            "cannot be kept under this name; rename the file",
            name[:80].encode("utf-8", "replace").decode(),
        )
    return PurePosixPath(*parts)


def folder_name(title: str) -> str:
    name = _FORBIDDEN.sub("_", unicodedata.normalize("NFC", title))[:_LONGEST_JOB].strip(". ")
    return name if is_plain(name) else "job"
