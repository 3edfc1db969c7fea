// Draws a graph, with its colouring or with the edges that the proof uses.

import { element, shape } from "./elements.js";

/** @typedef {{vertices: number, used?: number[][], unused?: number[][], colors?: number[]}} Drawing */
/** @typedef {{x: number, y: number}} Point */

const rounds = 250;
const gravity = 0.15; // keeps the components together
const mostLabels = 60;
const size = 100;

/**
 * Places the vertices by Fruchterman and Reingold's forces, from a spiral. An edge tends to the length 1.
 * @type {(vertices: number, edges: number[][]) => Point[]}
 */
function layout(vertices, edges) {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  const points = Array.from({ length: vertices }, (_, v) => ({
    x: Math.sqrt(v + 1) * Math.cos(v * goldenAngle),
    y: Math.sqrt(v + 1) * Math.sin(v * goldenAngle),
  }));
  for (let round = 0; round < rounds; round++) {
    const moves = points.map((p) => ({ x: -gravity * p.x, y: -gravity * p.y }));
    /** @type {(u: number, v: number, force: (distance: number) => number) => void} */
    const pull = (u, v, force) => {
      const dx = points[v].x - points[u].x;
      const dy = points[v].y - points[u].y;
      const distance = Math.sqrt(dx * dx + dy * dy) + 1e-6;
      const strength = force(distance) / distance;
      moves[u].x += dx * strength;
      moves[u].y += dy * strength;
      moves[v].x -= dx * strength;
      moves[v].y -= dy * strength;
    };
    for (let u = 0; u < vertices; u++) {
      for (let v = 0; v < u; v++) {
        pull(u, v, repulsion);
      }
    }
    edges.forEach(([u, v]) => pull(u, v, attraction));
    const longest = Math.sqrt(vertices) * (1 - round / rounds) ** 2;
    for (const [v, move] of moves.entries()) {
      const scale = Math.min(0.2, longest / (Math.hypot(move.x, move.y) + 1e-6));
      points[v].x += move.x * scale;
      points[v].y += move.y * scale;
    }
  }
  return fitted(points);
}

const repulsion = (/** @type {number} */ distance) => -1 / distance;
const attraction = (/** @type {number} */ distance) => distance * distance;

/**
 * Moves and scales points into a square of the picture's size, around the origin.
 * @type {(points: Point[]) => Point[]}
 */
function fitted(points) {
  const xs = points.map((p) => p.x);
  const ys = points.map((p) => p.y);
  const middle = (/** @type {number[]} */ values) => (Math.min(...values) + Math.max(...values)) / 2;
  const span = (/** @type {number[]} */ values) => Math.max(...values) - Math.min(...values);
  const centre = { x: middle(xs), y: middle(ys) };
  const scale = size / Math.max(span(xs), span(ys), 1);
  return points.map((p) => ({ x: (p.x - centre.x) * scale, y: (p.y - centre.y) * scale }));
}

/** @type {(drawing: Drawing) => HTMLElement} */
export function graphFigure({ vertices, used = [], unused = [], colors }) {
  const points = layout(vertices, [...used, ...unused]);
  const radius = Math.min(4.5, 20 / Math.sqrt(vertices));
  const touched = new Set(used.flat());
  /** @type {(edges: number[][], kind: string) => Element[]} */
  const lines = (edges, kind) =>
    edges.map(([u, v]) =>
      shape("line", { x1: points[u].x, y1: points[u].y, x2: points[v].x, y2: points[v].y, class: kind }));
  const discs = points.map((p, v) => {
    const disc = shape("circle", { cx: p.x, cy: p.y, r: radius, class: touched.has(v) ? "used" : "" });
    if (colors) {
      disc.style.fill = `color-mix(in srgb, hsl(${colors[v] * 137.5} 80% 55%) 55%, var(--card))`;
    }
    return disc;
  });
  const labels = points.map((p, v) => shape("text", { x: p.x, y: p.y, "font-size": radius }, String(v + 1)));
  const caption = captionOf(used.length, used.length + unused.length, Boolean(colors));
  const reach = size / 2 + 2 * radius;
  const frame = { viewBox: [-reach, -reach, 2 * reach, 2 * reach].join(" "), role: "img", "aria-label": caption };
  const parts = [...lines(unused, ""), ...lines(used, "used"), ...discs, ...(vertices <= mostLabels ? labels : [])];
  return element("figure", shape("svg", frame, ...parts), element("figcaption", caption));
}

/** @type {(used: number, edges: number, isColored: boolean) => string} */
function captionOf(used, edges, isColored) {
  const sentences = [
    isColored ? "The vertices have the certificate's colours." : "",
    used > 0 ? `The proof uses the ${used} bold edges, of ${edges}.` : "",
  ];
  return sentences.join(" ").trim() || "The graph of the certificate.";
}
