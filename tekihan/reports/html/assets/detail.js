// What a result opens to: its formula, its clauses, and its chain back to the cells.

let steps;

// The order of the fields is that of `Step` in derivation.py, after its place and what its result says.
function stepOf(number) {
  steps ??= embedded("steps");
  const [where, said, title, part, status, checks, working, premises, leftOut] = steps[number];
  return { where, said, title, part, status, checks, working, premises, leftOut };
}

const formula = ([status, text]) => html("div", { class: "formula" }, badge(status), " ", text);
const stepTitle = (step) => [step.title, html("span", { class: "where" }, step.where)];

// A decision table comes as lines of text, in which => marks the row that applied.
function working(lines) {
  const nodes = [];
  for (const line of lines) {
    const [, applied, cells] = line.match(/^(=>| {2}) \| (.*) \|$/) ?? [];
    if (cells === undefined) {
      nodes.push(html("div", {}, line));
      continue;
    }
    const first = nodes.at(-1)?.tagName !== "TABLE";
    if (first) nodes.push(html("table", { class: "decision" }));
    const texts = [applied === "=>" ? "▶" : "", ...cells.split(" | ")];
    nodes.at(-1).append(html("tr", applied === "=>" ? { class: "applied" } : {}, texts.map((text) => html(first ? "th" : "td", {}, text.trim()))));
  }
  return nodes;
}

function stepBody(step) {
  const premises = step.premises.map(([text, cells, below]) =>
    html(
      "li",
      {},
      text,
      cells && html("span", { class: "cells" }, `← ${cells}`),
      below.map(stepOf).map((next) => foldable({}, [stepTitle(next), next.status && badge(next.status)], () => stepBody(next))),
    ),
  );
  return html(
    "div",
    { class: "step" },
    step.checks.map(formula),
    working(step.working),
    html("ul", { class: "premises" }, premises, step.leftOut.map((line) => html("li", { class: "muted" }, line))),
  );
}

// The steps that found a fault, each after those that it rests on.
function faultsBehind(number, seen = new Set()) {
  if (seen.has(number)) return [];
  seen.add(number);
  const step = stepOf(number);
  const earlier = step.premises.flatMap((premise) => premise[2]).flatMap((below) => faultsBehind(below, seen));
  return ["fail", "query"].includes(step.status) ? [...earlier, step] : earlier;
}

function clauseItem(name) {
  const { text, verified, how, note } = data.clauses[name];
  return html("li", {}, text, " ", html("span", { class: `badge ${verified}` }, how), " ", html("span", { class: "muted" }, note));
}

function detail(result) {
  const section = (title, ...content) => [html("h4", {}, title), content];
  const chained = result.step !== undefined;
  const faults = chained ? faultsBehind(result.step) : [];
  const link = (step) => {
    const told = step.said ? html("div", {}, step.said) : step.checks.filter(([status]) => status === step.status).map(formula);
    return html("li", {}, html("strong", {}, stepTitle(step)), badge(step.status), told);
  };
  return html(
    "div",
    { class: "detail" },
    result.places && section(words.place, placeViews(result.places)),
    section(words.clause, html("ul", {}, result.clauses.split(" ").filter(Boolean).map(clauseItem))),
    result.chart && chartFigure(result.chart),
    faults.length > 1 && section(words.chain, html("ol", {}, faults.map(link))),
    result.required && section(words.why, stepTitle(stepOf(result.step)), stepBody(stepOf(result.step))),
    chained && !result.required && section(words.working, stepBody(stepOf(result.step))),
    result.sources && section(words.sources, html("div", {}, result.sources)),
    html("p", { class: "muted screen" }, `${words.explain}: `, html("code", {}, `tekihan explain review.json ${result.rule}:${result.hash}`)),
  );
}
