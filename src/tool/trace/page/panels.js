// Turns the model's panels into elements. The user's text only ever becomes text nodes.
/* exported element, drawPanel, entryKey */

/**
 * @typedef {"head" | "letters" | "numbers" | "marks"} Kind
 * @typedef {{id: number, kind: Kind, label: string, offset: number, cells: string[], remark: string}} Row
 * @typedef {{grid?: Row[], listing?: Row[], sentence?: string, graph?: Graph}} Block One of the four.
 * @typedef {{heading: string, blocks: Block[]}} Panel
 * @typedef {[row: number, cell: number]} Entry
 * @typedef {object} Parts What the panels of one run share.
 * @property {Map<string, HTMLElement>} cells Every cell drawn so far, by its `entryKey`.
 * @property {Map<Graph, SVGElement>} pictures The graphs that are to be shown.
 */

/** @type {(entry: Entry) => string} */
const entryKey = (entry) => entry.join(":");

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className !== "") node.className = className;
  node.append(...children);
  return node;
}

/**
 * @param {Row} row
 * @param {number} columns
 * @param {Row | undefined} marks The marks that tint this row.
 * @param {Parts} parts
 * @returns {HTMLElement}
 */
function drawRow(row, columns, marks, parts) {
  const line = element("tr", row.kind, element("th", "label", row.label));
  line.dataset.label = row.label;
  for (let column = 0; column < columns; column++) {
    const text = row.cells[column - row.offset] ?? "";
    const cell = element(row.kind === "head" ? "th" : "td", "cell");
    line.append(cell);
    if (text === "") continue;
    cell.append(element("span", "", text));
    cell.classList.add("filled");
    if (marks?.cells[column]) cell.dataset.mark = marks.cells[column];
    parts.cells.set(entryKey([row.id, column - row.offset]), cell);
  }
  line.append(element("td", "remark", row.remark));
  return line;
}

/**
 * @param {Row[]} rows
 * @param {"grid" | "listing"} layout
 * @param {Parts} parts
 * @returns {HTMLElement}
 */
function drawRows(rows, layout, parts) {
  const columns = Math.max(...rows.map((row) => row.offset + row.cells.length));
  const lines = rows.map((row, i) => {
    const tinted = row.kind === "letters" || row.kind === "marks";
    const marks = tinted ? rows.slice(i).find((below) => below.kind === "marks") : undefined;
    return drawRow(row, columns, marks, parts);
  });
  return element("div", "scroll", element("table", layout, element("tbody", "", ...lines)));
}

/**
 * @param {Block} block
 * @param {Parts} parts
 * @returns {HTMLElement[]}
 */
function drawBlock({ grid, listing, sentence, graph }, parts) {
  if (grid) return [drawRows(grid, "grid", parts)];
  if (listing) return [drawRows(listing, "listing", parts)];
  if (sentence) return [element("p", "sentence", sentence)];
  const picture = graph && parts.pictures.get(graph);
  return picture ? [element("div", "scroll", picture)] : [];
}

/**
 * @param {Panel} panel
 * @param {string} className
 * @param {Parts} parts
 * @returns {HTMLElement}
 */
function drawPanel(panel, className, parts) {
  const heading = panel.heading === "" ? [] : [element("h2", "", panel.heading)];
  return element("section", className, ...heading, ...panel.blocks.flatMap((block) => drawBlock(block, parts)));
}
