// Shows one step at a time. It knows no algorithm: every number and reason comes from the model.

/**
 * @typedef {{panel: Panel, reads: Entry[], writes: Entry[], work: string, operations: number}} Step
 * @typedef {object} Trace
 * @property {string} name
 * @property {Panel[]} tables
 * @property {[symbol: string, meaning: string][]} legend
 * @property {Step[]} steps
 * @property {string} result
 * @property {string | null} work
 * @property {Trace[]} lanes
 * @typedef {{steps: HTMLElement, tables: HTMLElement, show: (index: number) => void}} View
 */

const MILLISECONDS_PER_STEP = 1500;
const MILLISECONDS_PER_SLIDE = 300;

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`the page has no #${id}`);
  return found;
}

/** @type {(name: string, text: string) => HTMLElement} */
const fact = (name, text) => element("p", "fact", element("b", "", `${name}: `), `${text}.`);

/** @type {(trace: Trace) => Graph[]} */
const graphsOf = (trace) => trace.steps.flatMap((step) => step.panel.blocks.flatMap((block) => block.graph ?? []));

/**
 * Slides each row of letters from where it lay in the step shown before.
 * @param {HTMLElement} before
 * @param {HTMLElement} after
 */
function slide(before, after) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  /** @type {(step: HTMLElement) => HTMLTableRowElement[]} */
  const letterRows = (step) => [...step.querySelectorAll("tr")].filter((row) => row.className === "letters");
  /** @type {(row: HTMLElement) => HTMLElement[]} */
  const letters = (row) => [...row.querySelectorAll("td")].filter((cell) => cell.classList.contains("filled"));
  for (const row of letterRows(after)) {
    const old = letterRows(before).find((other) => other.dataset.label === row.dataset.label);
    if (old?.textContent !== row.textContent) continue;
    const oldLetters = letters(old);
    letters(row).forEach((cell, i) => {
      const shift = oldLetters[i].offsetLeft - cell.offsetLeft;
      if (shift === 0) return;
      cell.animate({ translate: [`${shift}px`, "0px"] }, { duration: MILLISECONDS_PER_SLIDE, easing: "ease-out" });
    });
  }
}

/**
 * Scrolls whatever is too wide for the screen to the place where the step happens.
 * @param {HTMLElement} panel
 */
function follow(panel) {
  for (const box of panel.querySelectorAll(".scroll")) {
    const focus = [...box.querySelectorAll(".current, .read, .written, .marks .filled")].at(-1);
    if (focus === undefined) continue;
    const beyond = box.scrollLeft + focus.getBoundingClientRect().right - box.getBoundingClientRect().right;
    box.scrollLeft = beyond > 0 ? beyond + box.clientWidth / 5 : 0;
  }
}

/**
 * Draws all the steps on top of one another, so that the page keeps its shape as one replaces another.
 * @param {Trace} trace
 * @param {boolean} alone Whether it has the page to itself, and so room for graphs and the full result.
 * @returns {View}
 */
function drawRun(trace, alone) {
  /** @type {Parts} */
  const parts = { cells: new Map(), pictures: drawGraphs(alone ? graphsOf(trace) : []) };
  const tables = element("div", "tables", ...trace.tables.map((table) => drawPanel(table, "table", parts)));
  const panels = trace.steps.map((step) => {
    const panel = drawPanel(step.panel, "step", parts);
    panel.append(fact("Work so far", step.work));
    return panel;
  });
  const ending = element("section", "ending", fact("Result", trace.result), trace.work ? fact("Work", trace.work) : "");
  const steps = element("div", "steps", ...panels, ending);

  /** @type {(entries: Entry[], className: string) => void} */
  const mark = (entries, className) => {
    for (const entry of entries) parts.cells.get(entryKey(entry))?.classList.add(className);
  };
  /** @param {number} index Past its last step, a run stays there. */
  function show(index) {
    const at = Math.min(index, panels.length - 1);
    const before = panels.find((panel) => panel.classList.contains("shown"));
    if (at < 0 || before === panels[at]) return;
    before?.classList.remove("shown");
    panels[at].classList.add("shown");
    ending.hidden = !alone || at < panels.length - 1;
    for (const cell of parts.cells.values()) cell.classList.remove("read", "written", "pending");
    mark(trace.steps[at].reads, "read");
    mark(trace.steps[at].writes, "written");
    mark(trace.steps.slice(at + 1).flatMap((step) => step.writes), "pending");
    follow(panels[at]);
    follow(tables);
    if (before) slide(before, panels[at]);
  }
  return { steps, tables, show };
}

/**
 * One of several runs side by side, with a bar for its work.
 * @param {Trace} lane
 * @param {number} mostOperations Those of the run that works hardest.
 * @returns {{card: HTMLElement, show: View["show"]}}
 */
