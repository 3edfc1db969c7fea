// Shows what nullcheck has found. Its manual explains the exit codes, and the fields of its report.

import { byId, element, printable } from "./elements.js";
import { graphFigure } from "./graph.js";

/** @typedef {import("./question.js").Question} Question */

/**
 * @typedef {object} Report
 * @property {string} verdict
 * @property {string} reason
 * @property {string} [class]
 * @property {string} [statement]
 * @property {string} ring
 * @property {string[]} supplied
 * @property {boolean} part
 * @property {boolean} flat
 * @property {number} steps
 * @property {number} degree
 * @property {number} terms
 * @property {number} max_coefficient_bits
 * @property {number} bytes
 * @property {string} problem_sha256
 * @property {string} certificate_sha256
 */

/** @type {Record<string, string>} */
const headings = {
  empty: "No certificate yet",
  running: "Checking…",
  stopped: "Stopped",
  verified: "✓ Verified",
  rejected: "✗ Rejected",
  undecided: "? Undecided",
  unusable: "Not checked",
};

const stateOfCode = ["verified", "rejected", "unusable", "undecided"];

/** @type {Record<string, string>} */
const explanations = {
  malformed: "The file is damaged, or is no certificate.",
  wrong: "The proof has a fault. That does not show its claim to be false.",
  mismatch: "The certificate is about something other than what you gave.",
  unsupported: "The certificate uses something that this version does not know. A later one may.",
  limit: "The check is over a limit on memory or work. You can lift the limits, and stop it when you like.",
};

/**
 * Replaces all of the result.
 * @type {(state: string, reason: string, ...details: Node[]) => void}
 */
export function showState(state, reason, ...details) {
  byId("result").dataset.state = state;
  delete byId("result").dataset.class;
  byId("verdict").textContent = headings[state];
  byId("reason").textContent = reason;
  byId("details").replaceChildren(...details);
  byId("sketch").replaceChildren();
}

/**
 * Shows how nullcheck ended, and returns its report if the certificate is verified.
 * @type {(question: Question, ending: import("./wasi.js").Ending, seconds: number) => Report | undefined}
 */
export function showVerdict(question, { code, output, errors }, seconds) {
  const state = stateOfCode[code] ?? "unusable";
  const warnings = messages(errors, "warning").map((text) => element("p.warning", `Warning: ${text}`));
  /** @type {Report | undefined} */
  const report = output ? JSON.parse(output) : undefined;
  if (report?.verdict !== state) { // the question could not be read, or the program has crashed
    const reason = messages(errors, "error").join("\n") || errors.split("\n")[0];
    showState(state === "undecided" ? state : "unusable", reason, ...warnings);
    return undefined;
  }
  if (state !== "verified") {
    showState(state, printable(report.reason), ...warnings, ...failure(report));
    byId("result").dataset.class = report.class;
    return undefined;
  }
  showState(state, printable(report.reason), ...warnings, ...ties(question, report), ...figures(report, seconds));
  return report;
}

/** @type {(errors: string, kind: string) => string[]} */
function messages(errors, kind) {
  const prefix = `nullcheck: ${kind}: `;
  return errors.split("\n").filter((line) => line.startsWith(prefix)).map((line) => line.slice(prefix.length));
}

/** @type {(rows: (string | Node)[][]) => HTMLElement} */
const table = (rows) => element("dl", ...rows.flatMap(([name, value]) => [element("dt", name), element("dd", value)]));

/** @type {(report: Report) => Node[]} */
function failure(report) {
  const parts = [element("p", explanations[report.class ?? ""] ?? "")];
  if (report.statement) {
    parts.push(element("h3", "What it claims, and has not shown"), element("p", printable(report.statement)));
  }
  return parts;
}

/** @type {Record<string, string>} */
const partNames = { problem: "Problem", claim: "Claim", target: "Target", k: "Colours", field: "Field" };

/** @type {(question: Question, report: Report) => Node[]} */
function ties(question, report) {
  const given = { ...question.flags };
  if (question.problem) {
    given.problem = question.problem.name + (report.part ? " (the proof needs only a part of it)" : "");
  }
  const rows = [["Certificate", element("bdi", printable(question.certificate.name))]];
  for (const [part, name] of Object.entries(partNames)) {
    if (given[part]) {
      rows.push([name, element("bdi", printable(given[part]))]);
    } else if (report.supplied.includes(part)) {
      rows.push([name, element("span.warning", "not given, and so taken from the certificate")]);
    }
  }
  return [element("h3", "What it is tied to"), table(rows)];
}

/** @type {(report: Report, seconds: number) => Node[]} */
function figures(report, seconds) {
  /** @type {(name: string, value: number) => HTMLElement} */
  const tile = (name, value) => element("div", element("strong", value.toLocaleString("en")), name);
  const tiles = element("div.figures",
    tile("steps", report.steps),
    tile("degree", report.degree),
    tile("terms", report.terms),
    tile("bits at most", report.max_coefficient_bits),
    tile("bytes", report.bytes),
    tile("seconds", Number(seconds.toFixed(2))));
  const digests = table([
    ["Coefficients", report.ring],
    ["Problem digest", element("code", report.problem_sha256)],
    ["Certificate digest", element("code", report.certificate_sha256)],
  ]);
  return [element("h3", "Figures"), tiles, digests];
}

/** @type {(sketch: {identities?: string, graph?: import("./graph.js").Drawing}) => void} */
export function showSketch({ identities, graph }) {
  if (graph?.vertices) {
    byId("sketch").append(element("h3", "The graph"), graphFigure(graph));
  }
  if (identities) {
    byId("sketch").append(element("h3", "The proof"), element("pre", identities.trimEnd()));
  }
}
