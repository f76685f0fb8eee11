"""One result's derivation, from the review's JSON alone, down to the cells."""

import re
from collections.abc import Iterator, Mapping

from tekihan.errors import InputError
from tekihan.reports.derivation import Derivation, Step
from tekihan.reports.phrases import REFERENCE, RESPONSE, finding_of, history, sources_text
from tekihan.review.ledger_sheet import DECISIONS
from tekihan.review.responses import ledger_of
from tekihan.review.stored import Stored
from tekihan.review.wording import STATUS, VERIFIED
from tekihan.text import Lang, Text, fold

_CANDIDATES_SHOWN = 15
_NUMBER = re.compile(r"(?:no\.?)?([0-9]{1,4})")
_OTHER_LANGUAGE = Text(
    "この結果は英語で保存されています。日本語で読むには、check を --lang ja で実行し直してください。",
    "This review was stored in Japanese. To read it all in English, run check again with --lang en.",
)


def find_result(review: Stored, wanted: str) -> Stored:
    """By its id, or by the start or the end of one."""
    fitting = [r for r in review["results"] if r["id"] == wanted]
    fitting = fitting or [r for r in review["results"] if r["id"].startswith(wanted) or r["id"].endswith(wanted)]
    if not fitting:
        raise InputError(f"{wanted} という ID の結果はありません", f"no result has the id {wanted}")
    if len(fitting) > 1:
        some = Text._make(
            "".join(f"\n  {r['id']}  {STATUS[r['status']](lang)}  {r['where']}" for r in fitting[:_CANDIDATES_SHOWN])
            for lang in ("ja", "en")
        )
        raise InputError(
            f"{wanted} に当たる結果が {len(fitting)} 件あります。1件を指定してください{some.ja}",
            f"{len(fitting)} results fit {wanted}; name one{some.en}",
        )
    found: Stored = fitting[0]
    return found


def explain_named(review: Stored, wanted: str, lang: Lang, everything: bool = False) -> Iterator[str]:
    """A finding by its number, with the derivation of its worst result; or one result by its id."""
    number = _NUMBER.fullmatch(fold(wanted))
    if number is None:
        yield from explain(review, find_result(review, wanted), lang, everything)
        return
    ledger = ledger_of(review)
    row = ledger.row(int(number[1]))
    decision = DECISIONS[row.decision](lang) if row.decision else ""
    labels = filter(None, (row.shown("status"), REFERENCE(lang) if row.advisory else "", decision))
    yield "  ".join(filter(None, (f"No.{row.number}", *(f"[{label}]" for label in labels), row.wording.pages)))
    own_words = [row.shown("where"), row.shown("text")] if row.edits or not row.results else []
    yield from filter(None, (*own_words, *row.wording.notes, *history(row.archived(ledger.round), lang)))
    stored = {result["id"]: result for result in review["results"]}
    results = [stored[name] for name in row.results]
    if len(results) > 1:
        yield from (f"  {result['id']}  [{STATUS[result['status']](lang)}] {result['where']}" for result in results)
        yield Text(
            "\n最も不利なものを示します。ほかは ID で指定してください。", "\nThe worst follows; name another by its id."
        )(lang)
    if results:
        yield from explain(review, results[0], lang, everything)


def explain(review: Stored, result: Stored, lang: Lang, everything: bool = False) -> Iterator[str]:
    if lang != review["lang"]:
        yield _OTHER_LANGUAGE(lang)
    yield from _heading(review, result, lang)
    derivation = Derivation(review["rules"], review["trail"], lang, everything)
    order = derivation.follow(result["firings"] if everything else result["firings"][:1])
    numbers = {firing: number for number, firing in enumerate(order, 1)}
    results = {f: r for r in review["results"] if not r.get("required") for f in r["firings"] if f in numbers}
    causes = list(derivation.faults_behind(order[0], set()))
    if len(causes) > 1 and not everything:
        yield Text("\n経緯 (原因から結論へ)", "\nHow it comes about, from cause to conclusion")(lang)
        for firing in causes:
            step, where = derivation.steps[firing], results.get(firing, {}).get("where", "")
            yield f"  [{numbers[firing]}] {step.title}  {where}  [{STATUS[step.status](lang)}]"
            if results.get(firing, {}).get("firings", [])[:1] == [firing]:
                yield f"      {finding_of(results[firing])}"
            else:
                yield from (f"      {formula}" for status, formula in step.checks if status == step.status)
    if result.get("required"):
        yield Text("\nこの検討が必要な理由", "\nWhy this check is required")(lang)
    else:
        yield Text("\n算定 (結論から入力へ)", "\nThe working, from conclusion to inputs")(lang)
    for firing in order:
        yield from _step(derivation.steps[firing], firing, numbers, results.get(firing, {}).get("where", ""), lang)
    if not everything and (len(result["firings"]) > 1 or any(step.left_out for step in derivation.steps.values())):
        yield Text("省略した部分は --all で表示します。", "--all shows what was left out.")(lang)


def _heading(review: Stored, result: Stored, lang: Lang) -> Iterator[str]:
    title = review["rules"][result["rule"]]["title"]
    yield f"[{STATUS[result['status']](lang)}] {title}  {result['where']}  ({result['id']})"
    yield result["message"]
    for name in result["clauses"]:
        clause = review["clauses"][name]
        yield f"{Text('根拠', 'Clause')(lang)}: {clause['text']} [{VERIFIED[clause['verified']](lang)}] {clause['note']}".rstrip()
    if result["sources"]:
        yield f"{Text('入力の位置', 'Read from')(lang)}: {sources_text(result['sources'][:4], lang)}"
    if response := result.get("response"):
        yield f"{RESPONSE[response['state']](lang)}: {response['text']}"


def _step(step: Step, firing: int, numbers: Mapping[int, int], where: str, lang: Lang) -> Iterator[str]:
    status = f"[{STATUS[step.status](lang)}]" if step.status else ""
    yield "  ".join(filter(None, (f"[{numbers[firing]}] {step.title}", where, status, f"({step.part})")))
    yield from (f"    {STATUS[outcome](lang)}: {formula}" for outcome, formula in step.checks)
    yield from (f"    {line}" for line in step.working)
    bullet = Text("・", "- ")(lang)
    for premise in step.premises:
        source = premise.cells or " ".join(f"[{numbers[below]}]" for below in premise.steps)
        yield f"    {bullet}{premise.text}" + (f"  ← {source}" if source else "")
    yield from (f"    {bullet}{line}" for line in step.left_out)
    yield ""
