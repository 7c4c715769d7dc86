const table = document.getElementById("table");
const rows = table ? [...table.tBodies[0].rows] : [];
const bundles = [...document.querySelectorAll(".bundle")];
const finder = document.getElementById("finder");
const detailsOf = new Map();
const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

function buttonIn(cell, action) {
  const button = document.createElement("button");
  button.append(...cell.childNodes);
  button.addEventListener("click", action);
  cell.append(button);
  return button;
}

async function unpack(number) {
  const size = Number(bundles[0].dataset.size);
  const packed = atob(bundles[Math.floor(number / size)].content.textContent);
  const bytes = new Blob([Uint8Array.from(packed, (letter) => letter.charCodeAt(0))]);
  const pages = await new Response(bytes.stream().pipeThrough(new DecompressionStream("gzip"))).json();
  return pages[number % size];
}

async function showDetails(row) {
  // The details of a few areas are on the page already.
  if (!bundles.length) return document.querySelectorAll(".area")[rows.indexOf(row)].scrollIntoView();
  if (detailsOf.has(row)) return;
  const details = document.createElement("tr");
  const cell = details.insertCell();
  details.className = "details";
  cell.colSpan = row.cells.length;
  detailsOf.set(row, details);
  row.after(details);
  row.querySelector("button").ariaExpanded = true;
  try {
    cell.innerHTML = await unpack(rows.indexOf(row));
  } catch {
    cell.textContent = "This browser is too old to unpack the details.";
  }
}

function hideDetails(row) {
  detailsOf.get(row).remove();
  detailsOf.delete(row);
  row.querySelector("button").ariaExpanded = false;
}

function sortBy(heading) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.ariaSort = null;
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const isText = heading.cellIndex === 0 || heading.classList.contains("left");
  const keyed = rows.map((row) => {
    const cell = row.cells[heading.cellIndex];
    const text = (cell.firstChild?.textContent ?? "").trim();
    const key = isText ? text : parseFloat(text.replaceAll(",", ""));
    return { row, key, isBlank: key === "" || Number.isNaN(key) };
  });
  const compare = isText ? new Intl.Collator("en", { numeric: true }).compare : (a, b) => a - b;
  keyed.sort((a, b) => a.isBlank - b.isBlank || (a.isBlank ? 0 : sign * compare(a.key, b.key)));
  for (const { row } of keyed) table.tBodies[0].append(row, ...(detailsOf.has(row) ? [detailsOf.get(row)] : []));
}

function search(text) {
  const words = plain(text).split(/[\s,]+/);
  for (const row of rows) {
    const name = plain(`${row.dataset.place} ${row.dataset.code ?? ""}`);
    row.hidden = !words.every((word) => name.includes(word));
    if (detailsOf.has(row)) detailsOf.get(row).hidden = row.hidden;
  }
  const found = rows.filter((row) => !row.hidden);
  finder.querySelector("output").value = text ? `${found.length} of ${rows.length}` : "";
  if (found.length === 1 && bundles.length) showDetails(found[0]);
}

if (table) {
  finder.hidden = false;
  finder.addEventListener("input", (event) => search(event.target.value));
  for (const heading of table.tHead.rows[0].cells) buttonIn(heading, () => sortBy(heading));
  for (const row of rows) {
    const button = buttonIn(row.cells[0], () => (detailsOf.has(row) ? hideDetails(row) : showDetails(row)));
    if (bundles.length) button.ariaExpanded = false;
  }
  document.querySelector("#map svg")?.addEventListener("click", (event) => {
    const row = rows.find((row) => row.dataset.place === event.target.dataset.place);
    if (!row) return;
    if (row.hidden) search((finder.querySelector("input").value = ""));
    row.scrollIntoView();
    showDetails(row);
  });
}
