"""One value changed in the real building: the right rule speaks about the right subject, and no unrelated one."""

import pytest

import tekihan
from tekihan.errors import InputError
from tests.real.ss7_editing import Ss7Csv

CAPACITY, BEAMS, COLUMNS = "必要保有水平耐力", "部材種別パラメータ(梁)", "部材種別パラメータ(柱)"
BEAM_SHEAR, COLUMN_SHEAR = "せん断保証設計(梁)", "せん断保証設計(柱)"
TO_QU = {
    "rank.member",
    "fd.member",
    "fd.group",
    "fd.qu-point",
    "rank.group",
    "rank.ds",
    "capacity.qun",
    "capacity.margin",
}

# rule: (edit, its status, its subject, the rules that may follow from it)
CHANGES = {
    "seismic.force": (("地震力", "X加力", "RFL(3F)", "Ai", "1.200"), "fail", {"storey": "3F", "direction": "X"}, set()),
    "storey.drift": (("層間変形角", "EY-", "2F", "最大層間変形角", "1/ 110"), "fail", {"storey": "2F", "direction": "Y-"}, set()),
    "storey.stiffness-ratio": (("剛性率", "X正Y正", "X加力,2F", "Rs", "0.988"), "fail", {"storey": "2F", "direction": "X"}, set()),
    "storey.eccentricity": (("偏心率", "X正Y正", "Y加力,2F", "Re", "0.050"), "fail", {"storey": "2F", "direction": "Y"}, set()),
    "storey.fes": (("偏心率", "EX-EY-", "X加力,1F", "ey", "3.400"), "fail", {"storey": "1F"}, {"storey.eccentricity", "capacity.qun"}),
    "route.eligibility": (("計算ルート", "", "X加力", "計算ルート", "ルート2-2(RC)"), "fail", {"storey": "1F", "direction": "X"}, set()),
    "rank.member": ((BEAMS, "X方向正", "RFL,Y1,X1,X2", "τu/Fc", "0.160 FA"), "fail", {"storey": "RFL", "place": "Y1-X1-X2"}, set()),
    "rank.group": (("柱・梁群", "X正", "1F", "FC", "30000.0"), "fail", {"storey": "1F", "direction": "X+"}, {"rank.ds", "capacity.qun"}),
    "rank.ds": (("Ds値算定表", "Y方向正", "2F", "Ds", "0.40"), "fail", {"storey": "2F", "direction": "Y+"}, set()),
    "capacity.qun": ((CAPACITY, "X方向負", "1F", "Qun", "17000.0"), "fail", {"storey": "1F", "direction": "X-"}, set()),
    "capacity.qu": ((CAPACITY, "X方向正", "2F", "Qu", "15400.0"), "fail", {"storey": "2F", "direction": "X+"}, set()),
    "fd.member": ((COLUMNS, "X方向正", "3F,X2,Y2", "σo/Fc", "0.600 FA"), "query", {"storey": "3F", "place": "X2-Y2"}, TO_QU),
    "fd.group": (("柱・梁群", "Y負", "2F", "種別", "A"), "query", {"storey": "2F", "direction": "Y-"}, {"rank.group"}),
    "fd.qu-point": ((COLUMN_SHEAR, "Y方向正加力 保有", "1F,X1,Y1", "QM", "9000.0", 2), "fail", {"storey": "1F", "place": "X1-Y1"}, {"capacity.qu"}),
    "fd.reanalysis": ((CAPACITY, "Y方向正", "2F", "Qu", "22960.8"), "query", {"storey": "2F", "direction": "Y+"}, {"capacity.qu"}),
    "shear.strength": ((BEAM_SHEAR, "X方向正", "RFL,,X3,X4,RG1A", "Qu", "850.0"), "fail", {"storey": "RFL", "place": "Y1-X3-X4"}, set()),
    "shear.factor": ((COLUMN_SHEAR, "X方向正", "3F,X1,Y1", "n", "1.10"), "fail", {"storey": "3F", "place": "X1-Y1"}, set()),
    "shear.guarantee": ((COLUMN_SHEAR, "X方向正", "3F,X2,Y1", "QM", "-1600.0"), "fail", {"storey": "3F", "place": "X2-Y1"}, TO_QU),
    "member.ratio": (("RC柱検定比", "", "2F,X3,Y2", "せん断", "1.01"), "fail", {"storey": "2F", "place": "X3-Y2"}, set()),
    "member.near-limit": (("RC梁検定比", "", "RFL,Y3,X3", "曲げ", "0.96"), "query", {"storey": "RFL", "place": "Y3-X3-X4"}, set()),
    "program.message": (("メッセージ", "", "(2) 剛性計算,C0233", "№", "X0233"), "fail", {"item": "X0233"}, set()),
    "program.typed-in": (("Ds値算定表", "X方向正", "3F", "Ds", "0.30*"), "query", {"storey": "3F", "direction": "X+"}, set()),
    "piloti.classification": (("壁量・柱量", "Y加力", "2F", "ΣAw", "9000"), "query", {"storey": "1F", "direction": "Y"}, set()),
}  # fmt: skip


