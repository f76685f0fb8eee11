// Dropping files and folders.

async function entryFiles(entry, path = "") {
  if (entry.isFile) return [[path + entry.name, await new Promise((...settle) => entry.file(...settle))]];
  const reader = entry.createReader();
  const found = [];
  for (let batch; (batch = await new Promise((...settle) => reader.readEntries(...settle))).length; ) {
    for (const child of batch) found.push(...(await entryFiles(child, `${path}${entry.name}/`)));
  }
  return found;
}

async function droppedFiles(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry?.()).filter(Boolean);
  if (!entries.length) return [...transfer.files].map((file) => [file.name, file]);
  return (await Promise.all(entries.map((entry) => entryFiles(entry)))).flat();
}

const isHidden = (path) => path.split("/").some((part) => part.startsWith(".") || part.startsWith("~$"));

// `take` gets [path, file] pairs.
function dropZone(name, label, take) {
  const give = guarded(async (files) => {
    const shown = (await files).filter(([path]) => !isHidden(path));
    if (shown.length) await take(shown);
  });
  const picker = (text, attributes) => {
    const input = el("input", { type: "file", multiple: true, hidden: true, ...attributes });
    input.addEventListener("change", () => give([...input.files].map((file) => [file.webkitRelativePath || file.name, file])).then(() => (input.value = "")));
    return [input, button(text, () => input.click())];
  };
  const over = (on) => (event) => (event.preventDefault(), zone.classList.toggle("over", on));
  const zone = el(
    "div.drop",
    { id: name, ondragover: over(true), ondragleave: over(false), ondrop: (event) => (over(false)(event), give(droppedFiles(event.dataTransfer))) },
    el("p", {}, label),
    el("div.actions", {}, picker(t("ファイルを選ぶ", "Choose files"), { name: "files" }), picker(t("フォルダを選ぶ", "Choose a folder"), { name: "folder", webkitdirectory: true })),
  );
  return zone;
}

// A file that is refused is named, and nothing is screened without it unless the reviewer says so.
async function upload(id, files) {
  const refused = [];
  for (const [done, [path, file]] of files.entries()) {
    showProgress([t(`${path} を取り込み中`, `Taking in ${path}`), done, files.length]);
    await call("PUT", `${jobPath(id)}/files?name=${encodeURIComponent(path)}`, file).catch((error) => refused.push(error.message));
  }
  showProgress(null);
  if (refused.length) complain(new Error(refused.join("\n")));
  else await call("POST", `${jobPath(id)}/run`);
}

async function newJob(files) {
  const [top, ...rest] = files[0][0].split("/");
  const id = await call("POST", "/jobs", { name: (rest.length ? top : top.replace(/\.\w+$/, "")).slice(0, 200) || top });
  await upload(id, files);
  location.hash = encodeURIComponent(id);
}

// A file dropped beside a zone would otherwise replace the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
