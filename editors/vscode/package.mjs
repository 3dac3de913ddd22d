// Builds the extension as a .vsix with the notional binary inside.
//
//   node package.mjs [--out FOLDER] [--all | TARGET...]
//
// With no target it builds for this machine.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

// VS Code's names of platforms, with Go's.
const platforms = {
  "linux-x64": "linux/amd64",
  "linux-arm64": "linux/arm64",
  "darwin-x64": "darwin/amd64",
  "darwin-arm64": "darwin/arm64",
  "win32-x64": "windows/amd64",
  "win32-arm64": "windows/arm64",
};

const here = import.meta.dirname;
const dist = join(here, "dist");
const { version } = JSON.parse(readFileSync(join(here, "package.json"), "utf8"));

async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  const common = { absWorkingDir: here, bundle: true, minify: true, outdir: dist, target: "es2022" };
  await build({ ...common, entryPoints: ["src/extension.ts"], platform: "node", external: ["vscode"] });
  await build({ ...common, entryPoints: ["webviews/machine.ts", "webviews/browser.ts"], outbase: "." });
}

async function pack(target, folder) {
  const bin = join(dist, "bin");
  rmSync(bin, { recursive: true, force: true });
  const release = ["run", "./internal/release", "-bare", "-version", `v${version}`, "-out", bin, platforms[target]];
  execFileSync("go", release, { cwd: join(here, "../.."), stdio: "inherit" });
  await createVSIX({
    cwd: here,
    target,
    packagePath: join(folder, `notional-${target}.vsix`),
    dependencies: false,
    skipLicense: true,
    allowMissingRepository: true,
  });
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: "boolean" }, out: { type: "string", default: here } },
});
const targets = values.all ? Object.keys(platforms) : positionals;
if (targets.length === 0) targets.push(`${process.platform}-${process.arch}`);
const unknown = targets.find((target) => !Object.hasOwn(platforms, target));
if (unknown !== undefined) {
  console.error(`unknown target ${unknown}: the targets are ${Object.keys(platforms).join(", ")}`);
  process.exit(2);
}

// npm runs a script in its package's folder, and says where the user was.
const folder = resolve(process.env.INIT_CWD ?? "", values.out);
mkdirSync(folder, { recursive: true });
await bundle();
for (const target of targets) await pack(target, folder);
