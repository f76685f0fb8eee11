"""Made-up pages for the branches that the real report does not reach."""

from tests.importers.tables.ss7.made_up import imported, page, pdf_of, values


def read(folder, head, body):
    return imported(folder, pdf_of(page(head, f"{head}\n" + "\n".join(line[8:] for line in body.split("\n")))))


def test_combinations_with_snow_keep_their_factors(tmp_path):
    body = """
        記号      検定用応力              荷重ケースの組み合わせ
        L         長期                    [G+P]
        L+Ex      短期地震時X方向正加力   [G+P] ＋ 0.35[S] ＋ [EX+]
    """
    building = read(tmp_path, "7.2.1 検定用応力組合せ一覧", body)
    assert sorted(values(building, "load_combination", "name", "formula")) == [
        ("L", "[G+P]"),
        ("L+Ex", "[G+P] + 0.35[S] + [EX+]"),
    ]


def test_pile_loads_take_as_many_cases_as_are_printed(tmp_path):
    body = """
        層    X軸  Y軸  符号  杭符号             N [kN]
                                        L        L+S      L+Wx
        1FL   X1   Y1   F1    P1      900.0    950.0     -20.5
              X2   Y1   F2    P2     1200.0   1260.0
    """
    building = read(tmp_path, "12.1.12.4 支持力検討用軸力表", body)
    assert sorted(values(building, "pile_load", "place", "case", "axial")) == [
        ("X1-Y1", "L", 900e3),
        ("X1-Y1", "L+S", 950e3),
        ("X1-Y1", "L+Wx", -20.5e3),
    ]
    assert any("1200.0" in unread.reason.en for unread in building.unread)


def test_the_factors_on_frame_columns(tmp_path):
    body = """
        < Y加力 >
        < 2F階 >
        X軸  Y軸  符号     NL     0.25        正加力            負加力
                                  CiNL      QE   割増率      QE    割増率
                           kN      kN       kN               kN
        X2   Y1   2C1   1600.0    88.0    44.0   2.000    -55.0    1.600
    """
    building = read(tmp_path, "7.2.2.2 柱の割増率", body)
    assert sorted(values(building, "column_surcharge", "storey", "direction", "qe", "factor")) == [
        ("2F", "Y+", 44e3, 2.0),
        ("2F", "Y-", -55e3, 1.6),
    ]


def test_plans_side_by_side_keep_their_own_nodes(tmp_path):
    body = """
        Y2   0, 1, 1    1, 0, 0              Y2   0, 1, 0    0, 0, 1
        Y1   1, 0, 0                         Y1   0, 1, 1
             X1         X2                        X1         X2
             【 RFL層 】     S=1/200              【 3FL層 】     S=1/200
    """
    building = read(tmp_path, "6.1.4 剛床の指定", body)
    assert sorted(values(building, "floor_diaphragm", "storey", "released")) == [("3FL", 3), ("RFL", 1)]


def test_a_lifted_support_is_in_tension(tmp_path):
    body = """
                  ▲120:X+        940:X+
                   880:X-        -35:X-
        Y1
               X1            X2
               【 1FL層 上 】     S=1/200
    """
    building = read(tmp_path, "11.4.3 保有水平耐力時の支点反力図", body)
    assert sorted(values(building, "support_reaction", "place", "direction", "reaction")) == [
        ("X1-Y1", "X+", -120e3),
        ("X1-Y1", "X-", 880e3),
        ("X2-Y1", "X+", 940e3),
        ("X2-Y1", "X-", -35e3),
    ]


def test_a_statement_with_text_is_told_from_an_empty_one(tmp_path):
    body = """
        2.1.1 上部構造
        両方向とも純ラーメン構造とする。
        2.1.2 基礎構造
    """
    building = read(tmp_path, "2.1 構造設計方針", body)
    assert sorted(values(building, "report_statement", "number", "written")) == [("2.1.1", True), ("2.1.2", False)]


def test_snow_is_considered_where_its_coefficients_have_a_section(tmp_path):
    building = read(
        tmp_path,
        "4.5 積雪荷重",
        "\n        4.5.1 積雪荷重に関する係数など\n        4.6 風圧力\n        ・風荷重を考慮しない。",
    )
    assert values(building, "load_conditions", "snow", "wind") == [(True, False)]


def test_a_wall_card_is_read_by_its_labels(tmp_path):
    body = """
        [ EW20 ]
        [1F  X1  Y1  - Y2]     QE   1500    QDL     20    QAL   1400
                                            QDS   3020    QAS   2800
    """
    building = read(tmp_path, "7.7.1.1 RC耐震壁の断面検定表", body)
    assert values(building, "wall_check", "place", "mark", "qd", "qas") == [("X1-Y1-Y2", "EW20", 3020e3, 2800e3)]
