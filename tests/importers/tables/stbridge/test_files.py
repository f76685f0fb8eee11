"""Files as they are really saved, and damaged ones."""

import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tekihan import InputError
from tekihan.importers.assembly.building import import_building
from tekihan.importers.readers import stbridge as document
from tests.shared_data import EXAMPLES

XML = (EXAMPLES / "model-faulty" / "model.stb").read_text(encoding="utf-8").replace('name="C2"', 'name="柱2"')


def load(folder, content, name="model.stb"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return import_building([path])


def values(building):
    return [(fact.kind, fact.values) for fact in building.facts]


def declaring(encoding):
    return XML.replace("utf-8", encoding)


FORMS = {
    "cp932": declaring("Shift_JIS").encode("cp932"),
    "UTF-8 that declares Shift_JIS": declaring("Shift_JIS"),
    "cp932 that declares UTF-8": XML.encode("cp932"),
    "BOM": XML.encode("utf-8-sig"),
    "UTF-16": declaring("UTF-16").encode("utf-16"),
    "CRLF, blank lines first and padding last": "\r\n\r\n" + XML.replace("\n", "\r\n") + "\x1a",
    "one line": XML.replace("\n", ""),
    "no declaration": XML.split("\n", 2)[2],
    "a prefix": re.sub(r"<(/?)(?=S)", r"<\1stb:", XML).replace("xmlns=", "xmlns:stb="),
    "other cases": XML.replace('"true"', '"TRUE"')
    .replace('"RC"', '"rc"')
    .replace("Fc24", "FC24")
    .replace('"D25', '"d25'),
    "full-width and padded": XML.replace('"600"', '" ６００ "').replace('"D13"', '"Ｄ１３"'),
    "unknown elements": XML.replace("<StbNodes>", '<Extension a="1"><More/></Extension><StbNodes>'),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_alike(tmp_path, form):
    assert values(load(tmp_path, FORMS[form], "MODEL.STB")) == values(load(tmp_path, XML))


def test_sources_are_lines_of_the_file(tmp_path):
    text = "\n\n" + XML
    section = next(fact for fact in load(tmp_path, text).facts if fact.kind == "wall_section")
    assert "<StbSecWall_RC" in text.split("\n")[section.cells["thickness"].row - 1]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("\n".join(XML.split("\n")[:30]), "model.stb line 30: the XML is damaged or cut short"),
        ('<?xml version="1.0"?>\n<Workbook/>', "line 2: is not an ST-Bridge file"),
        ('<?xml version="1.0"?><ST_BRIDGE/>', "has no column, girder, wall or slab"),
        (XML.replace("StbNode ", "Node "), "a node is missing"),
        ("<ST_BRIDGE>" + "<a>" * 200, "the depth of the XML is over the limit"),
        ('<?xml version="1.0"?><!DOCTYPE ST_BRIDGE [<!ENTITY a "b">]><ST_BRIDGE/>', "entities"),
    ],
    ids=["cut short", "other XML", "empty", "no nodes", "deep", "entity"],
)
def test_an_unusable_file_is_refused_with_its_cause(tmp_path, content, said):
    with pytest.raises(InputError) as caught:
        load(tmp_path, content)
    assert said in caught.value.message("en")


@pytest.mark.parametrize("limit", ["XML_BYTES", "XML_ELEMENTS"])
def test_limits(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(document, limit, getattr(document, limit)._replace(most=50))
    with pytest.raises(InputError, match="上限"):
        load(tmp_path, XML)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('id_node_bottom="1"', 'id_node_bottom="999"', "a node is missing"),
        ('id_section="2"', 'id_section="999"', "its section is missing"),
        ('width_X="600"', 'width_X="wide"', "not a number"),
        ('width_X="600"', 'width_X="INF"', "not a number"),
        ('D_main="D25"', 'D_main="太"', "bars that cannot be read"),
        ('kind_structure="RC"', 'kind_structure="UNDEFINED"', "not a structural member"),
    ],
)
def test_a_schema_error_is_noted_and_the_rest_is_read(tmp_path, old, new, said):
    building = load(tmp_path, XML.replace(old, new, 1))
    assert [said in note.reason.en for note in building.unread if "not used" not in note.reason.en] == [True]
    assert sum(fact.kind == "beam" for fact in building.facts) == 23


ATTRIBUTES = [found.span(1) for found in re.finditer(r'(?<!version)(?<!encoding)="([^"]*)"', XML)]
ODD = ["", "0", "-1", "-", "0.001", "1e9", "1e400", "x", "1", "4000", "true"]


@settings(max_examples=25, derandomize=True, deadline=None, phases=[Phase.generate])
@given(st.dictionaries(st.sampled_from(ATTRIBUTES), st.sampled_from(ODD), min_size=10, max_size=40))
def test_odd_attributes_never_refuse_the_file(tmp_path_factory, changes):
    text = XML
    for (start, end), value in sorted(changes.items(), reverse=True):
        text = text[:start] + value + text[end:]
    assert load(tmp_path_factory.mktemp("odd"), text).facts
