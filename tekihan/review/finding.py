"""Puts a verdict into sentences: what was found, what to do, and under which clauses."""

from collections.abc import Iterator

from tekihan.engine.display import compared_type, compared_values, formula, show_value
from tekihan.engine.judging import proviso_of
from tekihan.engine.rule import Check, Proviso
from tekihan.engine.trail import Firing
from tekihan.engine.verdicts import Verdict
from tekihan.review.wording import describe_clause, describe_missing
from tekihan.text import Lang, Text

_UNDECIDED = Text("{}を確認できないため、判定できません。", "Cannot be judged without: {}.")
_UNMET = Text("この検討が必要です ({})。", "This check is required ({}).")
_ASK = Text("これが分かる資料または検討書を提出してください。", "Send the data or the calculation that shows it.")
_OUT_OF_RANGE = Text("式の適用範囲外です ({})。", "Outside the formula's range ({}).")
_JUSTIFY = Text("別の方法による検討を示してください。", "Show the check by another method.")
UNVERIFIED = Text("(根拠の一部は原典で未確認です)", "(Part of the basis is unverified.)")
_BROKE = Text("ルールの実行に失敗しました ({})。", "The rule broke ({}).")
_PROVISO_APPLIES = Text("ただし書 ({}) に該当します。", "A proviso applies ({}).")
_PROVISO_MAY_APPLY = Text(
    "{} による場合は、その根拠を示してください。", "If the design relies on {}, show the basis for that."
)
_HOLDS = Text("満足します: {}。", "Holds: {}.")


def governing_check(firing: Firing) -> Check | None:
    outcomes = firing.outcomes
    return firing.part.checks[outcomes.index(firing.status)] if firing.status and firing.status in outcomes else None


def check_formula(check: Check, firing: Firing, lang: Lang) -> str:
    if check.shown is None:
        return ""
    tolerated = (
        check.tolerance is not None and check.require is not None and check.require.evaluate(firing.registers) is True
    )
    text = formula(check.shown, firing.registers, lang, tolerated=tolerated)
    if check.tolerance and check.shown.evaluate(firing.registers) is False:
        allowed = show_value(check.tolerance.evaluate(firing.registers), compared_type(check.shown), lang)
        text += Text(f" (許容差 {allowed})", f" (tolerance {allowed})")(lang)
    return text


class Sentences:
    def __init__(self, verdict: Verdict, firings: list[Firing], lang: Lang) -> None:
        """The text is about the first of the firings."""
        self._verdict, self._firing, self._lang = verdict, firings[0], lang
        self.speaking: list[tuple[Check, Firing]] = []
        if verdict.status in ("fail", "query"):
            governing = governing_check(self._firing)
            self.speaking = sorted(_speaking(firings), key=lambda entry: entry[0] is not governing)

    def found(self, missing: list[str]) -> str:
        lang, firing, verdict = self._lang, self._firing, self._verdict
        if verdict.status == "error":
            return _BROKE(lang).format(firing.error)
        if verdict.status == "pass":
            if excused := self._excused():
                return excused
            if firing.part.passed:
                return firing.part.passed.render(firing.registers, lang)
            check = governing_check(firing)
            return _HOLDS(lang).format(check_formula(check, firing, lang) if check else "")
        if verdict.status == "unknown":
            return self._undecided(missing)
        sentences = [sentence for check, spoken in self.speaking for sentence in self._said(check, spoken)]
        if verdict.status == "query" and any(check.unverified for check, _ in self.speaking):
            sentences.append(UNVERIFIED(lang))
        if not self.speaking and verdict.missing is not None:
            sentences.append(_OUT_OF_RANGE(lang).format("; ".join(sorted(r(lang) for r in verdict.missing.limits))))
        return self.joined(sentences)

    def _said(self, check: Check, firing: Firing) -> Iterator[str]:
        lang, registers = self._lang, firing.registers
        yield check.say.render(registers, lang, compared_values(check.shown, registers) if check.shown else ())
        proviso, used = proviso_of(check, registers)
        if proviso and used is True:
            yield self._applied(proviso, firing)

    def _applied(self, proviso: Proviso, firing: Firing) -> str:
        if proviso.say:
            return proviso.say.render(firing.registers, self._lang)
        return _PROVISO_APPLIES(self._lang).format(self._cited(proviso))

    def _cited(self, proviso: Proviso) -> str:
        return describe_clause(self._verdict.rule.registry[proviso.clause], self._lang)

    def _excused(self) -> str:
        """A pass by a proviso must not read as if the provision itself were met."""
        firing = self._firing
        if not firing.part.has_provisos:
            return ""
        provisos = (_proviso_in_force(check, firing) for check, _ in firing.checks())
        return self.joined([self._applied(proviso, firing) for proviso in provisos if proviso])

    def _advised(self, check: Check, firing: Firing) -> Iterator[str]:
        lang, registers = self._lang, firing.registers
        proviso, used = proviso_of(check, registers)
        if check.advice and not (proviso and proviso.advice and used is True):
            yield check.advice.render(registers, lang)
        if proviso and proviso.advice:
            yield proviso.advice.render(registers, lang)
        elif proviso and used is not True:
            yield _PROVISO_MAY_APPLY(lang).format(self._cited(proviso))

    def _undecided(self, missing: list[str]) -> str:
        lang, part, verdict = self._lang, self._firing.part, self._verdict
        if part.undecided and not verdict.unmet:
            return part.undecided.render(self._firing.registers, lang)
        required = _UNMET(lang).format(part.rule.spec.title(lang)) if verdict.unmet else ""
        return self.joined(
            [required, _UNDECIDED(lang).format(describe_missing(missing, verdict.rule.vocabulary, lang))]
        )

    def advice(self) -> str:
        lang, verdict = self._lang, self._verdict
        if verdict.status == "unknown":
            return _ASK(lang) if verdict.unmet or not self._firing.part.undecided else ""
        if verdict.status in ("pass", "error"):
            return ""
        given = [sentence for check, firing in self.speaking for sentence in self._advised(check, firing)]
        return self.joined(given) if self.speaking else _JUSTIFY(lang)

    def clauses(self) -> list[str]:
        if self._verdict.unmet:
            return list(self._verdict.rule.spec.clauses)
        checks = self.speaking or [(check, self._firing) for check, _ in self._firing.checks()]
        cited = [clause for check, _ in checks for clause in check.clauses]
        if self.speaking or self._firing.part.has_provisos:
            cited += [proviso.clause for check, firing in checks if (proviso := _proviso_in_force(check, firing))]
        return list(dict.fromkeys(cited) or self._firing.part.clauses)

    def joined(self, sentences: list[str]) -> str:
        return ("" if self._lang == "ja" else " ").join(dict.fromkeys(filter(None, sentences)))


def _proviso_in_force(check: Check, firing: Firing) -> Proviso | None:
    holds = not check.unless or (check.require and check.require.evaluate(firing.registers) is True)
    return None if holds else proviso_of(check, firing.registers)[0]


def _speaking(firings: list[Firing]) -> Iterator[tuple[Check, Firing]]:
    """Each check that fails or queries, once. One that was out of range has no numbers to speak with."""
    spoken = set()
    for firing in firings:
        for check, outcome in firing.checks():
            if outcome in ("fail", "query") and id(check) not in spoken:
                holds = check.require.evaluate(firing.registers) if check.require else False
                if holds is False and (check.when is None or check.when.evaluate(firing.registers) is True):
                    spoken.add(id(check))
                    yield check, firing
