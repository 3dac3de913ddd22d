// Runs each program of a JSON list on standard input in js-slang, and prints a JSON list of what they did.
// The arguments are the folder of the installation, and the engine: native, which is the default, or cse-machine.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { resolve } = require("node:path");

globalThis.navigator ??= { userAgent: "" };
const [folder, executionMethod = "native"] = process.argv.slice(2);
const load = createRequire(resolve(folder, "package.json"));
const { createContext, runInContext } = load("js-slang");
const { stringify } = load("js-slang/dist/utils/stringify");

async function run(program) {
  const lines = [];
  const rawDisplay = (value, prefix) => {
    lines.push(prefix === undefined ? `${value}` : `${prefix} ${value}`);
    return value;
  };
  const context = createContext(3, "default", {}, [], undefined, { rawDisplay, visualiseList() {} });
  const start = performance.now();
  const result = await runInContext(program, context, { executionMethod, originalMaxExecTime: 60_000 });
  const seconds = (performance.now() - start) / 1000;
  const failed = result.status !== "finished";
  if (!failed) lines.push(stringify(result.value));
  return { output: lines.map((line) => `${line}\n`).join(""), failed, seconds };
}

(async () => {
  const answers = [];
  for (const program of JSON.parse(readFileSync(0, "utf8"))) answers.push(await run(program));
  console.log(JSON.stringify(answers));
})();
