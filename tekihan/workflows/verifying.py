"""Reruns a stored review, and names whatever differs."""

import json
import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from tekihan import screening
from tekihan.errors import InputError
from tekihan.knowledge import load_rules
from tekihan.progress import Progress, silent
from tekihan.reports.phrases import STATE, and_more
from tekihan.review.stored import Stored
from tekihan.screening.config import read_config
from tekihan.text import Lang, Text

_RESULTS_SHOWN = 20
_NOISE = 1e-6  # Pythons and systems differ in the last bits of a sum or an exponential, and a search magnifies that
_EDITED = Text(
    "は、同じ版・同じ入力での再実行の結果と一致しません。出力後に編集されています:",
    "does not match a rerun of the same version on the same inputs, so it has been edited:",
)
_DIFFERS = Text("は再実行の結果と一致しません:", "does not match the rerun:")


def reviews_with_inputs(review: Path, files: list[Path]) -> list[tuple[str, Path, list[Path]]]:
    """A job's folder holds a review for each round, with its inputs beside it."""
    if not review.is_dir():
        inputs = files or [folder for folder in [review.with_name("inputs")] if folder.is_dir()]
        if not inputs:
            raise InputError("入力ファイル (FILE) を指定してください", "give the input files (FILE)", review.name)
        return [(review.name, review, inputs)]
    rounds = sorted(review.glob("round-*/review.json"), key=lambda path: (len(str(path)), path))
    found = rounds or list(review.glob("review.json"))
    if not found:
        raise InputError("review.json がありません", "holds no review.json", str(review))
    return [(path.relative_to(review).as_posix(), path, files or [path.with_name("inputs")]) for path in found]


def list_beside(review: Path, stored: Stored) -> Path | None:
    """A job keeps the list that each screening started from beside its review."""
    name = (stored["responses"] or {}).get("name", "")
    return next((path for path in review.parent.glob("list-*.json") if path.name == name), None)


def rerun(
    stored: Stored, files: Sequence[Path], config: Path | None, progress: Progress = silent, **given: Any
) -> Stored:
    """With the review's own settings and language. `given` are the files that a review cannot hold: rules and so on."""
    if settings := stored["options"].get("settings"):
        # A setting that no installed rule declares is a difference to report, not a reason to stop.
        known = load_rules(given.get("rules", ()), examples=False).vocabulary.settings.keys()
        replayed = known - read_config(config).settings.keys()
        settings = {name: value for name, value in settings.items() if name in replayed}
    given |= {name: value for name, value in stored["options"].items() if name in ("job", "round", "date")}
    review = screening.check(files, config=config, settings=settings, lang=stored["lang"], progress=progress, **given)
    fresh: Stored = json.loads(review.to_json().encode("utf-8", "replace"))
    return fresh


def compare(stored: Stored, fresh: Stored, lang: Lang) -> tuple[str, list[str]]:
    """The verdict, to follow the review's name, and what differs. Nothing does if it matches."""
    causes = [text(lang) for text in _causes(stored, fresh)]
    was, now = stored["version"], fresh["version"]
    effects = [text(lang) for text in _results(stored["results"], fresh["results"], bool(causes), was != now)]
    if len(effects) > _RESULTS_SHOWN:
        effects[_RESULTS_SHOWN:] = [and_more(len(effects) - _RESULTS_SHOWN, lang)]
    if was != now:
        verdict = Text(
            f"は別の版 ({was}) で作成されたため、この版 ({now}) では照合できません。編集されたという意味ではありません:",
            f"was made by another version ({was}), so this one ({now}) cannot confirm it. That does not mean it was edited:",
        )
        return verdict(lang), causes + effects
    others = (name for name in {**stored, **fresh} if not _same(stored.get(name), fresh.get(name)))
    details = causes + effects or [
        Text(f"記録の {name} が再実行と異なります", f"the review's {name} differs from the rerun")(lang)
        for name in others
    ]
    if details:
        return (_DIFFERS if causes else _EDITED)(lang), details
    count = len(stored["results"])
    return Text(f"は再実行の結果と一致しました ({count:,}件)。", f"matches the rerun ({count:,} results).")(lang), []


def _same(was: Any, now: Any) -> bool:
    if was == now:
        return True
    if type(was) in (int, float) and type(now) in (int, float) and float in (type(was), type(now)):
        return math.isclose(was, now, rel_tol=_NOISE, abs_tol=_NOISE / 1000)
    if type(was) is dict and type(now) is dict:
        return was.keys() == now.keys() and all(_same(value, now[name]) for name, value in was.items())
    return type(was) is list and type(now) is list and len(was) == len(now) and all(map(_same, was, now))


