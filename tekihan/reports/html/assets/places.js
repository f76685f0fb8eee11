// A source opens its place: the page with the values boxed, or the rows round the cell.

const ABOVE = 190; // pixels of the page shown round the boxes
const BELOW = 90;
let inputs;

function pageView(places) {
  const { png, width, height } = inputs.pages[places[0].page];
  const boxes = places.map((place) => place.box).filter(Boolean);
  const frames = boxes.map(([left, top, right, bottom], number) =>
    svg("rect", { class: number ? "boxed also" : "boxed", x: left - 3, y: top - 3, width: right - left + 6, height: bottom - top + 6 }),
  );
  const whole = `0 0 ${width} ${height}`;
  const top = boxes.length && Math.max(boxes[0][1] - ABOVE, 0);
  const crop = boxes.length ? `0 ${top} ${width} ${Math.min(boxes[0][3] + BELOW, height) - top}` : whole;
  const image = svg("image", { href: `data:image/png;base64,${png}`, width, height });
  const picture = svg("svg", { viewBox: crop, role: "img", "aria-label": places[0].label, style: `max-width: ${width * 1.25}px` }, image, frames);
  const button = crop !== whole && html("button", { type: "button", class: "screen" }, words.wholePage);
  if (button)
    button.onclick = () => {
      const cropped = picture.getAttribute("viewBox") === whole;
      picture.setAttribute("viewBox", cropped ? crop : whole);
      button.textContent = cropped ? words.wholePage : words.crop;
    };
  return html("div", { class: "page" }, button, picture);
}

function rowsView(places) {
  const rows = places[0].rows.map((position) => inputs.rows[position]);
  const width = Math.max(...rows.map((row) => row.findLastIndex(Boolean)));
  const lines = rows.map(([number, ...cells], position) => {
    const marked = places.filter((place) => place.row === number).map((place) => place.column);
    const shown = Array.from({ length: width }, (_, column) => html("td", marked.includes(column) ? { class: "boxed" } : {}, cells[column]));
    return html("tr", position && number > rows[position - 1][0] + 1 ? { class: "gap" } : {}, html("th", {}, String(number)), shown);
  });
  return html("div", { class: "rows" }, html("table", {}, lines));
}

// Those on one page, or in one row, open together. The first, which holds the value at fault, starts open.
function placeViews(positions) {
  inputs ??= embedded("inputs");
  const places = positions.map((position) => inputs.places[position]);
  const views = [...gathered(places, (place) => place.page ?? `${place.rows} ${place.row}`).values()].map((same) =>
    foldable({ class: "place" }, same[0].label, () => (same[0].rows ? rowsView(same) : pageView(same))),
  );
  views[0]?.unfold();
  return views;
}

for (const node of document.querySelectorAll("details[data-own]")) {
  const show = () => {
    inputs ??= embedded("inputs");
    node.append(pageView([inputs.places[inputs.own[node.dataset.own]]]));
  };
  node.addEventListener("toggle", show, { once: true });
}
