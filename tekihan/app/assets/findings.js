// The left-hand side: the reviewer's list, and what can be done with a row.

const list = { node: el("div.rows", { role: "list" }), detail: el("div.detail"), number: null, result: 0, place: 0 };
const STATES = {
  accepted: t("了承", "accepted"),
  withdrawn: t("取下げ", "withdrawn"),
  reference: t("参考", "for reference"),
  resolved: t("解消", "resolved"),
  unchecked: t("未確認", "not rechecked"),
};

const currentRow = () => desk.job.rows.find((row) => row.number === list.number);
const resultsOf = (row) => desk.job.view.results[row.number] ?? [];
const placesOf = (row) => (row.place ? [row.place] : (resultsOf(row)[list.result]?.places ?? []));

function findingsTab() {
  const add = button(t("指摘を追加", "Add a finding"), () => addFinding(null));
  const keys = t("↑↓ 指摘　←→ 部材　E 編集　W 取下げ　K 採用　PgUp/PgDn 頁", "↑↓ finding  ←→ member  E edit  W withdraw  K keep  PgUp/PgDn page");
  const node = el("div.split", {}, el("section.side", {}, account(), list.node, list.detail, el("div.bar", {}, el("span.muted.grow", {}, keys), add)), viewer.node);
  // News from a run or another tab must not take away the page on which the reviewer is marking a place.
  queueMicrotask(() => choose(currentRow()?.number ?? desk.job.rows[0]?.number, list.result, list.place, viewer.marking));
  return node;
}

function account() {
  const { building, pages, counts, unchecked, caution } = desk.job.view;
  return el(
    "div.account",
    {},
    el("strong", {}, building.join("　")),
    el("div.muted", {}, pages),
    el("div", {}, ["error", "fail", "query", "unknown"].filter((s) => counts[s]).map((s) => badge(s, `${STATUS[s]} ${counts[s]}`)), badge("none", t(`未検討 ${unchecked.length}ルール`, `${unchecked.length} rules not checked`)), badge("pass", `${STATUS.pass} ${counts.pass ?? 0}`)),
    !desk.job.rows.length && el("p", {}, t("指摘はありません。判定していないものは「未読・未検討」にあります。", "There are no findings. What was not judged is under 'Not judged'."), " ", caution),
  );
}

function choose(number, result = 0, place = 0, keepPage = false) {
  Object.assign(list, { number, result, place });
  const row = currentRow();
  if (row && !resultsOf(row)[result]) Object.assign(list, { result: 0, place: 0 });
  fill(list.node, desk.job.rows.map(rowNode));
  fill(list.detail, row && rowBody(row));
  for (const node of [list.node, list.detail]) node.querySelector(".current")?.scrollIntoView({ block: "nearest" });
  if (keepPage) return;
  const boxed = row ? resultsOf(row).flatMap((each) => each.places.filter((other) => other.at_fault)) : [];
  viewer.caption = (row && resultsOf(row).length > 1 && resultsOf(row)[list.result].message) || "";
  showPlace(row && placesOf(row)[list.place], boxed.slice(0, 500));
}

function rowNode(row) {
  const open = row.number === list.number;
  const worst = ["error", "fail", "query", "unknown"].find((status) => resultsOf(row).some((result) => result.status === status));
  const head = el(
    "div.head",
    { onclick: () => choose(row.number) },
    el("span.number", {}, `No.${row.number}`),
    row.state !== "resolved" && badge(worst, row.status || t("追加", "added")),
    el("span.title", {}, row.title || row.text),
    resultsOf(row).length > 1 && el("span.muted", {}, t(`${resultsOf(row).length}件`, `×${resultsOf(row).length}`)),
    row.raised === desk.job.round && row.raised > 1 && badge("new", t("新規", "new")),
    row.reworded && badge("none", t("編集済", "edited")),
    STATES[row.state] && badge(row.state, STATES[row.state]),
  );
  return el(`div.row.${row.state}${open ? ".current" : ""}`, { role: "listitem", "data-number": row.number }, head);
}

function rowBody(row) {
  const line = (label, text) => text && el("p.muted", {}, `${label}: ${text.replaceAll("\n", t("、", "; "))}`);
  const sent = !["withdrawn", "reference"].includes(row.state);
  return [
    el(
      "div.bar",
      {},
      el("strong.grow", {}, `No.${row.number}`),
      sent ? button(t("取り下げる", "Withdraw"), () => act("withdraw")) : button(t("指摘に採用", "Keep"), () => act("keep"), "primary"),
      button(t("文言を編集", "Reword"), reword),
      button(t("回答・判断", "Response"), respond),
    ),
    el(
      "div.body",
      {},
      row.notes.map((note) => el("p.note", {}, note)),
      row.answer && el("p.history", {}, t(`回答: ${row.answer}`, `Response: ${row.answer}`)),
      el("p.text", {}, row.text),
      line(t("箇所", "Where"), row.where),
      line(t("頁", "Pages"), row.pages),
      line(t("根拠", "Clause"), row.clause),
      row.history.map((past) => el("p.history", {}, past)),
    ),
    el("div.results", {}, resultsOf(row).map((result, n) => resultNode(row, result, n))),
  ];
}