def findings(review):
    return {(r.id, r.status): r for r in review.results if r.status in ("fail", "query", "error")}


@pytest.mark.parametrize("rule", CHANGES)
def test_one_change(rule, real_review, tmp_path):
    edit, status, subject, may_follow = CHANGES[rule]
    before = findings(real_review)
    new = [
        r for key, r in findings(tekihan.check(Ss7Csv.real().set(*edit).save(tmp_path))).items() if key not in before
    ]
    own = [r for r in new if r.rule == rule]
    assert own
    assert all(r.status == status and subject.items() <= r.subject.items() for r in own)
    assert {r.rule for r in new} <= {rule, *may_follow}


@pytest.mark.parametrize(
    ("table", "column", "rule", "missing"),
    [
        (CAPACITY, "Qu", "capacity.qu", "storey_capacity.qu"),
        (COLUMNS, "σo/Fc", "rank.member", "column_rank.axial"),
        (COLUMN_SHEAR, "N", "shear.strength", "column_shear.axial"),
        (COLUMN_SHEAR, "n", "shear.factor", "column_shear.n"),
        ("剛性率", "Rs", "storey.stiffness-ratio", "storey_stiffness.ratio"),
    ],
)
def test_a_deleted_column_is_unknown(table, column, rule, missing, tmp_path):
    review = tekihan.check(Ss7Csv.real().drop_column(table, column).save(tmp_path))
    affected = [
        r
        for r in review.results
        if r.rule == rule and r.subject["kind"] != "beam" and r.subject.get("mark", "")[-3:] not in ("C4A", "C3A")
    ]
    assert affected
    at_worst_already = [r for r in affected if r.status == "pass" and r.values.get("reported", {}).get("value") == "FD"]
    assert all(r.status == "unknown" and missing in r.missing for r in set(affected) - set(at_worst_already))


@pytest.mark.parametrize(
    ("table", "rule", "kind"),
    [("層間変形角", "storey.drift", "storey_drift"), (CAPACITY, "capacity.qu", "storey_capacity"), ("偏心率", "storey.fes", "storey_eccentricity"),
     ("せん断保証設計", "shear.guarantee", "beam_shear"), ("部材種別", "rank.member", "column_rank"), ("RC柱断面", None, "column_section")],
)  # fmt: skip
def test_a_deleted_table_never_passes(table, rule, kind, tmp_path):
    review = tekihan.check(Ss7Csv.real().drop_table(table).save(tmp_path))
    results = [
        r
        for r in review.results
        if (r.rule == rule if rule else r.rule == "shear.strength" and r.subject["kind"] == "column")
    ]
    assert {r.status for r in results} <= {"unknown"}
    assert all(kind in r.missing for r in results) if results else kind in review.coverage[rule].absent
    assert review.counts["fail"] == 5


def test_other_units_give_the_same_verdicts(real_review, tmp_path):
    file = Ss7Csv.real().convert(CAPACITY, "Qu", "tf", 1 / 9.80665).convert(COLUMN_SHEAR, "Qu", "t", 1 / 9.80665)
    file.convert("RC柱断面", "Dx", "cm", 0.1).convert("剛性率", "h", "m", 0.001)
    for header, data in file.only("RC柱断面"):
        header[-1][4] = "kgf/cm2"
        for row in data:
            row[4] = f"{float(row[4].removeprefix('Fc')) / 0.0980665:.2f}"
    converted = tekihan.check(file.save(tmp_path))
    assert [(r.id, r.status) for r in converted.results] == [(r.id, r.status) for r in real_review.results]


def test_a_column_in_the_wrong_dimension_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"results\.csv 1313行目.*Qu.*mm.*次元"):
        tekihan.check(Ss7Csv.real().convert(CAPACITY, "Qu", "mm", 1).save(tmp_path))
