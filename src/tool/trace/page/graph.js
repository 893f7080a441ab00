// Draws automata and tries. The model places the states; this routes the arrows between them.
"use strict";
/* exported drawGraphs */

/**
 * @typedef {{from: number, to: number, letter: string, active: boolean}} Edge
 * @typedef {{places: [number, number][], edges: Edge[], current: number, accepting: number[], key: string}} Graph
 * @typedef {{x: number, y: number}} Point
 * @typedef {{edge: Edge, path: string, tip: Point, behindTip: Point, middle: Point}} Arrow
 */

// Lengths are in pixels.
const COLUMN_WIDTH = 72;
const ROW_HEIGHT = 64;
const RADIUS = 15;
/** How far an arrow should keep from the centre of a state that it passes, and from another's letter. */
const STATE_MARGIN = RADIUS + 9;
const LABEL_MARGIN = 12;
/** An arrow through a state seems to end there, which is worse than one through a letter. */
const STATE_WEIGHT = 4;
/** The bends to try, best first. A positive one bulges to the arrow's left. */
const BENDS = [0, 1, -1, 0.6, -0.6, 0.2, -0.2, 1.5, -1.5, 2, -2, 2.7, -2.7];
/** A picture that would have to shrink further than this scrolls instead. */
const SMALLEST_SCALE = 0.65;

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @type {(a: Point, b: Point, share: number) => Point} */
const between = (a, b, share) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });

/** @type {(from: Point, to: Point, length: number) => Point} */
const towards = (from, to, length) => between(from, to, length / distance(from, to));

/** @type {(...points: Point[]) => string} */
const coordinates = (...points) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** @type {(graph: Graph) => Point[]} */
const centresOf = (graph) => graph.places.map(([column, row]) => ({ x: column * COLUMN_WIDTH, y: row * ROW_HEIGHT }));

/** @type {(graph: Graph, edge: Edge) => boolean} */
const fallsBack = (graph, edge) => graph.places[edge.to][0] <= graph.places[edge.from][0];

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/**
 * An arrow from a state to itself, above it.
 * @param {Edge} edge
 * @param {Point} centre
 * @returns {Arrow}
 */
function loop(edge, centre) {
  /** @type {(right: number, up: number) => Point} */
  const at = (right, up) => ({ x: centre.x + right * RADIUS, y: centre.y - up * RADIUS });
  const [behindTip, tip] = [at(1.5, 3.2), at(0.5, 0.9)];
  const path = `M${coordinates(at(-0.5, 0.9))} C${coordinates(at(-1.5, 3.2), behindTip, tip)}`;
  return { edge, path, tip, behindTip, middle: at(0, 2.7) };
}

/**
 * The curve that best misses the other states and the letters of earlier arrows.
 * @param {Graph} graph
 * @param {Edge} edge
 * @param {Arrow[]} earlier
 * @returns {Arrow}
 */
function curve(graph, edge, earlier) {
  const centres = centresOf(graph);
  const [from, to] = [centres[edge.from], centres[edge.to]];
  const others = centres.filter((centre) => centre !== from && centre !== to);
  const labels = earlier.filter((arrow) => arrow.edge.letter !== "").map((arrow) => arrow.middle);
  const length = distance(from, to);
  /** @type {(bend: number) => {faults: number, arrow: Arrow}} */
  const attempt = (bend) => {
    // Longer arrows bulge further, so that those along one row nest.
    const bulge = (2 * bend * length ** 0.7) / length;
    const half = between(from, to, 0.5);
    const control = { x: half.x + (to.y - from.y) * bulge, y: half.y - (to.x - from.x) * bulge };
    const [tail, tip] = [towards(from, control, RADIUS), towards(to, control, RADIUS + 1)];
    /** @type {(share: number) => Point} */
    const at = (share) => between(between(tail, control, share), between(control, tip, share), share);
    const samples = Math.ceil(length / LABEL_MARGIN);
    const points = Array.from({ length: samples }, (_, i) => at(i / samples));
    /** @type {(obstacles: Point[], margin: number) => number} */
    const intrusion = (obstacles, margin) => obstacles
      .map((obstacle) => margin - points.reduce((least, point) => Math.min(least, distance(point, obstacle)), margin))
      .reduce((sum, depth) => sum + depth, 0);
    const path = `M${coordinates(tail)} Q${coordinates(control, tip)}`;
    return {
      faults: STATE_WEIGHT * intrusion(others, STATE_MARGIN) + intrusion(labels, LABEL_MARGIN),
      arrow: { edge, path, tip, behindTip: control, middle: at(0.5) },
    };
  };
  // An arrow that falls back is never straight, or it could lie on the one that led forward.
  const [first, ...rest] = BENDS.slice(fallsBack(graph, edge) ? 1 : 0);
  let best = attempt(first);
  for (const bend of rest) {
    if (best.faults === 0) break;
    const other = attempt(bend);
    if (other.faults < best.faults) best = other;
  }
  return best.arrow;
}

