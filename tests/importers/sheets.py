"""Small made-up tables, and ways to save and read them."""

import csv
import io

import openpyxl
import pytest

from tekihan.errors import InputError
from tekihan.importers.assembly.building import import_building

HEADER = "階,方向,Ds,Qu(kN)\n"
ROWS = "2F,X+,0.30,1200.5\n1F,X+,0.35,2400\n"
CAPACITY = HEADER + ROWS
EXPECTED = [("1F", "X+", 0.35, 2_400_000), ("2F", "X+", 0.30, 1_200_500)]


def from_csv(folder, content, name="a.csv", layouts=()):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return import_building([path], layouts)


def cells_of(text):
    def typed(cell):
        try:
            return float(cell)
        except ValueError:
            return cell or None

    return [[typed(cell) for cell in row] for row in csv.reader(io.StringIO(text))]


def from_workbook(folder, text, edit=lambda sheet: None, name="a.xlsx", layouts=()):
    workbook = openpyxl.Workbook()
    for row in cells_of(text):
        workbook.active.append(row)
    edit(workbook.active)
    workbook.save(folder / name)
    return import_building([folder / name], layouts)


def values(building, kind, *names):
    def rounded(value):
        return round(value, 6) if isinstance(value, float) else value

    return [tuple(rounded(fact.values.get(name)) for name in names) for fact in building.facts if fact.kind == kind]


def capacities(building):
    return values(building, "storey_capacity", "storey", "direction", "ds", "qu")


def unread(building):
    return "\n".join(f"{entry.table}: {entry.reason.en}" for entry in building.unread)


def refusal(read, *arguments, **options):
    with pytest.raises(InputError) as raised:
        read(*arguments, **options)
    assert raised.value.message("ja") != raised.value.message("en")
    return raised.value.message("en")
