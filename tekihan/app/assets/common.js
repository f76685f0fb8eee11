// What every part of the desk uses. Text only ever goes into the page as text.

const KEY = new URLSearchParams(location.search).get("key");
const t = (ja, en) => (document.documentElement.lang === "en" ? en : ja);
const STATUS = {
  error: t("エラー", "error"),
  fail: t("不適合", "fail"),
  query: t("要説明", "query"),
  unknown: t("判定不能", "unknown"),
  pass: t("適合", "pass"),
  not_checked: t("未確認", "not rechecked"),
};
const desk = { job: null, tab: "findings", tables: null, unsaved: new Set() };

function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  node.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  return fill(node, children);
}

function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

const button = (label, action, classes = "", more = {}) =>
  el(`button.${classes}`, { type: "button", onclick: guarded(action), ...more }, label);
const badge = (status, label) => el(`span.badge.${status || "none"}`, {}, label ?? STATUS[status] ?? t("なし", "none"));
const roundName = (number) => t(`第${number}回`, `Round ${number}`);

function select(options, value, attributes = {}) {
  const node = el("select", attributes, options.map(([code, label]) => el("option", { value: code }, label)));
  node.value = value ?? "";
  return node;
}

function table(head, rows) {
  const line = (tag, cells) => el("tr", {}, cells.map((cell) => el(tag, {}, cell)));
  return el("table", {}, el("thead", {}, line("th", head)), el("tbody", {}, rows.map((row) => line("td", row))));
}

async function call(method, path, body) {
  const sent = body === undefined || body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(`/api${path}`, { method, body: sent, headers: { "X-Key": KEY } }).catch(() => {
    throw new Error(t("tekihan が終了しています。起動し直してください。この操作は保存されていません。", "tekihan has stopped. Start it again; this was not saved."));
  });
  if (response.ok) return response.json();
  const text = await response.text();
  throw new Error(response.headers.get("content-type")?.includes("json") ? JSON.parse(text).error : text);
}

const jobPath = (id = desk.job.id) => `/jobs/${encodeURIComponent(id)}`;
const get = (path) => call("GET", jobPath() + path);
const post = (path, body) => call("POST", jobPath() + path, body);

const alerts = el("div.alerts", { role: "alert" });

function complain(error) {
  const note = el("div.alert", {}, el("span", {}, error.message), button("×", () => note.remove(), "plain"));
  fill(alerts, note);
}

function guarded(action) {
  return async (...given) => {
    try {
      await action(...given);
    } catch (error) {
      complain(error);
    }
  };
}

async function tables() {
  desk.tables ??= Object.fromEntries((await call("GET", "/tables")).map((kind) => [kind.name, kind]));
  return desk.tables;
}

function tableChooser(value, prompt, onchange) {
  const chapters = Map.groupBy(Object.values(desk.tables), (kind) => kind.chapter);
  const groups = [...chapters].map(([label, kinds]) =>
    el("optgroup", { label }, kinds.map((kind) => el("option", { value: kind.name }, kind.title))),
  );
  const node = el("select", { "aria-label": prompt, onchange: guarded(() => onchange(node.value)) }, el("option", { value: "" }, prompt), groups);
  node.value = value;
  return node;
}

// A field's own input: a list where it has choices, else free text in its unit.
function fieldInput(spec, value, name) {
  const yesNo = { はい: t("はい", "yes"), いいえ: t("いいえ", "no") };
  const options = Object.entries(spec.type === "flag" ? yesNo : spec.choices);
  const attributes = { name, "aria-label": spec.label, title: spec.note || null };
  return options.length ? select([["", ""], ...options], value, attributes) : el("input", { ...attributes, value: value ?? "" });
}

const fieldLabel = (spec) => spec.label + (spec.unit ? ` (${spec.unit})` : "");

// `save` gets the fields' values. What was typed stays in the dialog until that has succeeded.
function ask(title, fields, save, extra) {
  const problem = el("p.problem", { role: "alert" });
  const form = el(
    "form",
    { oninput: () => desk.unsaved.add(form) },
    el("h2", {}, title),
    fields.map(([label, input]) => el("label", {}, el("span", {}, label), input)),
    problem,
    el("div.actions", {}, extra, button(t("やめる", "Cancel"), () => dialog.close()), el("button.primary", {}, t("保存", "Save"))),
  );
  const dialog = el("dialog", { onclose: () => (desk.unsaved.delete(form), dialog.remove()) }, form);
  dialog.addEventListener("cancel", (event) => desk.unsaved.has(form) && event.preventDefault());
  form.addEventListener("keydown", (event) => event.ctrlKey && event.key === "Enter" && form.requestSubmit());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      await save(Object.fromEntries(new FormData(form)), problem);
      dialog.close();
    } catch (error) {
      problem.prepend(el("span", {}, error.message));
    }
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

addEventListener("beforeunload", (event) => desk.unsaved.size && event.preventDefault());
