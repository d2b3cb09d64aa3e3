// Narrows each matrix to the rows that match a search, or to the rows and columns that have a gap.

const GAP = ".stub, .missing, .unknown";

function filterColumns(matrix, onlyGaps) {
  const withGaps = new Set(Array.from(matrix.querySelectorAll(`tr:not([hidden]) > :is(${GAP})`), (it) => it.cellIndex));
  for (const row of matrix.querySelector("table").rows) {
    Array.from(row.cells).forEach((cell, column) => (cell.hidden = onlyGaps && column > 0 && !withGaps.has(column)));
  }
}

function filterMatrix(matrix) {
  const words = matrix.querySelector("[type=search]").value.toLowerCase().split(/\s+/).filter(Boolean);
  const onlyGaps = matrix.querySelector("[type=checkbox]").checked;
  let shown = 0;
  let total = 0;
  for (const body of matrix.querySelectorAll("tbody")) {
    const place = body.querySelector(".place")?.textContent ?? "";
    const rows = Array.from(body.querySelectorAll("tr:not(.place)"));
    for (const row of rows) {
      const text = `${place} ${row.cells[0].textContent}`.toLowerCase();
      const lacksGap = onlyGaps && !row.querySelector(GAP);
      row.hidden = lacksGap || !words.every((word) => text.includes(word));
    }
    const matching = rows.filter((row) => !row.hidden).length;
    body.hidden = matching === 0;
    shown += matching;
    total += rows.length;
  }
  filterColumns(matrix, onlyGaps);
  matrix.querySelector("[role=status]").textContent = shown < total ? `${shown} of ${total} match` : "";
}

document.addEventListener("input", (event) => filterMatrix(event.target.closest(".matrix")));
