"use strict";
const [items, controls, find, verdict, chip, count] = [
  "items", "controls", "find", "verdict", "group", "count",
].map((id) => document.getElementById(id));
const rows = [...items.querySelectorAll("tbody tr")].map((row) => ({
  row,
  text: [...row.cells].map((cell) => cell.textContent).join("\n").toLowerCase(),
}));
let group = "";

function refresh() {
  const wanted = find.value.normalize().toLowerCase();
  const classes = [verdict.value, group].filter(Boolean);
  let shown = 0;
  for (const { row, text } of rows) {
    row.hidden = !text.includes(wanted) || !classes.every((name) => row.classList.contains(name));
    shown += !row.hidden;
  }
  chip.hidden = !group;
  count.textContent = `${shown} of ${rows.length} items`;
}

for (const button of document.querySelectorAll("button[data-group]")) {
  button.addEventListener("click", () => {
    group = button.dataset.group;
    chip.textContent = `${button.textContent} ✕`;
    find.value = verdict.value = "";
    items.open = true;
    refresh();
    items.scrollIntoView();
    chip.focus({ preventScroll: true });
  });
}
chip.addEventListener("click", () => {
  group = "";
  refresh();
});
find.addEventListener("input", refresh);
verdict.addEventListener("change", refresh);
controls.hidden = false;
refresh();
