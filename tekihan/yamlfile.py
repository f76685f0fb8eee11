"""Reads the YAML that users and the project write: rules, layouts and settings.

Every scalar stays text, so `1/200`, `no` and `007` mean what they say; pydantic gives them their types.
"""

import hashlib
import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from tekihan.cache import shared_cache
from tekihan.errors import InputError, cannot_open

MAX_BYTES = 2_000_000
MAX_NODES = 300_000  # aliases can multiply a small file without bound
MAX_DEPTH = 40
_PACKAGE = Path(__file__).parent

# Only where YAML wants its own sign: in the indent, and after a dash or a name.
_FULL_WIDTH = re.compile(
    r"(?m)^ *(?:-?\u3000(?=\s*[^\s#])|(?:- +)?[A-Za-z_][\w.-]* *(?:：|:? ?\u3000))|[{,] *[A-Za-z_][\w.]*(?:：|:\u3000)"
)
_PROBLEMS = {
    "cannot start any token": "タブ文字は使えません。@ や % で始まる値は引用符で囲んでください",
    "tab character": "タブ文字は使えません。半角の空白で字下げしてください",
    "mapping values are not allowed": "字下げがずれているか、「: 」を含む値が引用符で囲まれていません",
    "end of stream": "引用符または括弧が閉じていません",
    "',' or": "括弧が閉じていないか、値を引用符で囲む必要があります",
    "undefined alias": "* で始まる値は引用符で囲んでください",
}
_WRONG_SHAPE = {
    "missing": "が必要です",
    "extra_forbidden": "という項目はありません",
    "dict_type": "は「名前: 値」の形で書いてください",
    "model_type": "は「名前: 値」の形で書いてください",
    "list_type": "は [a, b] または「- 」の並びで書いてください",
    "string_type": "には1つの値を書いてください",
    "bool_parsing": "は true か false にしてください",
}

Model = TypeVar("Model", bound=BaseModel)
YamlPath = Sequence[str | int]


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def resolve(self, _kind: type, value: str | None, implicit: Any) -> str:
        """Only null is told from text. Trying every scalar for YAML's other types would be wasted."""
        return ":null" if value in ("", "~", "null", "Null", "NULL") and implicit[0] else ":text"


class YamlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.content = _read(path)
        self._nodes, self._text = 0, ""
        self._is_built_in = path.is_relative_to(_PACKAGE)
        if not self._is_built_in:
            _ = self._root

    @cached_property
    def _root(self) -> yaml.Node | None:
        try:
            self._text = _decode(self.content)
            self._refuse_deep_nesting(self._text)
            root: yaml.Node | None = yaml.compose(self._text, _Loader)
        except (yaml.YAMLError, UnicodeError) as error:
            raise self._unreadable(error) from None
        return root

    def _unreadable(self, error: Exception) -> InputError:
        mark, problem = getattr(error, "problem_mark", None), str(getattr(error, "problem", None) or error)
        cause = next(
            (ja for sign, ja in _PROBLEMS.items() if sign in problem), "字下げ、コロン、引用符を確かめてください"
        )
        if isinstance(error, UnicodeError):
            cause = "文字コードを UTF-8 にして保存してください"
        where = f"{self.path.name}:{mark.line + 1}" if mark else self.path.name
        return self._full_width() or InputError(f"YAML として読めません。{cause}", f"not valid YAML ({problem})", where)

    def _full_width(self) -> InputError | None:
        """Typed with the IME on, they look right, and the parser stumbles only some lines later."""
        found = _FULL_WIDTH.search(self._text)
        if found is None:
            return None
        ja, en = ("コロン「：」", "colon") if found[0].endswith("：") else ("空白", "space")
        line = self._text.count("\n", 0, found.end()) + 1
        return InputError(
            f"全角の{ja}があります。半角にしてください",
            f"has a full-width {en}; make it an ordinary one",
            f"{self.path.name}:{line}",
        )

    def parse(self, model: type[Model]) -> Model:
        return self.validate(model, self.plain())

    def plain(self) -> Any:
        if self._is_built_in:
            return shared_cache().get(hashlib.sha256(self.content).digest(), self._parsed)
        return self._parsed()

    def _parsed(self) -> Any:
        self._nodes = 0
        return {} if self._root is None else self._plain(self._root, 0)

    def validate(self, model: type[Model], written: Any) -> Model:
        try:
            return model.model_validate(written)
        except ValidationError as error:
            first = error.errors()[0]
            name = ".".join(map(str, first["loc"]))
            allowed = first.get("ctx", {}).get("expected", first["msg"]).replace(" or ", ", ")
            ja = _WRONG_SHAPE.get(first["type"], f"の書き方が正しくありません ({allowed})")
            wrong = InputError(f"{name} {ja}", f"{name}: {first['msg']}", self.where(first["loc"]))
            raise self._full_width() or wrong from None

    def where(self, path: YamlPath) -> str:
        """`file:line` of the deepest node on the path that exists."""
        node = self._root
        for step in path:
            if isinstance(node, yaml.MappingNode):
                node = next((value for key, value in node.value if key.value == step), node)
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
        return self._line_of(node)

    def _line_of(self, node: yaml.Node | None) -> str:
        return f"{self.path.name}:{node.start_mark.line + 1 if node else 1}"

    def _refuse_deep_nesting(self, text: str) -> None:
        # The C composer recurses, and overflows the stack some thousands of levels down.
        if text.count("[") + text.count("{") + text.count("- ") + text.count("? ") < 2000:
            return
        depth = 0
        for event in yaml.parse(text, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                raise self._too_big()

    def _too_big(self) -> InputError:
        return InputError("入れ子または参照が多すぎます", "too deeply nested, or too many aliases", self.path.name)

    def _plain(self, node: yaml.Node, depth: int) -> Any:
        self._nodes += 1
        if self._nodes > MAX_NODES or depth > MAX_DEPTH:
            raise self._too_big()
        if isinstance(node, yaml.ScalarNode):
            self._nodes += len(node.value) // 50  # or a long text could be repeated for nothing
            return None if node.tag.endswith(":null") else node.value
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(item, depth + 1) for item in node.value]
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(
                    "項目名は文字列にしてください。{ や [ で始まる値は引用符で囲みます",
                    "a key must be text; quote a value that starts with { or [",
                    self._line_of(key),
                )
            name, content = self._plain(key, depth) or key.value, self._plain(value, depth + 1)
            if name == "<<" and isinstance(content, dict):
                merged.update(content)
            elif name in own:
                raise InputError(f"{name} が2回書かれています", f"{name} is given twice", self._line_of(key))
            else:
                own[name] = content
        return merged | own if merged else own


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise cannot_open(str(path), error) from None
    if len(content) > MAX_BYTES:
        raise InputError("2 MB を超えています", "is larger than 2 MB", path.name)
    return content


def _decode(content: bytes) -> str:
    if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp932")
