"""The schema, the loader, and the commands that read a stored review: explain, verify and diff."""

import json
import shutil

import jsonschema
import pytest

import tekihan
from tekihan.review import schema
from tests.reports.buildings import RATIOS, fill_in, ratio_results, read_json, write_building, write_rule
from tests.shared_data import EXAMPLES

RULE = "    checks: [{require: m.bending <= 0.9, say: Over.}]\n"


@pytest.fixture
def stored(cli, tmp_path):
    cli("check", write_building(tmp_path / "b"), "--json", tmp_path / "r.json")
    return tmp_path / "r.json"


def edit(path, change):
    review = read_json(path)
    change(review)
    path.write_text(json.dumps(review, indent=2), encoding="utf-8")


def test_the_shipped_schema_is_not_stale(cli):
    assert cli("schema").out == schema.json_schema(), "run python -m tekihan.review.schema"


def test_reviews_fit_the_schema_and_it_describes_every_key():
    validator = jsonschema.Draft202012Validator(json.loads(schema.json_schema()))
    for folder in sorted(path for path in EXAMPLES.iterdir() if path.is_dir()):
        review = json.loads(tekihan.check(folder).to_json())
        assert schema.Review.model_validate(review, strict=True).model_dump(exclude_unset=True) == review, folder.name
        if folder.name == "piloti-apartment":
            validator.validate(review)
            review["results"][0]["status"] = "fine"
            assert not validator.is_valid(review)


def test_the_real_review_fits_the_schema(real_review):
    review = json.loads(real_review.to_json())
    schema.Review.model_validate(review, strict=True)
    for name in ("firings", "facts"):  # jsonschema would take a minute over them all
        review["trail"][name] = review["trail"][name][::50]
    review["results"] = review["results"][::10]
    jsonschema.Draft202012Validator(json.loads(schema.json_schema())).validate(review)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "not a review"),
        (b"[1]", "not a review"),
        (b'{"format": 1, "inputs": [', "cut short"),
        (b"PK\x03\x04\xff\xfe", "not a review"),
        (b'{"format": 2}', "format 2"),
        (b'{"format": 1}', "damaged"),
        (None, "cannot be opened"),
    ],
)
def test_anything_but_a_review_is_refused(cli, tmp_path, content, said):
    file = tmp_path / "other.json"
    if content is not None:
        file.write_bytes(content)
    for command in ("explain", "verify", "diff"):
        ran = cli(command, file, file, "--lang", "en")
        assert ran.status == 2 and "other.json" in ran.err and said in ran.err


@pytest.mark.parametrize(
    ("lang", "chain"),
    [
        ("ja", ["σ0/Fc = 0.58 から FD", "部材群の種別は A", "Ds = 0.3", "Qun = 3,720 kN", "Qu = 4,216 kN"]),
        ("en", ["makes it FD", "reported as A", "Ds is reported as 0.3", "Qun = 3,720 kN", "Qu = 4,216 kN"]),
    ],
)
def test_explain_tells_the_chain_from_a_column_to_qu_in_words(cli, tmp_path, lang, chain):
    cli("check", EXAMPLES / "piloti-apartment", "--json", tmp_path / "r.json", "--lang", lang)
    failed = next(r for r in read_json(tmp_path / "r.json")["results"] if r["rule"] == "capacity.qu")
    text = cli("explain", tmp_path / "r.json", failed["id"]).out
    story = text.split("\n\n")[1]
    positions = [story.index(words) for words in chain]
    assert positions == sorted(positions)
    assert "0.45 × 1 × 12,400 kN = 5,580 kN" in text and "σ0/Fc = 0.58" in text and "← columns.csv" in text
    assert [code for code in ("True", "False", "first_known", "cases(", "= axial") if code in text] == []
    assert len(cli("explain", tmp_path / "r.json", failed["id"], "--all").out) > len(text)


def test_explain_starts_a_chain_at_the_bars_that_split(cli, tmp_path):
    cli("check", EXAMPLES / "bond-splitting", "--json", tmp_path / "r.json")
    failed = next(r for r in read_json(tmp_path / "r.json")["results"] if r["rule"] == "capacity.qu")
    text = cli("explain", tmp_path / "r.json", failed["id"]).out
    assert "付着割裂" in text.split("\n\n")[1].splitlines()[1]
    assert "決定要因 = 付着割裂破壊" in text and "bond_failure" not in text


def test_explain_names_what_it_cannot_find(cli, stored):
    assert "no result has the id" in cli("explain", stored, "nothing", "--lang", "en").err
    result_id = ratio_results(stored)["X1-Y1"]["id"]
    assert result_id in cli("explain", stored, "member.ratio").err
    assert "--lang en" in cli("explain", stored, result_id, "--lang", "en").out
    edit(stored, lambda review: review["trail"]["facts"].clear())
    assert cli("explain", stored, result_id).status == 2


def verify(cli, stored, *more):
    ran = cli("verify", stored, stored.parent / "b", "--lang", "en", *more)
    return ran.out if ran.status == 1 else ran.status


