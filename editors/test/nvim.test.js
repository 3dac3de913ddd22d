// The plugin in real Neovim. Each file in nvim/ is one test, in a Neovim of its own.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { patience } from "./support/browser.js";
import { writeCourse } from "./support/course.js";

const here = import.meta.dirname;

function run(file, withDap) {
  const home = mkdtempSync(join(tmpdir(), "notional-nvim-"));
  try {
    // Installed as packages, which is how plugin managers do it.
    const packages = join(home, "data/nvim/site/pack/test/start");
    cpSync(join(here, "../nvim"), join(packages, "notional"), { recursive: true });
    if (withDap) cpSync(process.env.NVIM_DAP, join(packages, "nvim-dap"), { recursive: true });
    writeCourse(join(home, "course"));
    const folders = Object.fromEntries(["config", "data", "state", "cache"].map((name) => [`XDG_${name.toUpperCase()}_HOME`, join(home, name)]));
    const { status, stdout, stderr, error } = spawnSync(process.env.NEOVIM, ["--headless", "-n", "-S", join(here, "support/nvim.lua")], {
      cwd: join(home, "course"),
      env: { ...process.env, ...folders, PATH: `${join(process.env.NOTIONAL, "..")}:${process.env.PATH}`, TEST: join(here, "nvim", file), PATIENCE: patience },
      encoding: "utf8",
      timeout: 5 * patience,
    });
    assert.equal(status, 0, `${error ?? ""}${stdout}${stderr}`);
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

// A test that starts with dap_ needs nvim-dap, and one that starts with session_ runs with it and without.
const skip = !process.env.NVIM_DAP && "NVIM_DAP does not name a checkout of nvim-dap";
for (const file of readdirSync(join(here, "nvim"))) {
  if (!file.startsWith("dap_")) test(`Neovim: ${file}`, () => run(file, false));
  if (/^(dap|session)_/.test(file)) test(`Neovim with nvim-dap: ${file}`, { skip }, () => run(file, true));
}
