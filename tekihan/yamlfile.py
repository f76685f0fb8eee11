"""Reads the YAML that users and the project write: rules, layouts and settings.

Every scalar stays text, so `1/200`, `no` and `007` mean what they say; pydantic gives them their types.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from tekihan.errors import InputError, cannot_open

MAX_BYTES = 2_000_000
MAX_NODES = 300_000  # aliases can multiply a small file without bound
MAX_DEPTH = 40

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
        self._nodes = 0
        try:
            text = _decode(self.content)
            self._refuse_deep_nesting(text)
            self._root: yaml.Node | None = yaml.compose(text, _Loader)
        except (yaml.YAMLError, UnicodeError) as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", None) or error
            where = f"{path.name}:{mark.line + 1}" if mark else path.name
            raise InputError(f"YAML として読めません ({problem})", f"not valid YAML ({problem})", where) from None

    def parse(self, model: type[Model]) -> Model:
        return self.validate(model, self.plain())

    def plain(self) -> Any:
        self._nodes = 0
        return {} if self._root is None else self._plain(self._root, 0)

    def validate(self, model: type[Model], written: Any) -> Model:
        try:
            return model.model_validate(written)
        except ValidationError as error:
            first = error.errors()[0]
            name = ".".join(map(str, first["loc"]))
            ja = {"missing": "が必要です", "extra_forbidden": "という項目はありません"}.get(
                first["type"], f"の書き方が正しくありません ({first['msg']})"
            )
            raise InputError(f"{name} {ja}", f"{name}: {first['msg']}", self.where(first["loc"])) from None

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