def _causes(stored: Stored, fresh: Stored) -> Iterator[Text]:
    yield from _files(Text("入力", "input"), stored["inputs"], fresh["inputs"])
    yield from _files(Text("レイアウト", "layout"), stored["options"].get("layouts", ()), fresh["options"]["layouts"])
    yield from _responses(stored["responses"], fresh["responses"])
    if (was := stored["version"]) != (now := fresh["version"]):
        yield Text(f"バージョン: 記録は {was}、現在は {now} です", f"version: the review has {was}, this is {now}")
        return  # its rules differ as a matter of course
    rules = list(_rules(stored["rules"], fresh["rules"]))
    yield from rules
    if not rules and stored["rule_set"] != fresh["rule_set"]:
        yield Text(
            "ルール: 条文の登録内容または用語が変わっています",
            "rules: the clause registry or the shared words have changed",
        )
    for name in sorted(stored["settings"].keys() & fresh["settings"].keys()):
        was, now = stored["settings"][name], fresh["settings"][name]
        if not _same(was["value"], now["value"]):
            yield Text(
                f"設定 {name}: 記録は {was['shown']}、再実行は {now['shown']} です",
                f"setting {name}: the review has {was['shown']}, the rerun {now['shown']}",
            )


def _files(what: Text, stored: Sequence[Stored], fresh: Sequence[Stored]) -> Iterator[Text]:
    recorded, given = ({file["name"]: file["sha256"] for file in files} for files in (stored, fresh))
    new = {digest: name for name, digest in given.items() if name not in recorded}
    for name, digest in recorded.items():
        if name in given and given[name] != digest:
            yield Text(
                f"{what.ja} {name}: 内容が記録と異なります", f"{what.en} {name}: its content is not what was reviewed"
            )
        elif name not in given and (renamed := new.pop(digest, None)):
            yield Text(
                f"{what.ja} {name}: 内容は同じで、名前が {renamed} に変わっています",
                f"{what.en} {name}: the same content, renamed {renamed}",
            )
        elif name not in given:
            yield Text(
                f"{what.ja} {name}: 記録にありますが、指定されていません",
                f"{what.en} {name}: is in the review, but was not given",
            )
    for name in new.values():
        yield Text(f"{what.ja} {name}: 記録にありません", f"{what.en} {name}: is not in the review")


def _responses(recorded: Stored | None, given: Stored | None) -> Iterator[Text]:
    if recorded and not given:
        name = recorded["name"]
        yield Text(f"回答 {name}: --responses で指定してください", f"responses {name}: give it with --responses")
    elif given and given != recorded:
        name = given["name"]
        yield Text(
            f"回答 {name}: 記録された回答のファイルではありません",
            f"responses {name}: is not the file that the review used",
        )


def _rules(recorded: Stored, installed: Stored) -> Iterator[Text]:
    for name in sorted({*recorded, *installed}):
        if name not in installed:
            yield Text(
                f"ルール {name}: 見つかりません (追加したルールは --rules で指定します)",
                f"rule {name}: is not installed (give your own rules with --rules)",
            )
        elif name not in recorded:
            yield Text(f"ルール {name}: 記録にない新しいルールです", f"rule {name}: is new since the review")
        elif recorded[name]["sha256"] != installed[name]["sha256"]:
            yield Text(f"ルール {name}: 内容が変わっています", f"rule {name}: has changed")


def _results(
    recorded: Sequence[Stored], rerun: Sequence[Stored], cause_known: bool, verdicts_only: bool
) -> Iterator[Text]:
    """Changed verdicts first. Positions shift with any edit, so they are named only when nothing else explains them."""
    before, after = ({result["id"]: result for result in results} for results in (recorded, rerun))
    ignored = ("sources", "firings") if cause_known else ()
    edited = []
    for name, result in (before | after).items():
        was, now = before.get(name, {}), after.get(name, {})
        start = Text(f"結果 {name} ({result['where']}): ", f"result {name} ({result['where']}): ")
        if was.get("status") != now.get("status"):
            old, new = (STATE.get(side.get("status", ""), Text("なし", "nothing")) for side in (was, now))
            yield Text(
                f"{start.ja}記録は{old.ja}、再実行は{new.ja}です",
                f"{start.en}the review has {old.en}, the rerun {new.en}",
            )
        elif keys := ", ".join(
            key for key in was | now if key not in ignored and not _same(was.get(key), now.get(key))
        ):
            edited.append(Text(f"{start.ja}{keys} が再実行と異なります", f"{start.en}differs from the rerun in {keys}"))
    yield from () if verdicts_only else edited
