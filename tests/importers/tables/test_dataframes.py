import pandas
import pytest

import tekihan
from tests.importers.sheets import values


def test_a_dict_gives_each_frame_its_title():
    frame = pandas.DataFrame({"階": ["1F"], "位置": ["A-1"], "符号": ["C1"]})
    assert tekihan.check({"柱配置": frame}).members["column"] == 1
    assert frame.attrs == {}
    with pytest.raises(tekihan.InputError):
        tekihan.check(frame)


def test_a_users_layout_tells_stacked_tables_apart(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "format: 1\nlayouts:\n- {name: ours, kind: storey_capacity, columns: {storey: フロア, direction: 加力, qu: 保有}}\n",
        encoding="utf-8",
    )
    frame = pandas.DataFrame(
        [["フロア", "加力", "保有"], ["2階", "X+", 4], ["加力", "フロア", "保有"], ["X+", "1階", 5]]
    )
    building = tekihan.check(frame, layouts=tmp_path / "ours.yaml").building
    assert values(building, "storey_capacity", "storey", "qu") == [("1階", 5000), ("2階", 4000)]
