// Says which documents are programs, and which one a command is meant for.
import * as vscode from "vscode";

/** The identifiers of the languages that Notional knows. */
export const languages = ["oz", "source", "ocaml"] as const;

/** The schemes of the documents that users write, unlike previews and the old side of a diff. */
const schemes = ["file", "untitled"];

export const programs = languages.flatMap((language) => schemes.map((scheme) => ({ language, scheme })));

export function isProgram(document: vscode.TextDocument): boolean {
  return vscode.languages.match(programs, document) > 0;
}

/** Takes a .js file for Source when it is opened, if its first line is like `// chapter=3`. */
export function claimSourceFiles(): vscode.Disposable {
  const claim = (document: vscode.TextDocument): void => {
    if (document.languageId === "javascript" && /^\/\/.*\bchapter\s*=\s*[1-3]\b/.test(document.lineAt(0).text)) {
      void vscode.languages.setTextDocumentLanguage(document, "source");
    }
  };
  vscode.workspace.textDocuments.forEach(claim);
  return vscode.workspace.onDidOpenTextDocument(claim);
}

/** The program that a menu or a code lens passed to a command, or else the one in view. */
export async function chosenProgram(uri?: vscode.Uri | string): Promise<vscode.TextDocument | undefined> {
  const candidates = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].map((editor) => editor?.document);
  if (uri) candidates.unshift(await vscode.workspace.openTextDocument(vscode.Uri.parse(uri.toString())));
  const program = candidates.find((document) => document && isProgram(document));
  if (!program) void vscode.window.showInformationMessage("Open a program first.");
  return program;
}

/** How the debug adapter names a document. VS Code does the same when it sends breakpoints. */
export function pathOf(uri: vscode.Uri): string {
  return uri.scheme === "file" ? uri.fsPath : uri.toString();
}

export function uriOf(path: string): vscode.Uri {
  return path.startsWith("untitled:") ? vscode.Uri.parse(path) : vscode.Uri.file(path);
}

/** The language that a debug session runs. */
export function languageOf({ configuration }: vscode.DebugSession): string {
  return typeof configuration.language === "string" ? configuration.language : languages[0];
}
