"""What was made of files that have not changed, for a process that screens one folder again and again."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from threading import Lock
from typing import Any, TypeVar

Made = TypeVar("Made")
_kept: OrderedDict[Hashable, Any] = OrderedDict()
_lock = Lock()
_most = 0


def remember_readings(files: int = 32) -> None:
    """From now on, keeps the readings and facts of the files last read. With 0, it forgets them."""
    global _most
    with _lock:
        _most = 2 * files
        _kept.clear()


def remembered(key: Hashable, make: Callable[[], Made]) -> Made:
    with _lock:
        if key in _kept:
            _kept.move_to_end(key)
            return _kept[key]  # type: ignore[no-any-return]
    made = make()
    with _lock:
        _kept[key] = made
        while len(_kept) > _most:
            _kept.popitem(last=False)
    return made
