"""The texts that fuzzing starts from, made from the project's own examples, rules and tests."""

import ast
import os
import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from tekihan.engine.examples import examples_of
from tekihan.knowledge import BUILT_IN_RULES, load_rules
from tekihan.yamlfile import YamlFile

ROOT = Path(__file__).parents[2]
NEXT_FILE = "\f"
RULE_FILE_ROLES = ("", ".wording", ".examples")
POINTS_PER_COLUMN = 3.0


def _texts(pattern: str) -> list[str]:
    return [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob(pattern))]


def written_in_tests(pattern: str) -> list[str]:
    nodes = (node for source in _texts(pattern) for node in ast.walk(ast.parse(source)))
    return [node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]


def buildings() -> Iterator[str]:
    for folder in sorted((ROOT / "examples").iterdir()):
        if files := _texts(f"examples/{folder.name}/*.csv"):
            yield NEXT_FILE.join(files)


def tables() -> list[str]:
    return _texts("examples/*/*.csv") + [
        text for text in written_in_tests("tests/importers/**/*.py") if "name=" in text
    ]


def cells() -> list[str]:
    return sorted({cell for text in _texts("examples/*/*.csv") for cell in re.split("[,\n()]", text)})


def bars() -> list[str]:
    return [cell for cell in cells() if re.search(r"[A-Z]\d\d", cell)]


def parts_with_examples() -> list:
    rules = load_rules().rules.values()
    return [(part or rule.parts[0], part, example) for rule in rules for part, example in examples_of(rule)]


def expressions() -> Iterator[str]:
    """Each is the number of an example, whose facts it is evaluated on, and an expression of that example's rule."""
    for part, number in {part: n for n, (part, _, _) in reversed(list(enumerate(parts_with_examples())))}.items():
        for source in (*part.spec.let.values(), *(check.require for check in part.spec.checks if check.require)):
            yield f"{number} {source}"


def rule_files() -> Iterator[str]:
    """Each built-in rule's logic, wording and first examples, renamed so that it loads beside the original."""
    for path in sorted(path for path in BUILT_IN_RULES.rglob("*.yaml") if "." not in path.stem):
        logic, wording, examples = (_loaded(path.with_suffix(f"{role}.yaml")) for role in RULE_FILE_ROLES)
        for rule in logic.get("rules", ()):
            said, shown = (file.get("rules", {}).get(rule["id"], {}) for file in (wording, examples))
            for holder in (shown, *shown.get("parts", {}).values()):
                holder["examples"] = holder.get("examples", [])[:1]
            own = {"assume": logic.get("assume", {}), "rules": [rule | {"id": "fuzz"}]}
            phrases = {name: text for name, text in wording.get("phrases", {}).items() if name in f"{own}{said}"}
            files = own, {"phrases": phrases, "rules": {"fuzz": said}}, {"rules": {"fuzz": shown}}
            options = {"Dumper": yaml.CSafeDumper, "allow_unicode": True, "sort_keys": False}
            yield NEXT_FILE.join(yaml.dump({"format": "2"} | file, **options) for file in files)
    yield from re.findall(r"(?s)```yaml\n(format.*?)```", "".join(_texts("docs/writing-rules.md")))


def _loaded(path: Path) -> dict:
    return YamlFile(path).plain() if path.is_file() else {}


def layouts() -> list[str]:
    return _texts("examples/*/*.layout.yaml") + _texts("tekihan/importers/layouts/built_in/*.yaml")


def models() -> list[str]:
    return _texts("examples/*/*.stb")


def pages() -> Iterator[str]:
    """The tests' made-up pages and, if FUZZ_PDF names an SS7 report, the first page under each of its headings."""
    from tekihan.importers.tables.ss7.described.library import all_passages

    written = [
        text for text in written_in_tests("tests/importers/tables/ss7/test_made_up_reports.py") if text.count("\n") > 2
    ]
    for passage in all_passages():
        title = re.sub(r"\\|\|.*", "", passage.section.pattern)
        for part in ("", " - (1) 梁", " - (1) 柱"):
            head = f"5.1 {title} - X方向正加力{part}"
            yield from (f"Super Build／SS7\n- 構造計算書 -\n{head}\n{body}" for body in written)
    if "FUZZ_PDF" in os.environ:
        yield from _printed_pages(Path(os.environ["FUZZ_PDF"]))


def _printed_pages(path: Path) -> Iterator[str]:
    from tekihan.importers.readers.pdf import open_document, open_page
    from tekihan.importers.tables.ss7.outline import running_head

    seen = set()
    with open_document(path.name, path.read_bytes()) as document:
        for number in range(1, len(document) + 1):
            with open_page(document, number) as page:
                head = running_head(page.text)
                if head and (heading := (head.outline.title, head.outline.part)) not in seen:
                    seen.add(heading)
                    yield "\n".join(map(_fixed_width, page.lines()[:60]))


def columns(text: str) -> int:
    return len(text.encode("cp932", "replace"))


def _fixed_width(line) -> str:
    text = ""
    for word in line.words:
        text += " " * max(1, round(word.left / POINTS_PER_COLUMN) - columns(text)) + word.text
    return text
