const MOST_AREAS_PRINTED_IN_FULL = 40;
const areas = [...document.querySelectorAll(".area")];
const shown = () => areas.filter((area) => !area.hidden);
const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

function reveal(area) {
  const unread = area.querySelector(":scope > noscript");
  if (unread) unread.outerHTML = unread.textContent;
  area.open = true;
}
for (const area of areas) area.addEventListener("toggle", () => area.open && reveal(area));

const finder = document.getElementById("finder");
if (finder) {
  finder.hidden = false;
  finder.addEventListener("input", (event) => {
    const words = plain(event.target.value).split(/[\s,]+/);
    for (const area of areas) {
      const name = plain(area.dataset.place);
      area.hidden = !words.every((word) => name.includes(word));
    }
    const found = shown();
    finder.querySelector("output").value = `${found.length} of ${areas.length}`;
    if (found.length === 1) reveal(found[0]);
  });
}

let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = shown().length <= MOST_AREAS_PRINTED_IN_FULL ? shown().filter((area) => !area.open) : [];
  openedForPrint.forEach(reveal);
});
addEventListener("afterprint", () => {
  for (const area of openedForPrint) area.open = false;
});