/**
 * @param {Graph} graph
 * @returns {Arrow[]}
 */
function route(graph) {
  /** @type {Arrow[]} */
  const arrows = [];
  // Arrows with letters choose first, so that they stay put while links come and go.
  for (const edge of [...graph.edges].sort((a, b) => Number(a.letter === "") - Number(b.letter === ""))) {
    arrows.push(edge.from === edge.to ? loop(edge, centresOf(graph)[edge.to]) : curve(graph, edge, arrows));
  }
  return arrows;
}

/**
 * @param {Graph} graph
 * @param {Arrow} arrow
 * @returns {SVGElement}
 */
function drawArrow(graph, { edge, path, tip, behindTip }) {
  const base = towards(tip, behindTip, edge.active ? 11 : 8);
  /** @type {(side: number) => Point} */
  const barb = (side) => ({ x: base.x + (tip.y - base.y) * side, y: base.y - (tip.x - base.x) * side });
  return shape(
    "g",
    { class: `arrow${fallsBack(graph, edge) ? " back" : ""}${edge.active ? " active" : ""}` },
    shape("path", { d: path }),
    shape("polygon", { points: coordinates(tip, barb(0.45), barb(-0.45)) }),
  );
}

/**
 * @param {Graph} graph
 * @param {Point} centre
 * @param {number} state
 * @returns {SVGElement}
 */
function drawState(graph, { x, y }, state) {
  const radii = graph.accepting.includes(state) ? [RADIUS, RADIUS - 3.5] : [RADIUS];
  return shape(
    "g",
    { class: state === graph.current ? "state current" : "state" },
    ...radii.map((r) => shape("circle", { cx: x, cy: y, r })),
    shape("text", { x, y }, String(state)),
  );
}

/**
 * A picture of each graph, all in one frame, so that a state keeps its place from step to step.
 * @param {Graph[]} graphs
 * @returns {Map<Graph, SVGElement>}
 */
function drawGraphs(graphs) {
  const routes = graphs.map(route);
  const points = [...graphs.flatMap(centresOf), ...routes.flat().map((arrow) => arrow.middle)];
  /** @type {(values: number[]) => [number, number]} */
  const span = (values) => {
    const start = Math.min(...values) - STATE_MARGIN;
    return [start, Math.max(...values) + STATE_MARGIN - start];
  };
  const [left, width] = span(points.map(({ x }) => x));
  const [top, height] = span(points.map(({ y }) => y));
  return new Map(graphs.map((graph, i) => {
    const arrows = routes[i].sort((a, b) => Number(a.edge.active) - Number(b.edge.active));
    const picture = shape(
      "svg",
      {
        viewBox: `${left} ${top} ${width} ${height}`,
        style: `width: ${width}px; min-width: ${width * SMALLEST_SCALE}px`,
        role: "img",
        "aria-label": `${graph.places.length} states, of which ${graph.current} is the current one`,
      },
      ...arrows.map((arrow) => drawArrow(graph, arrow)),
      ...arrows.map(({ edge, middle }) => shape("text", { ...middle, class: edge.active ? "letter active" : "letter" }, edge.letter)),
      ...centresOf(graph).map((centre, state) => drawState(graph, centre, state)),
    );
    return [graph, picture];
  }));
}
