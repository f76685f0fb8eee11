// Short forms for what the review asks for.

const answers = { table: "", drafts: {} };

async function answersTab() {
  const kinds = await tables();
  const { view, typed } = desk.job;
  post("/read-ahead").catch(() => {});
  const needed = Object.keys(view.asked).filter((name) => view.asked[name].rules.length && kinds[name]);
  const general = Object.keys(kinds).filter((name) => ["site", "declaration"].includes(name));
  const offered = [...new Set([...needed, ...general, ...Object.keys(typed), answers.table])].filter(Boolean);
  const open = (name) => ((answers.table = name), render());
  answers.table ||= offered[0];
  const item = (name) =>
    el(
      name === answers.table ? "div.row.current" : "div.row",
      { "data-table": name, onclick: () => open(name) },
      el("div.head", {}, el("span.title", {}, kinds[name].title), typed[name] && badge("pass", t("入力済", "typed in")), needed.includes(name) && badge("unknown", t("必要", "needed"))),
      needed.includes(name) && el("p.muted.body", {}, view.asked[name].rules.join(t("、", ", "))),
    );
  return el(
    "div.split.narrow",
    {},
    el("section.side", {}, el("div.rows", {}, offered.map(item)), el("div.bar", {}, tableChooser("", t("ほかの表…", "Another table…"), open))),
    el("section.pane", {}, turned(), answerForm(kinds[answers.table])),
  );
}

function turned() {
  const changes = desk.job.view.turned;
  const typedAny = Object.keys(desk.job.typed).length;
  if (!changes.length) return typedAny > 0 && el("p.muted", { id: "turned" }, t("直前のスクリーニングで変わった判定はありません。", "The last screening changed no verdict."));
  const rows = changes.map(([title, where, old, now]) => [title, where, [badge(old), " → ", badge(now)]]);
  return el("div.turned", { id: "turned" }, el("h3", {}, t(`判定が変わりました (${changes.length}件)`, `${changes.length} verdicts changed`)), el("div.scroll", {}, table([t("検討", "Check"), t("箇所", "Where"), t("判定", "Verdict")], rows)));
}

// What was typed before, and then the rows that are still asked for. A draft outlives a change of tab.
function draftOf(kind) {
  const name = `${desk.job.id}/${desk.job.round}/${kind.name}`;
  const typed = desk.job.typed[kind.name] ?? { rows: [], seen: "" };
  if (!desk.unsaved.has(answers.drafts[name])) {
    const keys = Object.keys(kind.fields).filter((field) => kind.fields[field].key);
    const isNew = (row) => !typed.rows.some((old) => keys.every((key) => (old[key] ?? "") === String(row[key] ?? "")));
    const asked = (desk.job.view.asked[kind.name]?.rows ?? []).filter(isNew);
    const rows = [...typed.rows, ...asked].map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, String(value)])));
    answers.drafts[name] = { rows: rows.length ? rows : [{}], seen: typed.seen, all: answers.drafts[name]?.all, single: !keys.length };
  }
  return answers.drafts[name];
}

function answerForm(kind) {
  const draft = draftOf(kind);
  const asked = desk.job.view.asked[kind.name]?.fields;
  const wanted = (name) => draft.all || !asked || asked.includes(name) || draft.rows.some((row) => row[name]);
  const fields = Object.keys(kind.fields).filter(wanted);
  const input = (row, name) => {
    const node = fieldInput(kind.fields[name], row[name], name);
    node.addEventListener("input", () => ((row[name] = node.value), desk.unsaved.add(draft)));
    return node;
  };
  const redraw = (change) => () => (change(), form.replaceWith(answerForm(kind)));
  const submit = async (event) => {
    event.preventDefault();
    try {
      await post("/answers", { table: kind.name, seen: draft.seen, rows: draft.rows });
      await shown();
      desk.unsaved.delete(draft);
      fill(alerts);
    } finally {
      await refresh();
      draft.seen = desk.job.typed[kind.name]?.seen ?? "";
    }
  };
  const grid = draft.single
    ? el("div.fields", {}, fields.map((name) => el("label", {}, el("span", {}, fieldLabel(kind.fields[name])), input(draft.rows[0], name), el("span.muted", {}, kind.fields[name].note))))
    : el("div.scroll", {}, table(fields.map((name) => fieldLabel(kind.fields[name])), draft.rows.map((row) => fields.map((name) => input(row, name)))));
  const form = el(
    "form.answer",
    { onsubmit: guarded(submit) },
    el("h2", {}, kind.title),
    el("p.muted", {}, kind.note, t("わかる欄だけ記入します。入力した値は、経緯に「審査者の入力」と表示されます。", " Fill in what you know. The trail shows it as typed by the reviewer.")),
    el(
      "div.actions",
      {},
      el("button.primary", {}, t("保存して再判定", "Save and judge again")),
      !draft.single && button(t("行を追加", "Add a row"), redraw(() => (draft.rows.push({}), desk.unsaved.add(draft)))),
      fields.length < Object.keys(kind.fields).length && button(t("すべての項目", "All fields"), redraw(() => (draft.all = true))),
    ),
    grid,
  );
  return form;
}
