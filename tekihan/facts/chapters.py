"""The chapters of a calculation report, in their order. They group the sheets of the input workbook.

A module of `tekihan.facts.models` says where its tables belong with `CHAPTER = Chapter.X, position`.
"""

from enum import Enum

from tekihan.text import Text


class Chapter(Enum):
    BUILDING = Text("建物と設計方針", "Building and declarations")
    LOADS = Text("荷重と外力", "Loads")
    MEMBERS = Text("部材の配置と断面", "Members and sections")
    FIRST_STAGE = Text("一次設計", "First-stage design")
    CAPACITY = Text("保有水平耐力", "Ultimate capacity")
    SHEAR = Text("せん断・付着・定着", "Shear, bond and anchorage")
    FOUNDATIONS = Text("基礎", "Foundations")
    ELONGATION = Text("梁の軸伸び", "Beam elongation")
    CIVIL = Text("土木構造物", "Civil structures")
    OTHER = Text("その他の検討", "Other checks")
