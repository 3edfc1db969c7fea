// Reads the form, and checks again at each change. So a verdict never stands beside another question than its own.

import { embedded, fromBase64, run } from "./checker.js";
import { byId, printable } from "./elements.js";
import { commandFor } from "./question.js";
import { showSketch, showState, showVerdict } from "./verdict.js";

const textFlags = ["target", "claim", "k", "field"];
const typingPause = 400; // in milliseconds
const sketchedSeconds = 3; // a proof that takes longer to check is too large to show

const form = /** @type {HTMLFormElement} */ (byId("question"));
const input = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (byId(id));

/** @type {{certificate?: File, problem?: File, targetFile?: File}} */
let chosen = {};
let isExample = false;
let current = new AbortController();

/** @type {(certificate: File) => import("./question.js").Question} */
function questionAbout(certificate) {
  const entries = textFlags.map((name) => [name, input(name).value.trim()]);
  const flags = Object.fromEntries(entries.filter(([, value]) => value));
  return { ...chosen, certificate, flags, strict: input("strict").checked, unlimited: input("unlimited").checked };
}

/** @type {(question: import("./question.js").Question, signal: AbortSignal) => Promise<void>} */
async function check(question, signal) {
  const started = performance.now();
  const ending = await run(commandFor(question), signal, showProgress);
  const seconds = (performance.now() - started) / 1000;
  const report = showVerdict(question, ending, seconds);
  if (report && seconds < sketchedSeconds) {
    const command = { args: ["sketch", report.flat ? "flat" : "steps"], input: question.certificate, files: new Map() };
    const sketch = await run(command, signal).catch(() => undefined); // the verdict stands without it
    if (sketch?.code === 0) {
      showSketch(JSON.parse(sketch.output));
    }
  }
}

/**
 * Shows how much has been read. The work on what was read last goes on for an unknown time.
 * @param {number} fraction
 */
function showProgress(fraction) {
  if (fraction < 1) {
    byId("progress").setAttribute("value", String(fraction));
  } else {
    byId("progress").removeAttribute("value");
  }
}

/** Drops the verdict or the check under way, and starts another after a pause. */
async function refresh(pause = 0) {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  const { certificate, problem } = chosen;
  byId("certificate-name").textContent = printable(certificate?.name ?? "Drop a certificate here");
  byId("problem-name").textContent = printable(problem?.name ?? "Choose a file");
  byId("result").ariaBusy = String(Boolean(certificate));
  if (!certificate) {
    showState("empty", "The verdict will appear here.");
    return;
  }
  showState("running", printable(certificate.name));
  showProgress(1);
  await new Promise((resolve) => setTimeout(resolve, pause));
  try {
    await check(questionAbout(certificate), signal);
  } catch (failure) {
    if (!signal.aborted) {
      showState("unusable", printable(String(failure)));
    }
  }
  if (!signal.aborted) {
    byId("result").ariaBusy = "false";
  }
}

/** @type {(files: typeof chosen) => void} */
function choose(files) {
  if (files.certificate && isExample) { // its question is not that of the reader's certificate
    form.reset();
  }
  Object.assign(chosen, files);
  if (files.targetFile) {
    input("target").value = `@${files.targetFile.name}`;
  }
  refresh();
  if (files.certificate) {
    byId("banner").scrollIntoView({ behavior: "smooth", block: "nearest" });
  }
}

/**
 * Tells dropped files apart by their names. One of no known kind is the certificate, if that is still wanted.
 * @param {File[]} files
 */
function sorted(files) {
  /** @type {(extension: string) => File | undefined} */
  const take = (extension) => {
    const i = files.findIndex((file) => new RegExp(`\\.(${extension})(\\.gz|\\.zst)?$`, "i").test(file.name));
    return i < 0 ? undefined : files.splice(i, 1)[0];
  };
  const targetFile = take("spec|targets?");
  const certificate = take("ncert") ?? (chosen.certificate ? undefined : files.shift());
  const entries = Object.entries({ certificate, targetFile, problem: files.shift() });
  return Object.fromEntries(entries.filter(([, file]) => file));
}

/** @param {DOMStringMap} example the names of its files, and its flags */
function tryExample(example) {
  /** @type {Record<string, string>} */
  const contents = JSON.parse(embedded("examples"));
  const file = (/** @type {string} */ name) => new File([fromBase64(contents[name])], name);
  form.reset();
  for (const name of textFlags) {
    input(name).value = example[name] ?? "";
  }
  const problem = example.problem ? file(example.problem) : undefined;
  choose({ certificate: file(example.certificate ?? ""), problem });
  isExample = true;
}

for (const id of ["certificate", "problem", "targetFile"]) {
  input(id).addEventListener("change", () => {
    const file = input(id).files?.[0];
    input(id).value = ""; // so that the same file can be chosen again, once it has changed
    if (file) {
      choose({ [id]: file });
    }
  });
}
for (const id of [...textFlags, "strict", "unlimited"]) {
  input(id).addEventListener("input", () => refresh(typingPause));
}
for (const button of form.querySelectorAll("button")) {
  if (button.dataset.certificate) {
    button.addEventListener("click", () => tryExample(button.dataset));
  }
}
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", () => {
  chosen = {};
  isExample = false;
  refresh();
});
byId("again").addEventListener("click", () => refresh());
byId("stop").addEventListener("click", () => {
  current.abort();
  showState("stopped", "There is no verdict.");
  byId("result").ariaBusy = "false";
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  form.classList.add("dragging");
});
document.addEventListener("dragleave", () => form.classList.remove("dragging"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  form.classList.remove("dragging");
  choose(sorted([...(event.dataTransfer?.files ?? [])]));
});

run({ args: ["nullcheck", "--version"], input: new Blob(), files: new Map() }, new AbortController().signal).then(
  ({ output }) => byId("version").append(output),
  (failure) => byId("version").append(`This browser cannot run the verifier: ${failure}`),
);
