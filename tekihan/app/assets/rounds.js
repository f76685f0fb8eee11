// Files in, files out, and what changed since the last round.

const EXPORTS = {
  "review.xlsx": t("指摘事項一覧 (Excel)", "List of findings (Excel)"),
  "review.pdf": t("マーク付き計算書 (PDF)", "Marked report (PDF)"),
  "review.html": t("報告書 (HTML)", "Report (HTML)"),
};

function download(name) {
  el("a", { href: `/api${jobPath()}/exports/${name}?key=${encodeURIComponent(KEY)}`, download: "" }).click();
}

// The exports are written afresh whenever the list has changed since they last were.
async function exportFile(name) {
  if (desk.exported !== desk.job.status.version) {
    await post("/export");
    await shown();
    await refresh();
    desk.exported = desk.job.status.version;
  }
  download(name);
}

function filesTab() {
  const { files, view, round, answered, name, date } = desk.job;
  const remove = (file) => button(t("外す", "Take out"), () => call("DELETE", `${jobPath()}/files/${encodeURIComponent(file)}`).then(() => refresh()), "link");
  const heading = () =>
    ask(t("件名と日付", "Job and date"), [[t("件名", "Job"), el("input", { name: "name", value: name, required: true })], [t("日付", "Date"), el("input", { name: "date", value: date })]], (values) => post("/heading", values).then(() => refresh()));
  const add = (dropped) => upload(desk.job.id, dropped).then(() => refresh());
  const next = async (dropped) => {
    await settled();
    await post("/rounds");
    desk.tab = "changes";
    await add(dropped);
  };
  const offered = Object.keys(EXPORTS).filter((file) => file !== "review.pdf" || (view && firstPdf()));
  return el(
    "div.cards",
    {},
    el(
      "section",
      {},
      el("h2", {}, t(`${roundName(round)}のファイル`, `Files of round ${round}`)),
      answered && el("p", {}, badge("pass", t("前回の回答を取込み済", "The last round's responses are in"))),
      el("div.scroll", {}, el("table", {}, files.map((file) => el("tr", {}, el("td", {}, file), el("td", {}, remove(file)))))),
      dropZone("add", t("この回にファイルを追加", "Add files to this round"), add),
    ),
    view && el("section", {}, el("h2", {}, t("設計者に送る", "Send to the designer")), el("p", {}, [name, roundName(round), date].filter(Boolean).join("　"), " ", button(t("変更", "Change"), heading, "link")), el("div.stack", {}, offered.map((file) => button(EXPORTS[file], () => exportFile(file), "primary"))), el("p.muted", {}, view.caution)),
    view && el("section", {}, el("h2", {}, t("次の回", "Next round")), dropZone("next", t("回答の入った指摘事項一覧と、再提出された計算書をここにドロップ", "Drop the answered workbook and the resubmission here"), next), el("p.muted", {}, t("指摘の番号、編集した文言、追加した指摘、入力した値は引き継ぎます。回答だけなら、計算書は前回のものを使います。", "Numbers, wording, your own findings and typed values are carried on. With responses alone, the last report is used again."))),
  );
}

function changesTab() {
  const { changes } = desk.job;
  if (!changes) return el("p.empty", {}, desk.job.round > 1 ? t("前回と比較しています…", "Comparing with the last round…") : t("2回目から、前回との違いをここに示します。", "From the second round on, the changes are shown here."));
  const names = { new: t("新規", "New"), resolved: t("解消", "Resolved"), changed: t("変更", "Changed") };
  const row = (entry) => [changes.titles[entry.rule], entry.where, [badge(entry.old_status), " → ", badge(entry.status)], entry.old_message ?? "", entry.message ?? ""];
  const head = [t("検討", "Check"), t("箇所", "Where"), t("判定", "Verdict"), t("前回", "Before"), t("今回", "Now")];
  const lost = changes.no_longer_checked.map((rule) => changes.titles[rule]).join(t("、", ", "));
  return el(
    "section.pane.changes",
    {},
    el("div.actions", {}, Object.keys(names).map((name) => badge(name, `${names[name]} ${changes[name].length}`)), badge("none", t(`変化なし ${changes.unchanged}`, `Unchanged ${changes.unchanged}`)), button(t("HTML で保存", "Save as HTML"), () => download("changes.html"), "link")),
    changes.pages_lost && el("p.note", {}, t(`今回の計算書にはページの欠落があります (${changes.pages_lost})。`, `Pages are now missing (${changes.pages_lost}).`)),
    lost && el("p.note", {}, t(`表がなくなり、未検討になった項目: ${lost}`, `No longer checked, for want of a table: ${lost}`)),
    Object.keys(names).filter((name) => changes[name].length).map((name) => el("div", { id: name }, el("h2", {}, names[name]), table(head, changes[name].map(row)))),
  );
}
