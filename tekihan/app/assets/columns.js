// What was not judged; and, for a table that was not recognised, which column is what.

const mapping = { table: null, kind: "", columns: {}, stated: {} };

async function unreadTab() {
  const [found] = await Promise.all([get("/unrecognised"), tables()]);
  const chosen = found[mapping.table];
  const open = (n) => {
    Object.assign(mapping, { table: n, kind: found[n]?.kind ?? "", columns: { ...found[n]?.columns }, stated: {} });
    return render();
  };
  const item = (each, n) =>
    el(n === mapping.table ? "div.row.current" : "div.row", { onclick: () => open(n) }, el("div.head", {}, el("span.title", {}, each.title), badge("unknown", t("列を指定", "name columns"))), el("p.muted.body", {}, each.where));
  const summary = el(chosen ? "div.row" : "div.row.current", { onclick: () => open(null) }, el("div.head", {}, el("span.title", {}, t("判定していないものの一覧", "All that was not judged"))));
  return el("div.split.narrow", {}, el("section.side", {}, el("div.rows", {}, summary, found.map(item))), el("section.pane", {}, chosen ? columnForm(chosen) : notJudged()));
}

function notJudged() {
  const { view } = desk.job;
  if (!view) return el("p", {}, t("読めた表がありません。左の表を選んで、列を指定してください。", "No table was read. Choose one on the left, and name its columns."));
  return [
    el("p", {}, view.pages),
    view.chapters.map(([title, chapters]) => el("p", {}, el("strong", {}, `${title}: `), chapters.join(t("、", ", ")))),
    el("h3", {}, t(`入力がなく検討していないルール (${view.unchecked.length})`, `Rules not checked, for want of data (${view.unchecked.length})`)),
    el("p", {}, view.unchecked.join(t("、", ", "))),
    el("h3", {}, t(`読まなかった表・項目 (${view.unread.length})`, `Tables and columns not read (${view.unread.length})`)),
    table([t("ファイル", "File"), t("表", "Table"), t("理由", "Why")], view.unread.map((each) => [each.file, each.table, each.reason])),
  ];
}

function columnForm(found) {
  const kind = desk.tables[mapping.kind];
  const preview = el("div.preview");
  const save = button(t("レイアウトを保存して再判定", "Save the layout and judge again"), async () => {
    await post("/layouts", sent());
    await shown();
    Object.assign(mapping, { table: null });
    desk.tab = "findings";
    await refresh();
  }, "primary", { disabled: true });
  const sent = () => ({ ...mapping, stated: Object.fromEntries(Object.entries(mapping.stated).filter(([name, text]) => text && !taken().includes(name))) });
  const taken = () => Object.values(mapping.columns).map((column) => column.field);
  const stated = el("div.fields");
  let turn = 0;
  const update = async () => {
    const mine = ++turn;
    const answer = await post("/preview", sent()).catch((error) => error);
    if (mine !== turn) return;
    save.disabled = answer instanceof Error;
    fill(preview, answer instanceof Error ? el("p.problem", {}, answer.message) : [el("h3", {}, t(`このように読みます (${answer.count}行)`, `It will be read so (${answer.count} rows)`)), el("div.scroll", {}, table(answer.head, answer.rows))]);
  };
  const askForKeys = () =>
    fill(stated, Object.entries(kind.fields).filter(([name, spec]) => spec.key && !taken().includes(name)).map(([name, spec]) => {
      const input = fieldInput(spec, mapping.stated[name], name);
      input.addEventListener("input", () => ((mapping.stated[name] = input.value), update()));
      return el("label", {}, el("span", {}, t(`表全体の${spec.label}`, `${spec.label} of the whole table`)), input);
    }));
  const chooser = (header, n) => {
    const options = [["", t("(読まない)", "(not read)")], ...Object.entries(kind.fields).map(([name, spec]) => [name, spec.label])];
    const field = select(options, mapping.columns[n]?.field, { "aria-label": header, "data-column": n });
    const unit = el("input", { value: mapping.columns[n]?.unit ?? "", placeholder: t("単位", "unit"), "aria-label": t(`${header} の単位`, `Unit of ${header}`) });
    const change = () => {
      unit.hidden = !kind.fields[field.value]?.unit;
      if (field.value) mapping.columns[n] = { field: field.value, unit: unit.hidden ? "" : unit.value };
      else delete mapping.columns[n];
    };
    field.addEventListener("change", () => ((unit.value = found.units[n] || (kind.fields[field.value]?.unit ?? "")), change(), askForKeys(), update()));
    unit.addEventListener("input", () => (change(), update()));
    change();
    return [field, unit];
  };
  const grid = table(found.headers, kind ? [found.headers.map(chooser), ...found.rows] : found.rows);
  if (kind) askForKeys(), update();
  return [
    el("h2", {}, found.title),
    el("p.muted", {}, found.reason),
    el("div.actions", {}, tableChooser(mapping.kind, t("これは何の表ですか", "What table is this?"), (name) => (Object.assign(mapping, { kind: name, columns: {}, stated: {} }), render())), save, el("span.muted", {}, t("保存したレイアウトは、次の案件でも使います。", "The layout serves later jobs too."))),
    el("div.scroll", { id: "columns" }, grid),
    stated,
    preview,
  ];
}
