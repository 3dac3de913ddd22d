// The TextMate grammar, in the engine that VS Code uses.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(join(import.meta.dirname, path), "utf8");

test("the grammar gives the scopes that highlighting.oz names", async () => {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: () => Promise.resolve(JSON.parse(read("../vscode/syntaxes/oz.tmLanguage.json"))),
  });
  const grammar = await registry.loadGrammar("source.oz");
  let code = { ruleStack: textmate.INITIAL };
  let checked = 0;
  for (const line of read("testdata/highlighting.oz").split("\n")) {
    const [, before, carets, scope] = /^(% *)(\^+) (\S+)/.exec(line) ?? [];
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
});
