"""The words for the codes that the trail holds (`shear_failure`, `left`), so that a stored review explains itself."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from tekihan.engine.rule import Part
from tekihan.engine.scope import Vocabulary
from tekihan.engine.trail import Firing
from tekihan.review.trail_document import part_name
from tekihan.text import Lang

_CODE = re.compile(r"[a-z][a-z0-9_]+")
_QUOTED = re.compile(r"'([a-z][a-z0-9_]+)'")


def words_document(vocabulary: Vocabulary, firings: Iterable[Firing], lang: Lang) -> dict[str, Any]:
    """`fields` holds the choices of fields, `parts` a rule's own words, and `shared` is the fallback."""
    kinds = [vocabulary.kinds[name] for name in sorted(vocabulary.kinds)]
    fields = {
        f"{kind.name}.{name}": words
        for kind in kinds
        for name, spec in kind.fields.items()
        if (words := {code: spec.word(code, lang).replace("_", " ") for code in spec.choices if _CODE.fullmatch(code)})
    }
    choices = _agreed(fields.values())
    # A derived field declares no choices, but usually carries on those of the input fields with its name.
    namesakes = defaultdict(list)
    for field, words in fields.items():
        namesakes[field.partition(".")[2]].append(words)
    for kind in (kind for kind in kinds if kind.derived):
        fields |= {f"{kind.name}.{name}": _agreed(namesakes[name]) for name in kind.fields if name in namesakes}

    held: dict[Part, set[str]] = defaultdict(set)  # a code may also have been handed on by another rule
    for firing in firings:
        held[firing.part].update([value for value in firing.registers if type(value) is str])
    quoted = {part: _quoted_by(part) for part in held}
    own = {
        part_name(part): {code: part.scope.words[code](lang).strip() for code in codes if code in part.scope.words}
        for part, codes in quoted.items()
    }
    # `shear_failure` means the same in every file, but one file's word for `none` is not another's.
    borrowed = {code for part, codes in quoted.items() for code in codes if code not in part.scope.words}
    shared = {code: word for code, word in _agreed(own.values()).items() if code not in borrowed}
    shared |= {code: vocabulary.words[code](lang).strip() for code in borrowed & vocabulary.words.keys() if "_" in code}
    subjects = {
        name.partition(".")[2]: word(lang) for name, word in vocabulary.words.items() if name.startswith("subject.")
    }
    for part, codes in held.items():
        for code in sorted(filter(_CODE.fullmatch, codes)):
            if word := part.scope.words.get(code) or vocabulary.words.get(code):  # as `{code:word}` finds it
                own[part_name(part)][code] = word(lang).strip()
    return {
        "fields": fields,
        "parts": {name: words for name, words in own.items() if words},
        "shared": dict(sorted((shared | choices | subjects).items())),
    }


def _agreed(glossaries: Iterable[Mapping[str, str]]) -> dict[str, str]:
    """A bare code misleads less than the wrong word: `top` is 柱頭 on a column and 上端 on a beam."""
    meanings = defaultdict(list)
    for glossary in glossaries:
        for code, word in glossary.items():
            meanings[code].append(word)
    shortest = {code: min(words, key=len) for code, words in meanings.items()}
    return {code: word for code, word in shortest.items() if all(other.startswith(word) for other in meanings[code])}


def _quoted_by(part: Part) -> list[str]:
    sources = [*part.spec.let.values(), *(source for d in part.spec.derive for source in d.fields.values())]
    sources += [assumption.value for assumption in part.spec.assume.values()]
    tables = (part.scope.vocabulary.tables[name] for name in part.scope.tables_used)
    sources += [f"'{row[-1]}'" for table in tables if table.spec.gives == "text" for row in table.spec.rows]
    return sorted({code for source in sources for code in _QUOTED.findall(source)})
