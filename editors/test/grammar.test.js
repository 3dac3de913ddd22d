// The TextMate grammars, in the engine that VS Code uses.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(join(import.meta.dirname, path), "utf8");

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const { grammars } = JSON.parse(read("../vscode/package.json")).contributes;
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: (scope) => {
    const path = grammars.find(({ scopeName }) => scopeName === scope)?.path;
    return Promise.resolve(path && JSON.parse(read(`../vscode/${path}`)));
  },
});

test("Oz's grammar gives the scopes that highlighting.oz names", () => check("source.oz", "highlighting.oz"));
test("OCaml's grammar gives the scopes that highlighting.ml names", () => check("source.ocaml.notional", "highlighting.ml"));

async function check(scopeName, file) {
  const grammar = await registry.loadGrammar(scopeName);
  let code = { ruleStack: textmate.INITIAL };
  let checked = 0;
  for (const line of read(`testdata/${file}`).split("\n")) {
    const [, before, carets, scope] = /^((?:%|\(\*) *)(\^+) (\S+)/.exec(line) ?? [];
    if (!carets) {
      code = { line, ...grammar.tokenizeLine(line, code.ruleStack) };
      continue;
    }
    for (let column = before.length; column < before.length + carets.length; column++, checked++) {
      const { scopes } = code.tokens.find(({ endIndex }) => column < endIndex);
      assert.ok(scopes.some((name) => name.startsWith(scope)), `got ${scopes.join(" ")} at\n${code.line}\n${line}`);
    }
  }
  assert.ok(checked > 0);
}
