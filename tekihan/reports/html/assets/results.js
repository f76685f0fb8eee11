// The list of results, grouped by rule. Only the groups that are open have rows, and those a page at a time.

const PAGE = 50;
const PRINTED = 30;
const OPEN_UP_TO = 30;
const filters = byId("filters");
let narrowed = null; // set by a link from the overview, the coverage table or a plan: {label, test}

const folded = (text) => text.normalize("NFKC").toLowerCase();
let foldedStrings;

// Each distinct string is searched once, however many results hold it.
function searching(term) {
  foldedStrings ??= data.strings.map(folded);
  const hits = foldedStrings.map((text) => text.includes(term));
  const titled = new Set(Object.keys(data.rules).filter((id) => folded(data.rules[id]).includes(term)));
  return (result, position) =>
    titled.has(result.rule) || data.rows[position].some((number) => hits[number]) || term === `${result.rule}:${result.hash}`;
}

function matching() {
  const chosen = new FormData(filters);
  const statuses = new Set(chosen.getAll("status"));
  const [storey, direction] = [chosen.get("storey"), chosen.get("direction")];
  const terms = folded(chosen.get("search")).split(/\s+/).filter(Boolean).map(searching);
  return results.filter(
    (result, position) =>
      statuses.has(result.status) &&
      (!storey || result.storey === storey) &&
      facing(result, direction) &&
      (!narrowed || narrowed.test(result)) &&
      terms.every((found) => found(result, position)),
  );
}

function resultRow(result) {
  const { state, text } = result.response ?? {};
  const response = state && html("div", { class: "response" }, html("span", { class: `badge ${state}` }, data.responses[state]), " ", text);
  return foldable({ class: "result" }, [html("strong", {}, result.where), result.message, response], () => detail(result));
}

function rowsFrom(members, start) {
  const left = members.length - start - PAGE;
  const more = left > 0 && html("button", { type: "button" }, phrase(words.more, left));
  if (more) more.onclick = () => more.replaceWith(...rowsFrom(members, start + PAGE));
  return [...members.slice(start, start + PAGE).map(resultRow), ...(more ? [more] : [])];
}

function groupHeading(members) {
  const { status, rule } = members[0];
  return [badge(status), html("strong", {}, data.rules[rule]), phrase(words.count, members.length), html("code", {}, rule)];
}

function grouped(shown) {
  const groups = [...gathered(shown, (result) => `${result.status} ${result.rule}`).values()];
  return groups.sort((one, other) => WORST_FIRST.indexOf(one[0].status) - WORST_FIRST.indexOf(other[0].status));
}

function showResults() {
  const shown = matching();
  const groups = grouped(shown).map((members) =>
    foldable({ class: `group ${members[0].status}` }, groupHeading(members), () => rowsFrom(members, 0)),
  );
  const conditions = [narrowed?.label, ...["storey", "direction", "search"].map((name) => filters.elements[name].value)];
  byId("shown").textContent = [phrase(words.shown, results.length, shown.length), ...conditions].filter(Boolean).join(" · ");
  byId("groups").replaceChildren(...(groups.length ? groups : [html("p", {}, words.none)]));
  if (shown.length <= OPEN_UP_TO || groups.length === 1) groups.forEach((group) => group.unfold());
  else if (narrowed) groups[0].unfold();
}

function resetFilters(ticked) {
  for (const box of filters.querySelectorAll("[name=status]")) box.checked = ticked(box);
  for (const name of ["storey", "direction", "search"]) filters.elements[name].value = "";
  narrowed = null;
}

function narrowTo(label, test) {
  resetFilters(() => true);
  narrowed = { label, test };
  showResults();
  byId("results").scrollIntoView();
}

filters.addEventListener("submit", (event) => event.preventDefault());
filters.addEventListener("input", (event) => {
  if (event.target.name === "search") narrowed = null;
  showResults();
});
filters.addEventListener("reset", (event) => {
  event.preventDefault();
  resetFilters((box) => box.defaultChecked);
  showResults();
});

document.addEventListener("click", (event) => {
  const { status, number, rule } = event.target.closest("a")?.dataset ?? {};
  if (status) {
    resetFilters((box) => box.value === status);
    showResults();
  } else if (number) {
    narrowTo(`No. ${number}`, (result) => result.number === Number(number));
    document.querySelector("#groups .result").unfold();
  } else if (rule) {
    narrowTo(data.rules[rule], (result) => result.rule === rule);
  }
});

// Paper cannot be unfolded, so each folded group of findings prints its rows, and the worst one's formula.
function printedGroup(members) {
  const rows = members.slice(0, PRINTED).map(resultRow);
  const [worst] = members;
  const checks = stepOf(worst.step).checks.filter(([status]) => status === worst.status);
  const clauses = html("ul", {}, worst.clauses.split(" ").filter(Boolean).map(clauseItem));
  const basis = html("div", { class: "detail" }, checks.map(formula), clauses, worst.sources, worst.chart && chartFigure(worst.chart));
  const rest = members.length > PRINTED && html("p", {}, phrase(words.unprinted, members.length - PRINTED));
  return html("details", { class: `group paper ${worst.status}`, open: "" }, html("summary", {}, groupHeading(members)), rows[0], basis, rows.slice(1), rest);
}

addEventListener("beforeprint", () => {
  const nodes = [...byId("groups").querySelectorAll(":scope > .group:not(.paper)")];
  grouped(matching()).forEach((members, number) => {
    const node = nodes[number];
    const opened = node.querySelector(".result[open]");
    if (opened || node.classList.contains("screen") || ["pass", "unknown"].includes(members[0].status)) return;
    node.classList.add("screen");
    node.after(printedGroup(members));
  });
});

addEventListener("afterprint", () => {
  for (const node of byId("groups").querySelectorAll(".paper")) node.remove();
  for (const node of byId("groups").children) node.classList.remove("screen");
});

showResults();
