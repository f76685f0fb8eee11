"""Lays a topic out at random: each key goes to the title, a subheading, the headers or the side."""

import csv
from itertools import product
from pathlib import Path
from random import Random

import openpyxl

from benchmarks.offices.building import FIELDS, KEY_NAMES, ROUTE, TOPICS, Labels, Topic

Merge = tuple[int, int, int, int]  # top, left, bottom, right, from 0
_WIDE = str.maketrans("0123456789FRXY", "０１２３４５６７８９ＦＲＸＹ")
_STOREYS = ("{}階", "{}F", "{}階", "{}F", "wide")
_AXES = ("{}方向", "{}", "{}方向", "{}加力")
_SIGNS = (("正加力", "負加力"), ("正", "負"), ("正方向", "負方向"))
_DIRECTIONS = ("{a}{s}", "{s}{a}", "{a}方向{w}加力", "{a}{w}", "{a}方向({w})", "{a}({s})")
_UNITS = {"kN": 1.0, "tf": 9.80665, "×1000kN": 1000.0, "MN": 1000.0}


class Sheet:
    def __init__(self, name: str) -> None:
        self.name = name
        self.rows: list[list[object]] = []
        self.merges: list[Merge] = []


class Arrangement:
    """One office's habits for one topic."""

    def __init__(self, topic: Topic, random: Random) -> None:
        self.random, pick = random, random.choice
        self.title = pick(topic.titles)
        self.values = dict(topic.values)
        self.storey, self.axis, self.signs, self.direction = (
            pick(_STOREYS),
            pick(_AXES),
            pick(_SIGNS),
            pick(_DIRECTIONS),
        )
        self.words = {name: pick(field.words) for name, field in FIELDS.items()}
        self.names = {key: pick(names) for key, names in KEY_NAMES.items()}
        self.unit, self.unit_at = pick(list(_UNITS)), pick(("header", "title", "note"))
        self.times, self.hoop, self.plus, self.inverse = pick("×x"), pick(("", "□-", "2-")), pick("/+"), pick((0, 0, 1))
        self.repeats, self.margin, self.repeats_header = pick((0, 0, 1)), pick((0, 0, 1)), pick((0, 1))
        self.notes: list[str] = []
        if "sign" in topic.keys and pick((0, 1)):
            self.values = {((*k[0],), ("direction", k[1][1] + k[2][1]), k[3]): v for k, v in self.values.items()}
        if any(labels[-1][1] == "fc" for labels in self.values) and pick((0, 1)):
            self.values = {labels: value for labels, value in self.values.items() if labels[-1][1] != "fc"}
            self.notes.append(pick(("特記なき限り Fc24", "※特記なき限りコンクリートはFc24とする。", "注) Fc=24")))
        if topic.keys == ("storey", "mark"):
            self._join_alike()
        self.choices = {
            key: list(dict.fromkeys(dict(one)[key] for one in self.values)) for key, _ in next(iter(self.values))
        }
        self._share_keys()

    def _join_alike(self) -> None:
        """The upper storeys' columns are the same, and so are C1 and C2."""
        for key, members, spellings in (
            ("storey", "234", ("2～4", "4～2", "2,3,4")),
            ("mark", ("C1", "C2"), ("C1,C2", "C1・C2")),
        ):
            if self.random.choice((0, 1)):
                both = self.random.choice(spellings)
                self.values = {
                    tuple((k, both if k == key and text in members else text) for k, text in labels): value
                    for labels, value in self.values.items()
                }

    def _share_keys(self) -> None:
        keys = [key for key in self.choices if key != "field"]
        self.random.shuffle(keys)
        self.above, self.across, self.down = [], [], [keys.pop()]
        for key in keys:
            self.random.choice((self.above, self.across, self.across, self.down, self.down)).append(key)
        if len(self.choices["field"]) > 1 or not self.across or self.random.choice((0, 1)):
            if self.random.random() < 0.35:  # the fields run down the side
                self.across, self.down = self.down, [*self.across, "field"]
            else:
                self.across.insert(self.random.choice((0, *[len(self.across)] * 3)), "field")
        for keys in (self.above, self.across, self.down):
            if "sign" in keys and "axis" in keys and keys.index("sign") < keys.index("axis"):
                keys[keys.index("sign")], keys[keys.index("axis")] = "sign", "axis"
        self.above_as = (
            self.random.choice(("subheading", "subheading", "title", "sheet")) if self.above else "subheading"
        )

    def label(self, key: str, text: str) -> str:
        if key in ("storey", "floor"):
            return f"{text}F".translate(_WIDE) if self.storey == "wide" else self.storey.format(text)
        if key == "axis":
            return self.axis.format(text)
        if key == "sign":
            return self.signs[text == "-"]
        if key == "direction":
            return self.direction.format(a=text[0], s=text[1], w="正負"[text[1] == "-"])
        if key != "field":
            return text
        unit = (
            self.unit
            if FIELDS[text].unit and self.unit_at == "header"
            else "1/n"
            if text == "drift" and self.inverse
            else ""
        )
        return self.words[text] + (f"({unit})" if unit else "")

    def cell(self, labels: Labels) -> object:
        field = dict(labels).get("field") or self.choices["field"][0]
        value = self.values[tuple((key, field if key == "field" else dict(labels)[key]) for key in self.choices)]
        if field == "size":
            return self.times.join(map(str, value))  # type: ignore[call-overload]
        if field == "drift" and self.inverse:
            return int(str(value)[2:])
        if field in ("hoops", "stirrups"):
            return f"{self.hoop}{value}"
        if field == "top":
            return str(value).replace("/", self.plus)
        return round(value / _UNITS[self.unit], 4) if FIELDS[field].unit else value  # type: ignore[operator]

    def _each(self, keys: list[str]) -> list[Labels]:
        return [tuple(zip(keys, texts, strict=True)) for texts in product(*(self.choices[key] for key in keys))]

    def sheets(self, name: str) -> list[Sheet]:
        sheets: list[Sheet] = []
        before: Labels = ()
        for outer in self._each(self.above):
            words = [self.label(*label) for label in outer]
            anew = not sheets or self.above_as == "sheet"
            if anew:
                sheets.append(Sheet(" ".join([name, *words]) if self.above_as == "sheet" else name))
            sheet = sheets[-1]
            if anew or self.above_as == "title":
                sheet.rows += [[]] * bool(sheet.rows)
                self._write_title(sheet, words if self.above_as != "subheading" else [])
            changed = next((n for n, label in enumerate(outer) if label not in before[n : n + 1]), 0)
            subheadings = [[word] for word in words[changed:]] if self.above_as == "subheading" else []
            if self.above_as != "subheading" or self.repeats_header:
                sheet.rows += [[]] * (not anew and bool(subheadings)) + subheadings
                self._write_header(sheet)
            else:
                self._write_header(sheet) if anew else None
                sheet.rows += subheadings
            self._write_body(sheet, outer)
            if self.above_as != "subheading" or outer == self._each(self.above)[-1]:
                sheet.rows += [[note] for note in self.notes if not note.startswith("特記")]
            before = outer
        for sheet in sheets if self.margin else ():
            sheet.rows = [["", *row] for row in sheet.rows]
            sheet.merges = [(top, left + 1, bottom, right + 1) for top, left, bottom, right in sheet.merges]
        return sheets

    def _write_title(self, sheet: Sheet, words: list[str]) -> None:
        has_forces = any(FIELDS[field].unit for field in self.choices["field"])
        named = "field" in self.across + self.down
        unit = (
            [f"({self.unit})"] if has_forces and self.unit_at == "title" else ["(1/n)"] * (self.inverse and not named)
        )
        sheet.rows.append([" ".join([self.title, *words, *unit])])
        sheet.rows += [[f"(単位: {self.unit})"]] if has_forces and self.unit_at == "note" else []
        sheet.rows += [[note] for note in self.notes if note.startswith("特記")]

    def _write_header(self, sheet: Sheet) -> None:
        top, stub, columns = len(sheet.rows), len(self.down), self._each(self.across)
        for level, key in enumerate(self.across):
            row: list[object] = [self.names[name] if not level else "" for name in self.down]
            if "field" in self.down:
                row[-1] = self.names[key]  # as on a drawing: 符号, C1, C2
            for number, labels in enumerate(columns):
                span = sum(other[: level + 1] == labels[: level + 1] for other in columns)
                first = number % span == 0
                row.append(self.label(*labels[level]) if first else "")
                sheet.merges += [(top + level, stub + number, top + level, stub + number + span - 1)] * (
                    first and span > 1
                )
            sheet.rows.append(row)

    def _write_body(self, sheet: Sheet, outer: Labels) -> None:
        top, lines = len(sheet.rows), self._each(self.down)
        for number, labels in enumerate(lines):
            row: list[object] = []
            for level, label in enumerate(labels):
                span = sum(other[: level + 1] == labels[: level + 1] for other in lines)
                first = number % span == 0
                row.append(self.label(*label) if first or self.repeats else "")
                sheet.merges += [(top + number, level, top + number + span - 1, level)] * (
                    first and span > 1 and not self.repeats
                )
            sheet.rows.append(row + [self.cell((*outer, *labels, *column)) for column in self._each(self.across)])


