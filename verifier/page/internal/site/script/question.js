// Turns what the reader has given into a command line of nullcheck.

/**
 * @typedef {object} Question
 * @property {File} certificate
 * @property {File} [problem]
 * @property {File} [targetFile] which the target names, as "@" and its name
 * @property {Record<string, string>} flags the target, claim, k and field, where they are given
 * @property {boolean} strict
 * @property {boolean} unlimited
 */

const limits = ["bytes", "ratio", "terms", "bits", "depth", "orbit", "work"];
const noLimit = 2n ** 62n - 1n;

/** @type {(question: Question) => import("./checker.js").Command} */
export function commandFor(question) {
  const { problem, targetFile } = question;
  const flags = { ...question.flags };
  const files = new Map();
  if (problem) {
    flags.problem = problem.name === "-" ? "./-" : problem.name;
    files.set(problem.name, problem);
  }
  if (targetFile && flags.target === `@${targetFile.name}`) {
    const path = `target/${targetFile.name}`; // as the problem may have the same name
    flags.target = `@${path}`;
    files.set(path, targetFile);
  }
  const args = ["nullcheck", "--json", `--strict=${question.strict}`];
  args.push(...Object.entries(flags).map(([name, value]) => `--${name}=${value}`));
  if (question.unlimited) {
    args.push(...limits.map((name) => `--max-${name}=${noLimit}`));
  }
  if (args.some((arg) => arg.includes("\0"))) {
    throw new Error("the question has a null character, at which a command line would end");
  }
  return { args: [...args, "-"], input: question.certificate, files };
}