function drawLane(lane, mostOperations) {
  const run = drawRun(lane, false);
  const [bar, total] = [element("span", ""), element("span", "total")];
  const head = element("header", "", element("b", "", lane.name), element("span", "bar", bar), total);
  const tables = lane.steps.length > 0 ? element("details", "", element("summary", "", "Table"), run.tables) : run.tables;
  /** @param {number} index */
  function show(index) {
    const operations = lane.steps.slice(0, index + 1).at(-1)?.operations ?? 0;
    bar.style.width = `${(100 * operations) / mostOperations}%`;
    total.textContent = `work ${operations}${index + 1 >= lane.steps.length ? ", done" : ""}`;
    run.show(index);
  }
  return { card: element("article", "lane", head, run.steps, tables), show };
}

/** @param {Trace[]} runs */
function drawLegend(runs) {
  const steps = runs.flatMap((run) => run.steps);
  /** @type {(sample: HTMLElement, meaning: string) => void} */
  const explain = (sample, meaning) => byId("legend").append(element("span", "", sample, meaning));
  for (const [symbol, meaning] of new Map(runs.flatMap((run) => run.legend))) {
    const sample = element("span", "sample", symbol);
    sample.dataset.mark = symbol;
    explain(sample, meaning);
  }
  if (steps.some((step) => step.reads.length > 0)) explain(element("span", "sample read"), "entry in use");
  if (steps.some((step) => step.writes.length > 0)) explain(element("span", "sample written"), "entry just filled in");
}

/**
 * Wires up the buttons, the keys and the slider, and shows the first step.
 * @param {number} count
 * @param {View["show"]} show
 */
function control(count, show) {
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  let index = 0;
  /** @type {number | undefined} */
  let timer;

  function pause() {
    clearInterval(timer);
    timer = undefined;
    byId("play").textContent = "Play";
  }
  /** @param {number} wanted */
  function go(wanted) {
    index = Math.max(0, Math.min(wanted, count - 1));
    show(index);
    slider.value = String(index + 1);
    byId("position").textContent = `Step ${index + 1} of ${count}`;
    // A button that was really disabled would lose the keyboard's focus.
    byId("back").setAttribute("aria-disabled", String(index === 0));
    byId("next").setAttribute("aria-disabled", String(index === count - 1));
    const words = document.querySelectorAll(".shown :is(h2, .sentence)");
    byId("spoken").textContent = [...words].map((part) => part.textContent).join(" ");
    if (index === count - 1) pause();
  }
  /** @param {number} wanted */
  function jump(wanted) {
    pause();
    go(wanted);
  }
  function playOrPause() {
    if (timer !== undefined) return pause();
    timer = setInterval(() => go(index + 1), MILLISECONDS_PER_STEP);
    byId("play").textContent = "Pause";
    go(index === count - 1 ? 0 : index + 1);
  }

  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    ArrowLeft: () => jump(index - 1),
    ArrowRight: () => jump(index + 1),
    Home: () => jump(0),
    End: () => jump(count - 1),
    " ": playOrPause,
  };
  document.addEventListener("keydown", (event) => {
    const action = keys[event.key];
    const pressesControl = event.key === " " && document.activeElement?.matches("button, summary");
    if (!action || pressesControl || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
  byId("back").addEventListener("click", () => jump(index - 1));
  byId("next").addEventListener("click", () => jump(index + 1));
  byId("play").addEventListener("click", playOrPause);
  slider.addEventListener("input", () => jump(slider.valueAsNumber - 1));
  slider.max = String(count);
  byId("controls").hidden = false;
  go(0);
}

function start() {
  /** @type {[Trace, string]} */
  const [trace, input] = JSON.parse(byId("data").textContent ?? "");
  document.title = `${trace.name} ${input}`;
  byId("name").textContent = trace.name;
  byId("input").textContent = input;

  const runs = [trace, ...trace.lanes];
  const steps = runs.flatMap((run) => run.steps);
  const rows = steps.flatMap((step) => step.panel.blocks.flatMap((block) => block.grid ?? []));
  const columns = rows.reduce((most, row) => Math.max(most, row.offset + row.cells.length), 1);
  document.body.style.setProperty("--columns", String(columns));

  const mostOperations = Math.max(1, ...steps.map((step) => step.operations));
  const lanes = steps.length > 0 ? trace.lanes.map((lane) => drawLane(lane, mostOperations)) : [];
  const run = drawRun(trace, true);
  if (lanes.length > 0) byId("main").append(element("div", "lanes", ...lanes.map((lane) => lane.card)));
  byId("main").append(...(trace.steps.length > 0 ? [run.steps, run.tables] : [run.tables, run.steps]));
  if (steps.length === 0) return;
  drawLegend(runs);
  for (const { key } of graphsOf(trace).slice(0, 1)) byId("legend").append(element("p", "key", key));
  control(Math.max(...runs.map((each) => each.steps.length)), (index) => {
    for (const view of [run, ...lanes]) view.show(index);
  });
}

start();