def write_building(folder: Path, seed: int) -> None:
    """As one workbook, or as CSV files that have lost its merges; a sheet to a topic, or all on one."""
    random = Random(seed)
    route = Sheet("概要")
    route.rows = list(ROUTE)
    sheets = [
        route,
        *(sheet for n, topic in enumerate(TOPICS) for sheet in Arrangement(topic, random).sheets(f"表{n + 1}")),
    ]
    if random.random() < 0.25:
        for sheet in sheets[1:]:
            shift = len(route.rows) + 1
            route.merges += [(top + shift, left, bottom + shift, right) for top, left, bottom, right in sheet.merges]
            route.rows += [[], *sheet.rows]
        sheets = [route]
    if random.random() < 0.5:
        encoding = random.choice(("cp932", "utf-8-sig"))
        for number, sheet in enumerate(sheets):
            with (folder / f"{number}.csv").open("w", encoding=encoding, newline="") as file:
                csv.writer(file).writerows(sheet.rows)
        return
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        for row in sheet.rows:
            page.append([None if cell == "" else cell for cell in row])
        for top, left, bottom, right in sheet.merges:
            page.merge_cells(start_row=top + 1, start_column=left + 1, end_row=bottom + 1, end_column=right + 1)
    book.save(folder / "計算書.xlsx")
