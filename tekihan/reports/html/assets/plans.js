// A plan grid for each storey, its members painted by their worst result or by their rank.

const DRAWN_AT_ONCE = 2000; // members; a larger building starts on one storey
const PITCH = 50;
const RANKS = ["D", "C", "B", "A"];
const planOptions = byId("plan-options");
let resultsByMember;

const memberKey = (...parts) => JSON.stringify(parts);

// A result for a section (a mark with no place) holds for every member with that mark.
function resultsOf([kind, storey, place, mark]) {
  resultsByMember ??= gathered(results, (r) => memberKey(r.kind, r.storey, r.place, r.place ? "" : r.mark));
  const own = resultsByMember.get(memberKey(kind, storey, place, "")) ?? [];
  return own.concat((mark && resultsByMember.get(memberKey(kind, storey, "", mark))) || []);
}

function paintOf(found, paint) {
  const order = paint === "rank" ? RANKS : WORST_FIRST;
  const present = new Set(found.map((result) => (paint === "rank" ? result.rank.slice(-1) : result.status)));
  const worst = order.find((name) => present.has(name));
  if (!worst) return { kind: "none", text: "", name: paint === "rank" ? words.noRank : words.noResult, order: order.length };
  if (paint === "rank") return { kind: `rank-${worst}`, text: worst, name: worst, order: order.indexOf(worst) };
  return { kind: worst, text: words.signs[worst], name: words.states[worst], order: order.indexOf(worst) };
}

function memberShape(member, paint, at) {
  const [kind, storey, place, mark, ends] = member;
  const [[x1, y1], [x2, y2] = [x1, y1]] = ends.map(at);
  const name = `${storey} ${place} ${mark}`.trim();
  const along = { wall: 0.3, brace: 0.7 }[kind] ?? 0.5;
  const aside = kind === "brace" ? 6 : 0; // a brace shares its line with the beam above it
  const quiet = ["pass", "rank-A", "none"].includes(paint.kind);
  const shapes = {
    column: () => sign(paint.kind, paint.text, x1, y1, true),
    joint: () => sign(paint.kind, paint.text, x1 + 12, y1 - 12),
    base: () => sign(paint.kind, paint.text, x1 - 12, y1 + 12),
  }[kind]?.() ?? [
    svg("line", { x1: x1 + aside, y1: y1 + aside, x2: x2 + aside, y2: y2 + aside, class: kind }),
    !quiet && sign(paint.kind, paint.text, x1 + (x2 - x1) * along, y1 + (y2 - y1) * along),
  ];
  const node = svg("g", { class: `member ${paint.kind}` }, svg("title", {}, `${name}: ${paint.name}`), shapes);
  node.onclick = () => {
    const own = new Set(resultsOf(member));
    narrowTo(name, (result) => own.has(result));
  };
  return node;
}

function planFigure({ storey, members }, paint, direction) {
  const [across, up] = data.axes;
  const [width, height] = [PITCH * across.length + 28, PITCH * up.length + 12];
  const at = ([x, y]) => [54 + PITCH * x, height - 38 - PITCH * y];
  const placed = members.filter((member) => member[4].length);
  const layer = ({ member }) => ["wall", "brace", "beam", "column", "joint", "base"].indexOf(member[0]);
  const shapes = placed
    .map((member) => ({ member, paint: paintOf(resultsOf(member).filter((result) => facing(result, direction)), paint) }))
    .sort((one, other) => layer(one) - layer(other) || other.paint.order - one.paint.order)
    .map((painted) => memberShape(painted.member, painted.paint, at));
  const title = [...new Set(members.map((member) => member[1]))].sort((one, other) => (other === storey) - (one === storey)).join(" / ");
  const drawing = picture(
    width,
    height,
    title,
    across.map((name, x) => [rule(at([x, 0])[0], 4, at([x, 0])[0], height - 20, "grid"), label(at([x, 0])[0], height - 10, "middle", name)]),
    up.map((name, y) => [rule(36, at([0, y])[1], width - 4, at([0, y])[1], "grid"), label(32, at([0, y])[1], "end", name)]),
    shapes,
  );
  drawing.style.maxWidth = `${width * 1.4}px`;
  const unplaced = members.length - placed.length;
  return html("figure", {}, html("figcaption", {}, title, unplaced && html("small", {}, phrase(words.unplaced, unplaced))), placed.length && drawing);
}

function showPlans() {
  const chosen = new FormData(planOptions);
  const [paint, storey, direction] = ["paint", "storey", "direction"].map((name) => chosen.get(name));
  const shown = data.plans.filter((plan) => !storey || plan.storey === storey);
  const keys = paint === "rank"
    ? [...RANKS].reverse().map((rank) => html("span", { class: `badge rank-${rank}` }, `F${rank} / W${rank}`))
    : WORST_FIRST.filter((status) => status !== "error").map(badge);
  const blank = html("span", { class: "badge none" }, paint === "rank" ? words.noRank : words.noResult);
  byId("plan-legend").replaceChildren(...keys, blank, direction);
  byId("plan-charts").style.setProperty("--plan-width", `${Math.max(270, 54 * data.axes[0].length)}px`);
  byId("plan-charts").replaceChildren(...shown.map((plan) => planFigure(plan, paint, direction)));
}

if (planOptions) {
  const members = data.plans.reduce((sum, plan) => sum + plan.members.length, 0);
  const drawn = new Set(data.plans.map((plan) => plan.storey));
  const worst = results.find((result) => drawn.has(result.storey)) ?? data.plans[0];
  if (members > DRAWN_AT_ONCE) planOptions.elements.storey.value = worst.storey;
  planOptions.addEventListener("input", showPlans);
  showPlans();
}
