// As much of WASI, the system interface of WebAssembly, as a Go command needs to read some files and print.

/**
 * @typedef {object} Job
 * @property {WebAssembly.Module} program
 * @property {string[]} args
 * @property {Blob} input what standard input holds
 * @property {Map<string, Blob>} files those in the current folder
 */

/** @typedef {{code: number, output: string, errors: string}} Ending */

const errno = { none: 0, badFile: 8, noSuchFile: 44, unsupported: 58 };
const descriptor = { input: 0, output: 1, errors: 2, folder: 3 };
const regularFile = 4;
const realTime = 0;

class Exit {
  /** @param {number} code */
  constructor(code) {
    this.code = code;
  }
}

// The numbers that a system call takes are descriptors, addresses and lengths.
class System {
  /**
   * @param {string[]} args
   * @param {Uint8Array} input
   * @param {Map<string, Uint8Array>} files
   * @param {(bytes: number) => void} onRead
   */
  constructor(args, input, files, onRead) {
    this.args = args.map((arg) => new TextEncoder().encode(arg + "\0"));
    this.files = files;
    this.onRead = onRead;
    /** What is left to read of each open file. */
    this.unread = new Map([[descriptor.input, input]]);
    this.nextDescriptor = descriptor.folder + 1;
    /** @type {Record<number, Uint8Array<ArrayBuffer>[]>} */
    this.written = { [descriptor.output]: [], [descriptor.errors]: [] };
    this.memory = new WebAssembly.Memory({ initial: 0 });
  }

  // An address arrives as a signed number, and may be above 2^31.
  /** @type {(address: number, length: number) => Uint8Array<ArrayBuffer>} */
  bytes = (address, length) => new Uint8Array(this.memory.buffer, address >>> 0, length);

  /** @type {(address: number) => DataView} */
  at = (address) => new DataView(this.memory.buffer, address >>> 0);

  /** @type {(address: number, value: number) => number} */
  answer = (address, value) => {
    this.at(address).setUint32(0, value, true);
    return errno.none;
  };

  /** @type {(list: number) => Uint8Array<ArrayBuffer>} */
  firstBuffer = (list) => this.bytes(this.at(list).getUint32(0, true), this.at(list).getUint32(4, true));

  /** @type {(path: number, length: number) => Uint8Array | undefined} */
  fileAt = (path, length) => this.files.get(new TextDecoder().decode(this.bytes(path, length)));

  /** @type {(file: Uint8Array | undefined, status: number) => number} */
  describe = (file, status) => {
    if (!file) {
      return errno.noSuchFile;
    }
    this.bytes(status, 64).fill(0);
    this.at(status).setUint8(16, regularFile);
    this.at(status).setBigUint64(32, BigInt(file.length), true);
    return errno.none;
  };

  /** @type {Record<string, (...args: number[]) => number>} */
  calls = {
    args_sizes_get: (count, size) => {
      this.answer(count, this.args.length);
      return this.answer(size, this.args.reduce((total, arg) => total + arg.length, 0));
    },
    args_get: (pointers, text) => {
      for (const [i, arg] of this.args.entries()) {
        this.answer(pointers + 4 * i, text);
        this.bytes(text, arg.length).set(arg);
        text += arg.length;
      }
      return errno.none;
    },
    environ_sizes_get: (count, size) => {
      this.answer(count, 0);
      return this.answer(size, 0);
    },
    clock_time_get: (clock, _precision, time) => {
      const milliseconds = clock === realTime ? Date.now() : 1 + performance.now();
      this.at(time).setBigUint64(0, BigInt(Math.round(milliseconds * 1e6)), true);
      return errno.none;
    },
    random_get: (buffer, length) => {
      crypto.getRandomValues(this.bytes(buffer, length));
      return errno.none;
    },
    sched_yield: () => errno.none,
    poll_oneoff: (_subscriptions, _events, _count, happened) => this.answer(happened, 0),
    proc_exit: (code) => {
      throw new Exit(code);
    },
    fd_prestat_get: (file, status) => {
      if (file !== descriptor.folder) {
        return errno.badFile;
      }
      this.answer(status, 0);
      return this.answer(status + 4, "/".length);
    },
    fd_prestat_dir_name: (_file, name) => {
      this.bytes(name, 1).set(new TextEncoder().encode("/"));
      return errno.none;
    },
    path_filestat_get: (_folder, _flags, path, length, status) => this.describe(this.fileAt(path, length), status),
    fd_filestat_get: (file, status) => this.describe(this.unread.get(file), status),
    path_open: (_folder, _flags, path, length, _mode, _rights, _inherited, _fileFlags, opened) => {
      const file = this.fileAt(path, length);
      if (!file) {
        return errno.noSuchFile;
      }
      this.unread.set(this.nextDescriptor, file);
      return this.answer(opened, this.nextDescriptor++);
    },
    fd_close: (file) => (this.unread.delete(file) ? errno.none : errno.badFile),
    // A read or write may be short, so each takes one buffer of its list.
    fd_read: (file, buffers, _count, length) => {
      const unread = this.unread.get(file);
      if (!unread) {
        return errno.badFile;
      }
      const buffer = this.firstBuffer(buffers);
      const part = unread.subarray(0, buffer.length);
      buffer.set(part);
      this.unread.set(file, unread.subarray(part.length));
      this.onRead(part.length);
      return this.answer(length, part.length);
    },
    fd_write: (file, buffers, _count, length) => {
      const buffer = this.firstBuffer(buffers);
      this.written[file].push(buffer.slice());
      return this.answer(length, buffer.length);
    },
  };
}

/**
 * Runs a command to its end.
 * @param {Job} job
 * @param {(fraction: number) => void} onProgress gets how much of the input and the files has been read
 * @returns {Promise<Ending>}
 */
export async function execute(job, onProgress) {
  const load = async (/** @type {Blob} */ blob) => new Uint8Array(await blob.arrayBuffer());
  const files = new Map();
  let total = job.input.size;
  for (const [name, blob] of job.files) {
    files.set(name, await load(blob));
    total += blob.size;
  }
  let read = 0;
  const system = new System(job.args, await load(job.input), files, (bytes) => {
    read += bytes;
    onProgress(read / total);
  });
  const code = await start(job.program, system);
  const text = (/** @type {number} */ file) => new Blob(system.written[file]).text();
  return { code, output: await text(descriptor.output), errors: await text(descriptor.errors) };
}

/** @type {(program: WebAssembly.Module, system: System) => Promise<number>} */
async function start(program, system) {
  const names = WebAssembly.Module.imports(program).map((entry) => entry.name);
  const calls = Object.fromEntries(names.map((name) => [name, system.calls[name] ?? (() => errno.unsupported)]));
  const { exports } = await WebAssembly.instantiate(program, { wasi_snapshot_preview1: calls });
  system.memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  try {
    /** @type {() => void} */ (exports._start)();
  } catch (thrown) {
    if (thrown instanceof Exit) {
      return thrown.code;
    }
    throw thrown;
  }
  throw new Error("the program ended without an exit code");
}
