// The frame: the list of jobs, a job's tabs, and the progress of a run.

const masthead = el("header");
const notice = el("div.notice");
const main = el("main");
const TABS = {
  findings: [t("指摘", "Findings"), findingsTab],
  answers: [t("追加入力", "Answer"), answersTab],
  unread: [t("未読・未検討", "Not judged"), unreadTab],
  changes: [t("前回との違い", "Changes"), changesTab],
  files: [t("ファイル・出力", "Files"), filesTab],
};
let drawn = 0;

function showProgress(progress, cancel) {
  const [what, done, total] = progress ?? [];
  // The button must outlive the updates, or a click on it would be lost.
  if (!progress) return fill(notice);
  if (!notice.querySelector("progress") || Boolean(cancel) !== Boolean(notice.querySelector("button"))) {
    fill(notice, el("div.running", { role: "status" }, el("span"), el("progress"), cancel && button(t("中止", "Cancel"), cancel)));
  }
  const reading = total && done < total;
  notice.querySelector("span").textContent = reading ? `${what}  ${done} / ${total}` : t("判定しています…", "Judging…");
  const bar = notice.querySelector("progress");
  if (reading) Object.assign(bar, { max: total, value: done });
  else bar.removeAttribute("value");
}

function showStatus(status) {
  if (status.state === "running") return showProgress(status.progress, () => post("/cancel"));
  const stale = status.unfinished && status.state !== "writing";
  const again = button(t("スクリーニングを実行", "Screen it"), () => post("/run").then(() => refresh()), "primary");
  const outdated = desk.job.view ? t("表示している結果は、最新の入力のものではありません。", "What is shown is not from the latest input.") : t("まだ結果がありません。", "There is no result yet.");
  fill(notice, stale && el("div.stopped", { role: "status" }, el("span", {}, status.error && el("strong", {}, status.error, " "), outdated), again));
}

async function waitFor(reached) {
  let status = await get("/status/0");
  while (!reached(status)) status = await get(`/status/${status.tick}`);
  return status;
}

async function shown() {
  const { error } = await waitFor((status) => status.state !== "running");
  if (error) throw new Error(error);
}

const settled = () => waitFor((status) => ["done", "failed"].includes(status.state));

async function render() {
  const { job } = desk;
  const mine = ++drawn;
  const usable = (name) => job.view || name === "files" || (name === "unread" && job.status.state !== "running");
  const tab = usable(desk.tab) ? desk.tab : "files";
  if (tab !== "findings") viewer.marking = false;
  const open = job.rows.filter((row) => ["open", "unchecked"].includes(row.state)).length;
  const link = ([name, [label]]) =>
    button(name === "findings" && job.view ? `${label} ${open}` : label, () => ((desk.tab = name), render()), name === tab ? "tab.current" : "tab", { disabled: !usable(name), "data-tab": name });
  document.title = `${job.name} - tekihan`;
  fill(masthead, el("a", { href: "#" }, t("‹ 案件一覧", "‹ Jobs")), el("h1", {}, job.name), el("span.round", {}, roundName(job.round)), el("nav", {}, Object.entries(TABS).map(link)));
  showStatus(job.status);
  const made = TABS[tab][1]();
  const content = made instanceof Promise ? await made : made;
  if (mine === drawn) fill(main, content);
}

async function refresh(id = desk.job.id) {
  const job = await call("GET", jobPath(id));
  if (location.hash.slice(1) !== encodeURIComponent(id)) return;
  desk.job = job;
  await render();
}

// Follows a run, and what other tabs do, for as long as this job is open.
async function follow(visit) {
  let { tick } = desk.job.status;
  while (desk.visit === visit) {
    const status = await get(`/status/${tick}`);
    if (desk.visit !== visit || status.tick === tick) continue;
    const before = desk.job.status;
    ({ tick } = status);
    const typing = document.activeElement?.closest("main form, #columns");
    if (status.state !== "running" && (status.version !== before.version || (status.state === "failed" && before.state !== "failed")) && !typing) await refresh();
    else showStatus(status);
  }
}

async function showJobs() {
  const jobs = await call("GET", "/jobs");
  const row = (job) => [
    el("a", { href: `#${encodeURIComponent(job.id)}` }, job.name),
    job.round && roundName(job.round),
    job.date,
    job.error ? el("span.problem", {}, job.error) : [job.open ?? "", " ", job.unfinished && badge("none", t("未完了", "unfinished"))],
  ];
  document.title = "tekihan";
  fill(masthead, el("h1", {}, "tekihan"), el("span.round", {}, t("構造計算書の事前スクリーニング", "Screens a structural calculation before review")));
  fill(notice);
  fill(
    main,
    el(
      "section.home",
      {},
      dropZone("new", t("計算書 (PDF)、Excel、CSV、ST-Bridge、またはそのフォルダをここにドロップ", "Drop a report (PDF), Excel, CSV, ST-Bridge, or their folder here"), newJob),
      el("p.muted", {}, t("ファイルはこの PC の中だけで処理し、外部には送りません。", "Files stay on this computer.")),
      jobs.length > 0 && [el("h2", {}, t("案件", "Jobs")), table([t("件名", "Job"), t("回", "Round"), t("日付", "Date"), t("未了の指摘", "Open findings")], jobs.map(row))],
    ),
  );
}

const go = guarded(async () => {
  const visit = (desk.visit = Symbol());
  const id = decodeURIComponent(location.hash.slice(1));
  Object.assign(desk, { tab: "findings", exported: null });
  Object.assign(list, { number: null, result: 0, place: 0 });
  Object.assign(mapping, { table: null });
  answers.table = "";
  viewer.marking = false;
  if (!id) return showJobs();
  await refresh(id);
  await follow(visit);
});

document.body.append(masthead, notice, main, alerts);
addEventListener("hashchange", go);
go();
