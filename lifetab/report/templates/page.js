const MOST_AREAS_PRINTED_IN_FULL = 40;
const areas = [...document.querySelectorAll(".area")];
const shown = () => areas.filter((area) => !area.hidden);
const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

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
    if (found.length === 1) found[0].open = true;
  });
}

let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = shown().length <= MOST_AREAS_PRINTED_IN_FULL ? shown().filter((area) => !area.open) : [];
  for (const area of openedForPrint) area.open = true;
});
addEventListener("afterprint", () => {
  for (const area of openedForPrint) area.open = false;
});
