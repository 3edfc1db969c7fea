// Runs the programs that the page holds, each time in a new worker.

/** @typedef {import("./wasi.js").Ending} Ending */
/** @typedef {Omit<import("./wasi.js").Job, "program">} Command */

/** @type {(id: string) => string} */
export const embedded = (id) => document.getElementById(id)?.textContent ?? "";

/** @type {(text: string) => Uint8Array<ArrayBuffer>} */
export function fromBase64(text) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) {
    bytes[i] = letters.charCodeAt(i);
  }
  return bytes;
}

/** @type {Record<string, Promise<WebAssembly.Module>>} */
const programs = {};

/** @type {(name: string) => Promise<WebAssembly.Module>} */
async function compile(name) {
  const packed = new Blob([fromBase64(embedded(`program-${name}`))]);
  const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
  return WebAssembly.compile(await unpacked.arrayBuffer());
}

const workerSource = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));

/**
 * Runs the program that is a command's first argument. Once the signal has aborted, it gives no ending.
 * @param {Command} command
 * @param {AbortSignal} signal
 * @param {(fraction: number) => void} [onProgress]
 * @returns {Promise<Ending>}
 */
export async function run(command, signal, onProgress) {
  const name = command.args[0];
  programs[name] ??= compile(name);
  const program = await programs[name];
  signal.throwIfAborted();
  const worker = new Worker(workerSource);
  const ending = new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message));
    worker.onmessage = ({ data }) => {
      if (data.ending) {
        resolve(data.ending);
      } else if (data.failure) {
        reject(new Error(data.failure));
      } else {
        onProgress?.(data.progress);
      }
    };
  });
  worker.postMessage({ ...command, program });
  try {
    await ending;
  } finally {
    worker.terminate();
  }
  signal.throwIfAborted();
  return ending;
}