def test_verify_names_an_edited_input(cli, stored, tmp_path):
    edit(stored, lambda review: None)  # only reformatted
    assert verify(cli, stored) == 0
    write_building(tmp_path / "b", RATIOS | {"X1-Y1": 0.5})
    said = verify(cli, stored)
    assert "input ratios.csv: its content" in said and "X1-Y1 (C1)): the review has fail, the rerun pass" in said
    (write_building(tmp_path / "b") / "ratios.csv").rename(tmp_path / "b" / "other.csv")
    assert verify(cli, stored).splitlines()[1:] == ["  input ratios.csv: the same content, renamed other.csv"]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda review: review["results"][0].update(status="pass"), "the review has pass, the rerun fail"),
        (lambda review: review["results"].pop(0), "the review has nothing, the rerun fail"),
        (lambda review: review["results"][0].update(message="Fine."), "in message"),
        (lambda review: review["results"][0].update(response={"state": "accepted", "text": "x"}), "in response"),
        (lambda review: review["results"].append(review["results"][0]), "results differs"),
        (lambda review: review["trail"]["facts"][0]["values"].update(storey="9F"), "trail differs"),
        (lambda review: review["members"].update(wall=9), "members differs"),
        (lambda review: review["settings"]["near_limit"].update(value=0.1), "setting near_limit"),
        (lambda review: review.update(version="0.0.1"), "version: the review has 0.0.1"),
        (lambda review: review["options"].update(rules="elsewhere"), "options differs"),
    ],
)
def test_verify_names_an_edited_review(cli, stored, change, said):
    edit(stored, change)
    assert said in verify(cli, stored)


def test_verify_names_a_changed_rule(cli, stored, tmp_path):
    rules = write_rule(tmp_path / "rules", RULE)
    assert "rule office.ratio: is new" in verify(cli, stored, "--rules", rules)
    cli("check", tmp_path / "b", "--json", stored, "--rules", rules)
    assert "rule office.ratio: is not installed" in verify(cli, stored)
    write_rule(rules, RULE.replace("0.9", "0.8"))
    assert "rule office.ratio: has changed" in verify(cli, stored, "--rules", rules)


def test_verify_replays_the_settings_and_language_and_asks_for_the_responses(cli, stored, tmp_path):
    (tmp_path / "c.yaml").write_text("settings: {near_limit: 1/3}\n")
    options = ("--config", tmp_path / "c.yaml", "--analyse-elongation", "--lang", "en")
    cli("check", tmp_path / "b", "--json", stored, *options)
    assert verify(cli, stored, "--config", tmp_path / "c.yaml") == 0
    ran = cli("verify", stored, tmp_path / "b")
    assert ran.status == 0 and "near_limit = 0.3333" in ran.out
    cli("check", tmp_path / "b", "--xlsx", tmp_path / "f.xlsx")
    cli("check", tmp_path / "b", "--json", stored, "--responses", fill_in(tmp_path / "f.xlsx", tmp_path / "a.xlsx"))
    assert "responses a.xlsx: give it with --responses" in verify(cli, stored)


def changes_after(cli, stored, building):
    cli("check", building, "--json", stored.with_name("new.json"))
    changes = json.loads(cli("diff", stored, stored.with_name("new.json"), "--json").out)
    return changes, {
        (section, entry["subject"]["place"], entry["status"])
        for section in ("new", "resolved", "changed")
        for entry in changes[section]
        if entry["rule"] == "member.ratio"
    }


def test_diff_sorts_findings_into_new_resolved_and_changed(cli, stored, tmp_path):
    _, found = changes_after(cli, stored, write_building(tmp_path / "n", {"X1-Y1": 1.3, "X2-Y1": 0.6, "X1-Y2": 1.1}))
    assert found == {("changed", "X1-Y1", "fail"), ("resolved", "X2-Y1", "pass"), ("new", "X1-Y2", "fail")}
    text = cli("diff", stored, tmp_path / "new.json", "--lang", "en").out
    assert text.startswith("New 1  Resolved 1  Changed 1") and "[fail → pass]" in text


def test_diff_ignores_moved_rows(cli, stored, tmp_path):
    changes, found = changes_after(
        cli, stored, write_building(tmp_path / "n", dict(reversed(RATIOS.items())), before="\n\n")
    )
    assert found == set() and changes["unchanged"] >= 2


def test_leaving_out_an_optional_table_resolves_nothing(cli, stored, tmp_path):
    rules = write_rule(tmp_path / "rules", "    optional: true\n" + RULE)
    cli("check", tmp_path / "b", "--rules", rules, "--json", stored)
    cli("check", EXAMPLES / "piloti-apartment", "--rules", rules, "--json", tmp_path / "new.json")
    changes = json.loads(cli("diff", stored, tmp_path / "new.json", "--json").out)
    assert [e["status"] for e in changes["changed"] if e["rule"] == "office.ratio"] == ["not_checked"] * 2


def test_leaving_data_out_resolves_nothing(cli, stored, tmp_path):
    _, found = changes_after(cli, stored, write_building(tmp_path / "n", {"X2-Y1": 1.05}))
    assert found == {("changed", "X1-Y1", "not_checked")}
    changes, found = changes_after(cli, stored, EXAMPLES / "piloti-apartment" / "columns.csv")
    assert found == {("changed", "X1-Y1", "not_checked"), ("changed", "X2-Y1", "not_checked")}
    assert "member.ratio" in changes["no_longer_checked"]


def test_verify_names_a_changed_layout(cli, tmp_path):
    folder, stored = shutil.copytree(EXAMPLES / "office-sheets", tmp_path / "b"), tmp_path / "review.json"
    (layout,) = folder.glob("*.layout.yaml")
    cli("check", folder, "--out", tmp_path)
    assert verify(cli, stored) == 0
    assert layout.name in (tmp_path / "review.html").read_text(encoding="utf-8")
    layout.write_bytes(layout.read_bytes() + b"# edited\n")
    assert verify(cli, stored).splitlines()[1:] == [f"  layout {layout.name}: its content is not what was reviewed"]


def test_namesakes_in_folders_of_one_name_are_each_recorded(tmp_path):
    files = [write_building(tmp_path / wing / "out") / "ratios.csv" for wing in ("east", "west")]
    recorded = json.loads(tekihan.check(files).to_json())["inputs"]
    assert [file["name"] for file in recorded] == ["east/out/ratios.csv", "west/out/ratios.csv"]
