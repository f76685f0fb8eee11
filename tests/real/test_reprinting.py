"""The campaign of seeded faults can change one printed value of the real report, and no other."""

import pypdfium2

from benchmarks.faults.reprinting import is_printed, write_reprinted
from tekihan.importers.assembly.building import import_building
from tests.shared_data import shared


def test_one_value_is_printed_anew(tmp_path):
    extract = pypdfium2.PdfDocument.new()
    extract.import_pages(pypdfium2.PdfDocument(shared("ss7-rc3/report.pdf")), "524")
    extract.save(tmp_path / "before.pdf")

    def loads(name):
        facts = import_building([tmp_path / name]).facts
        return {(f.values["place"], f.values["case"]): f for f in facts if f.kind == "pile_load"}

    before = loads("before.pdf")
    cell = before["X2-Y3", "L+Ey"].cells["axial"]
    assert is_printed(tmp_path / "before.pdf", cell)
    write_reprinted(tmp_path / "before.pdf", tmp_path / "after.pdf", cell, "-123.4")
    after = loads("after.pdf")
    assert after.keys() == before.keys()
    assert {key: f.values["axial"] for key, f in after.items() if f.values != before[key].values} == {
        ("X2-Y3", "L+Ey"): -123_400
    }
