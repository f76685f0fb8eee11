// The right-hand side: the report's page with the value boxed, the rows round a cell, or a derivation.

const viewer = { node: el("section.viewer"), turn: 0, zoom: 1, marking: false, shown: null, caption: "" };
const caption = () => viewer.caption && el("p.caption", {}, viewer.caption);

const columnLetters = (n) => (n >= 26 ? columnLetters(Math.floor(n / 26) - 1) : "") + String.fromCharCode(65 + (n % 26));

function placeName(place) {
  if (place.page) return place.printed_page ? `p.${place.printed_page} (PDF p.${place.page})` : `PDF p.${place.page}`;
  return place.sheet ? `${place.file} [${place.sheet}] ${place.cell}` : t(`${place.file} ${place.row}行目`, `${place.file} line ${place.row}`);
}

// Only the latest request is shown, however the answers arrive.
async function view(request, draw) {
  const turn = ++viewer.turn;
  try {
    const answer = await request;
    if (turn === viewer.turn) draw(answer);
  } catch (error) {
    if (turn === viewer.turn) fill(viewer.node, el("p.empty", {}, error.message));
  }
}

const firstPdf = () => Object.keys(desk.job.view.digests).find((name) => name.toLowerCase().endsWith(".pdf"));

function showPlace(place, others = []) {
  viewer.marking = false;
  if (place?.page) return showPage(place, others.filter((other) => other.file === place.file && other.page === place.page));
  if (place) return showCells(place);
  viewer.turn++;
  const pdf = firstPdf();
  const open = pdf && button(t("計算書を開く", "Open the report"), () => showPage({ file: pdf, page: 1 }));
  fill(viewer.node, el("div.empty", {}, el("p", {}, t("この指摘には、示せる記載箇所がありません。", "This finding has no place to show.")), open), caption());
}

function showPage(place, others = []) {
  const boxed = [...new Set([place, ...others])].filter((each) => each.box);
  return view(post("/page", { file: place.file, page: place.page, boxes: boxed.map((each) => each.box) }), (picture) => {
    const sheet = el("div.sheet", {}, el("img", { src: `data:image/png;base64,${picture.png}`, alt: placeName(place), draggable: "false", width: picture.width, height: picture.height }));
    const boxes = picture.boxes.map((pixels, n) => sheet.appendChild(placed(el(boxed[n] === place ? "div.box.current" : "div.box"), pixels, picture)));
    const paper = el("div.paper", {}, sheet);
    const zoom = (factor) => {
      viewer.zoom = Math.min(Math.max(viewer.zoom * factor, 0.5), 4);
      sheet.style.width = `${100 * viewer.zoom}%`;
      boxes[0]?.scrollIntoView({ block: "center", inline: "center" });
    };
    viewer.shown = { go: (page) => page >= 1 && page <= picture.pages && showPage({ file: place.file, page }), page: place.page };
    fill(viewer.node, pageBar(place, picture, zoom, sheet), paper, caption());
    sheet.classList.toggle("marking", viewer.marking);
    sheet.addEventListener("pointerdown", (event) => viewer.marking && markPlace(event, sheet, place, picture));
    zoom(1);
  });
}

function pageBar(place, picture, zoom, sheet) {
  const { go } = viewer.shown;
  const number = el("input.page", { type: "number", min: 1, max: picture.pages, value: place.page, "aria-label": t("PDF のページ", "PDF page") });
  number.addEventListener("change", () => go(Number(number.value)));
  const label = () => (viewer.marking ? t("範囲をドラッグしてください", "Drag over the place") : t("この頁に指摘を追加", "Add a finding on this page"));
  const mark = button(label(), () => {
    viewer.marking = sheet.classList.toggle("marking");
    mark.textContent = label();
  }, "", { id: "mark" });
  return el(
    "div.bar",
    {},
    el("span.grow", {}, el("strong", {}, placeName(place)), " ", el("span.muted", {}, place.file)),
    button("‹", () => go(place.page - 1), "", { "aria-label": t("前のページ", "Previous page") }),
    number,
    el("span.muted", {}, `/ ${picture.pages}`),
    button("›", () => go(place.page + 1), "", { "aria-label": t("次のページ", "Next page") }),
    button("－", () => zoom(0.8), "", { "aria-label": t("縮小", "Zoom out") }),
    button("＋", () => zoom(1.25), "", { "aria-label": t("拡大", "Zoom in") }),
    mark,
  );
}

function placed(node, [left, top, right, bottom], { width, height }) {
  const share = (part, whole) => `${(100 * part) / whole}%`;
  Object.assign(node.style, { left: share(left, width), top: share(top, height), width: share(right - left, width), height: share(bottom - top, height) });
  return node;
}

function markPlace(start, sheet, place, picture) {
  const frame = sheet.getBoundingClientRect();
  const point = (event) => [
    Math.min(Math.max(((event.clientX - frame.left) * picture.width) / frame.width, 0), picture.width),
    Math.min(Math.max(((event.clientY - frame.top) * picture.height) / frame.height, 0), picture.height),
  ];
  const [x0, y0] = point(start);
  const box = sheet.appendChild(el("div.box.own"));
  let pixels = [x0 - 40, y0 - 15, x0 + 40, y0 + 15]; // a click alone marks a small place
  const dragging = new AbortController();
  const drag = (event) => {
    const [x, y] = point(event);
    if (Math.abs(x - x0) + Math.abs(y - y0) > 10) pixels = [Math.min(x0, x), Math.min(y0, y), Math.max(x0, x), Math.max(y0, y)];
    placed(box, pixels, picture);
  };
  const drop = () => {
    dragging.abort();
    addFinding({ file: place.file, page: place.page, pixels }).addEventListener("close", () => box.remove());
  };
  drag(start);
  addEventListener("pointermove", drag, { signal: dragging.signal });
  addEventListener("pointerup", drop, { signal: dragging.signal });
}

function showCells(place) {
  viewer.shown = null;
  return view(post("/cells", { file: place.file, sheet: place.sheet ?? null, row: place.row, column: place.column }), (excerpt) => {
    const columns = [...Array(Math.max(...excerpt.rows.map(([, cells]) => cells.length))).keys()];
    const grid = table(
      ["", ...columns.map((n) => columnLetters(n + excerpt.first_column))],
      excerpt.rows.map(([number, cells]) => [number, ...columns.map((n) => cells[n] ?? "")]),
    );
    const cell = grid.tBodies[0].rows[excerpt.rows.findIndex(([number]) => number === excerpt.row)].cells[excerpt.column + 1];
    cell?.classList.add("current");
    fill(viewer.node, el("div.bar", {}, el("strong", {}, placeName(place))), el("div.paper.cells", {}, grid), caption());
    cell?.scrollIntoView({ block: "center", inline: "center" });
  });
}

function showTrail(result) {
  viewer.shown = null;
  fill(viewer.node, el("p.empty", {}, t("算定の経緯を読み込み中…", "Loading the working…")));
  const written = settled().then(() => get(`/trail/${encodeURIComponent(result.id)}`));
  return view(written, (lines) => fill(viewer.node, el("div.bar", {}, el("strong", {}, t("算定の経緯", "The working"))), el("pre.paper.trail", {}, lines.join("\n"))));
}
