// Lets Notional live beside ocaml-lsp, by leaving to that all but stepping and desugaring.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { languages } from "./documents";

/** The requests about a document that only Notional can answer. */
const ownRequests = /^notional\/|^textDocument\/(hover|codeLens|inlineValue)$/;

function onlyStepsOCaml(): boolean {
  const mode = vscode.workspace.getConfiguration("notional").get<string>("ocaml");
  return mode === "stepping" || (mode === "auto" && vscode.extensions.getExtension("ocamllabs.ocaml-platform") !== undefined);
}

function isLeftToOthers(uri: string): boolean {
  return onlyStepsOCaml() && vscode.workspace.textDocuments.some((document) => document.languageId === "ocaml" && document.uri.toString() === uri);
}

/** Says where the keys for feeding apply. They take Ctrl+. from Quick Fix, so not in a language that is left to others. */
export function claimKeys(): vscode.Disposable {
  const claim = (): void => {
    const claimed = languages.filter((language) => language !== "ocaml" || !onlyStepsOCaml());
    void vscode.commands.executeCommand("setContext", "notional.languagesWithKeys", claimed);
  };
  claim();
  return vscode.Disposable.from(vscode.workspace.onDidChangeConfiguration(claim), vscode.extensions.onDidChange(claim));
}

export const beside: Middleware = {
  handleDiagnostics(uri, diagnostics, next) {
    next(uri, isLeftToOthers(uri.toString()) ? [] : diagnostics);
  },
  sendRequest(type, parameters, token, next) {
    const uri = (parameters as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri;
    const skipped = uri && isLeftToOthers(uri) && !ownRequests.test(typeof type === "string" ? type : type.method);
    return skipped ? Promise.resolve(null as never) : next(type, parameters, token);
  },
};
