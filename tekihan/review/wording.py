"""The words that every report uses for statuses, subjects, clauses and missing data."""

from collections.abc import Iterable, Mapping

from tekihan.engine.rule import Rule
from tekihan.engine.schema import ClauseSpec
from tekihan.engine.scope import Vocabulary
from tekihan.engine.trail import Trail
from tekihan.text import Lang, Text

STATUS = {
    "error": Text("エラー", "error"),
    "fail": Text("不適合", "fail"),
    "query": Text("要説明", "query"),
    "unknown": Text("判定不能", "unknown"),
    "pass": Text("適合", "pass"),
}
VERIFIED = {
    "primary": Text("法令・原典で確認", "read in the primary text"),
    "secondary": Text("二次資料で確認", "read in a secondary source"),
    "derived": Text("本ツールの解釈・導出", "this project's own reading"),
    "unverified": Text("未確認", "unverified"),
}


def describe_subject(subject: Mapping[str, str], vocabulary: Vocabulary, lang: Lang) -> str:
    """Such as `2F 柱 X1-Y1 (2C4A) Y+`."""

    def word(name: str) -> str:
        known = vocabulary.words.get(f"subject.{name}") or vocabulary.words.get(name)
        return known(lang) if known else name

    rest = dict(subject)
    kind, storey, place, mark = (rest.pop(name, "") for name in ("kind", "storey", "place", "mark"))
    parts = [storey, "" if kind == "storey" or (kind == "building" and rest) else word(kind), place]
    parts += [f"({mark})" if place and mark else mark, rest.pop("direction", ""), *map(word, rest.values())]
    return " ".join(filter(None, parts))


def describe_clause(clause: ClauseSpec, lang: Lang) -> str:
    return " ".join(
        filter(None, (clause.document(lang), clause.edition and f"({clause.edition})", clause.article(lang)))
    )


def fields_by_table(missing: Iterable[str]) -> dict[str, list[str]]:
    tables: dict[str, list[str]] = {}
    for name in sorted(set(missing)):
        table, _, field = name.partition(".")
        tables.setdefault(table, []).extend([field] if field else [])
    return tables


def describe_missing(missing: Iterable[str], vocabulary: Vocabulary, lang: Lang) -> str:
    described = []
    for table, fields in fields_by_table(missing).items():
        kind = vocabulary.kinds[table]
        title, labels = kind.title(lang), Text("・", ", ")(lang).join(kind.fields[name].label(lang) for name in fields)
        described.append(
            Text(f"「{title}」の{labels}", f"{labels} in '{title}'") if fields else Text(f"「{title}」", f"'{title}'")
        )
    return Text("、", "; ")(lang).join(text(lang) for text in described)


def why_not_applicable(rule: Rule, trail: Trail, lang: Lang) -> str:
    """A table that was not given is said to be so: that is not the same as having nothing to check."""
    kinds = [{kind.name: kind for kind in part.matches if not kind.derived} for part in rule.parts]
    lacking = [[kind.title(lang) for name, kind in each.items() if not trail.facts.get(name)] for each in kinds]
    reasons = [rule.spec.not_applicable(lang)] if rule.spec.not_applicable else []
    if all(lacking):
        titles = dict.fromkeys(title for titles in lacking for title in titles)
        reasons.append(
            Text(
                f"「{'」「'.join(titles)}」の入力はなく、これを求める検討結果もありません。",
                f"'{', '.join(titles)}' was not given, and no other result calls for it.",
            )(lang)
        )
    nothing = Text("入力の中に、適用条件に当たるものがありません。", "Nothing in the input meets its conditions.")
    return ("" if lang == "ja" else " ").join(reasons) or nothing(lang)