function resultNode(row, result, n) {
  const open = n === list.result;
  const firsts = result.places.filter((place, at) => result.places.findIndex((other) => placeName(other) === placeName(place)) === at);
  const link = (place) => button(placeName(place), () => choose(row.number, n, result.places.indexOf(place)), "link");
  return el(
    open ? "div.result.current" : "div.result",
    {},
    el("div.head", { onclick: () => choose(row.number, n), title: result.message }, badge(result.status), el("span.title", {}, result.where, result.title !== row.title && ` ${result.title}`)),
    open && el("div.links", {}, firsts.map(link), button(t("算定の経緯", "The working"), () => showTrail(result), "link")),
  );
}

async function edit(row, change) {
  try {
    await post(`/rows/${row.number}`, { seen: row.seen, ...change });
  } finally {
    await refresh();
  }
}

const act = (action) => currentRow() && edit(currentRow(), { action });
const area = (name, value, more) => el("textarea", { name, rows: 8, ...more }, value);
const wordFields = (row) => [
  [t("指摘事項", "Finding"), area("text", row.text, { required: true })],
  [t("箇所", "Where"), area("where", row.where, { rows: 2 })],
  [t("根拠", "Clause"), area("clause", row.clause, { rows: 2 })],
];

// If another tab changed the row, the dialog shows how it now stands; saving again then replaces that.
function askAbout(title, fields, change, extra) {
  let row = currentRow();
  if (!row) return;
  const save = async (values, problem) => {
    fill(problem);
    try {
      await edit(row, change(values));
    } catch (error) {
      const now = desk.job.rows.find((other) => other.number === row.number) ?? row;
      if (now.seen !== row.seen) fill(problem, el("span.note", {}, [STATES[now.state], now.text, now.answer].filter(Boolean).join("\n")));
      row = now;
      throw error;
    }
  };
  const dialog = ask(`No.${row.number} ${title}`, fields(row), save, extra?.(row, () => dialog.close()));
}

function reword() {
  const restore = (row, close) =>
    row.reworded && button(t("元の文言に戻す", "Back to tekihan's words"), () => edit(row, { action: "reword", words: { text: "", where: "", clause: "" } }).then(close));
  askAbout(t("の文言", "wording"), wordFields, (words) => ({ action: "reword", words }), restore);
}

function respond() {
  const decisions = [["", t("未定", "undecided")], ["open", t("継続", "still open")], ["accepted", t("了承", "accepted")]];
  const fields = (row) => [
    [t("設計者の回答", "The designer's response"), area("answer", row.answer)],
    [t("判断", "Decision"), select(decisions, row.decision === "withdrawn" ? "" : row.decision, { name: "decision" })],
  ];
  askAbout(t("の回答と判断", "response"), fields, (values) => ({ action: "answer", ...values }));
}

function addFinding(mark) {
  return ask(t("指摘を追加", "Add a finding"), wordFields({}), async (words, problem) => {
    fill(problem);
    Object.assign(list, { number: await post("/rows", { ...words, mark }), result: 0, place: 0 });
    viewer.marking = false;
    await refresh();
  });
}

function step(by) {
  const row = desk.job.rows[desk.job.rows.indexOf(currentRow()) + by];
  if (row) choose(row.number);
}

const stepWithin = (by) => currentRow() && resultsOf(currentRow())[list.result + by] && choose(list.number, list.result + by);
const turnPage = (by) => viewer.shown?.go(viewer.shown.page + by);
const KEYS = {
  ArrowDown: () => step(1),
  ArrowUp: () => step(-1),
  ArrowRight: () => stepWithin(1),
  ArrowLeft: () => stepWithin(-1),
  PageDown: () => turnPage(1),
  PageUp: () => turnPage(-1),
  KeyE: reword,
  KeyW: () => act("withdraw"),
  KeyK: () => act("keep"),
};

addEventListener("keydown", (event) => {
  const busy = event.target.closest?.("input, textarea, select") || document.querySelector("dialog");
  if (busy || event.ctrlKey || event.altKey || event.metaKey || !list.node.isConnected || !KEYS[event.code]) return;
  event.preventDefault();
  guarded(KEYS[event.code])();
});
