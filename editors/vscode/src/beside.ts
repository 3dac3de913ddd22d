// Lets Notional live beside ocaml-lsp, by leaving to that all but stepping and desugaring.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";

/** The requests about a document that only Notional can answer. */
const ownRequests = /^notional\/|^textDocument\/(hover|codeLens|inlineValue)$/;

function isLeftToOthers(uri: string): boolean {
  const mode = vscode.workspace.getConfiguration("notional").get<string>("ocaml");
  const beside = mode === "stepping" || (mode === "auto" && vscode.extensions.getExtension("ocamllabs.ocaml-platform") !== undefined);
  return beside && vscode.workspace.textDocuments.some((document) => document.languageId === "ocaml" && document.uri.toString() === uri);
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
