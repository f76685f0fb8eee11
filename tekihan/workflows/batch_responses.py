"""Finds each building's answered workbook in a batch."""

from pathlib import Path

from tekihan.errors import InputError
from tekihan.review.responses import is_findings_workbook, read_responses


def responses_for(building: Path, folder: Path | None) -> Path | None:
    """In the building's own folder, where only one that has been filled in counts; or in `folder`, as NAME.xlsx or
    under NAME/. Of several it is the latest round's, and the one that holds all that the others do."""
    given = [folder / f"{building.name}.xlsx", *(folder / building.name).glob("*")] if folder else []
    files = [path for path in dict.fromkeys((*given, *sorted(building.rglob("*")))) if _is_list(path)]
    ledgers = {path: read_responses(path).ledger for path in files}
    work = {path: set(ledger.work()) for path, ledger in ledgers.items()}
    files = [path for path in files if work[path] or path in given]
    filled = [path for path in files if work[path]] or files
    latest = [path for path in filled if ledgers[path].round == max(ledgers[other].round for other in filled)]
    for path in latest:
        if all(work[path] >= work[other] for other in latest):
            return path
    if latest:
        names = ", ".join(path.name for path in latest)
        raise InputError(
            f"内容の異なる回答が複数あります ({names})。1つだけ残してください",
            f"has several answered workbooks that differ ({names}); leave only one",
            building.name,
        )
    return None


def _is_list(path: Path) -> bool:
    return not path.name.startswith(("~$", ".")) and path.is_file() and is_findings_workbook(path)
