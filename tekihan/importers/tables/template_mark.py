"""The mark by which the input workbook's index and list sheets are known, and its version."""

from tekihan.errors import InputError
from tekihan.importers.table import Row

TEMPLATE_MARK = "tekihan-template"
TEMPLATE_FORMAT = 1


def is_template_index(rows: list[Row], name: str) -> bool:
    for row in rows[:10]:
        for cell in row.cells:
            mark, _, version = cell.partition(" ")
            if mark != TEMPLATE_MARK:
                continue
            if version != str(TEMPLATE_FORMAT):
                raise InputError(
                    f"入力ブックの形式 {version} は読めません (この版は形式 {TEMPLATE_FORMAT})。tekihan を更新してください",
                    f"the workbook has format {version}, and this version reads format {TEMPLATE_FORMAT}; update tekihan",
                    name,
                )
            return True
    return False
