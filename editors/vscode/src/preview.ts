// Shows a program's kernel translation beside it, whole or stage by stage, as
// read-only documents that follow its edits. The selection is linked both ways.
import * as vscode from "vscode";
import type * as lsp from "vscode-languageclient";
import { chosenProgram } from "./documents";
import type { Server } from "./server";
import { type Stage, stagesText } from "./stages";

const scheme = "notional-preview";

/** A statement of the translation, and the source that it came from. */
type Link = Record<Side, vscode.Range>;
type Side = "source" | "kernel";

interface Preview {
  uri: vscode.Uri;
  source: vscode.TextDocument;
  /** Set in a stage-by-stage view: the place whose procedure is shown. */
  stagesAt?: vscode.Position;
  links: Link[];
}

export class Previews implements vscode.TextDocumentContentProvider {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private readonly previews = new Map<string, Preview>();
  private readonly linked = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("notional.linkedBackground"),
    overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.rangeHighlightForeground"),
  });

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      this.changes,
      this.linked,
      vscode.workspace.registerTextDocumentContentProvider(scheme, this),
      vscode.commands.registerCommand("notional.showKernel", (uri?: vscode.Uri | string, at?: unknown) => this.show("kernel", uri, at)),
      vscode.commands.registerCommand("notional.showStages", (uri?: vscode.Uri) => this.show("stages", uri)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.refresh((preview) => preview.source === document)),
      vscode.workspace.onDidChangeConfiguration((change) => this.refresh(() => change.affectsConfiguration("notional.level"))),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections: [selection] }) => {
        if (selection && textEditor === vscode.window.activeTextEditor) this.follow(textEditor.document, selection);
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => this.unmark()),
    );
  }

  async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const preview = this.previews.get(uri.toString()) ?? (await this.restore(uri));
    const textDocument = { uri: preview.source.uri.toString() };
    const level = vscode.workspace.getConfiguration("notional").get<string>("level");
    if (preview.stagesAt) {
      const { stages } = await this.server.request<{ stages: Stage[] }>("notional/stages", {
        textDocument,
        level,
        position: { line: preview.stagesAt.line, character: preview.stagesAt.character },
      });
      return stagesText(stages, preview.source.languageId);
    }
    const { text, links } = await this.server.request<{ text: string; links: Record<Side, lsp.Range>[] }>("notional/kernel", { textDocument, level });
    preview.links = links.map(({ source, kernel }) => ({ source: toRange(source), kernel: toRange(kernel) }));
    return text;
  }

  /** A preview's address says what it shows, so it survives a restart of VS Code. */
  private async restore(uri: vscode.Uri): Promise<Preview> {
    const source = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri.query));
    const preview = { uri, source, links: [], stagesAt: uri.authority === "stages" ? new vscode.Position(0, 0) : undefined };
    this.previews.set(uri.toString(), preview);
    return preview;
  }

  private async show(kind: "kernel" | "stages", sourceUri?: vscode.Uri | string, at?: unknown): Promise<void> {
    const source = await chosenProgram(sourceUri);
    if (!source) return;
    const position = isPosition(at) ? toPosition(at) : (editorsOf(source.uri)[0]?.selection.active ?? new vscode.Position(0, 0));
    const name = source.uri.path.replace(/.*\/|\.\w+$/g, "");
    const uri = vscode.Uri.from({ scheme, authority: kind, path: `/${name} (${kind})`, query: source.uri.toString() });
    const links = this.previews.get(uri.toString())?.links ?? [];
    this.previews.set(uri.toString(), { uri, source, links, stagesAt: kind === "stages" ? position : undefined });
    this.changes.fire(uri);
    const document = await vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(uri), source.languageId);
    const viewColumn = editorsOf(uri)[0]?.viewColumn ?? vscode.ViewColumn.Beside;
    await vscode.window.showTextDocument(document, { viewColumn, preserveFocus: true, preview: false });
    this.follow(source, new vscode.Range(position, position));
  }

  private refresh(isStale: (preview: Preview) => boolean): void {
    for (const preview of this.previews.values()) {
      if (isStale(preview)) this.changes.fire(preview.uri);
    }
  }

  /** Marks the smallest statement around a selection, and what goes with it on the other side. */
  private follow(document: vscode.TextDocument, selection: vscode.Range): void {
    for (const { uri, source, links, stagesAt } of this.previews.values()) {
      const side = source === document ? "source" : "kernel";
      if (stagesAt || editorsOf(uri).length === 0 || (side === "kernel" && uri.toString() !== document.uri.toString())) continue;
      let chosen: Link | undefined;
      for (const link of links) {
        if (link[side].contains(selection) && (chosen?.[side].contains(link[side]) ?? true)) chosen = link;
      }
      const matches = links.filter((link) => chosen?.[side].isEqual(link[side]));
      this.mark(source.uri, outermost(matches.map((link) => link.source)), side !== "source");
      this.mark(uri, outermost(matches.map((link) => link.kernel)), side !== "kernel");
    }
  }

  private mark(uri: vscode.Uri, ranges: vscode.Range[], reveal: boolean): void {
    for (const editor of editorsOf(uri)) {
      editor.setDecorations(this.linked, ranges);
      if (reveal && ranges[0]) editor.revealRange(ranges[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  private unmark(): void {
    for (const { uri, source, stagesAt } of this.previews.values()) {
      if (!stagesAt && editorsOf(uri).length === 0) this.mark(source.uri, [], false);
    }
  }
}

/** Leaves out nested ranges, whose tints would add up. Outer ranges come first. */
function outermost(ranges: vscode.Range[]): vscode.Range[] {
  const kept: vscode.Range[] = [];
  for (const range of ranges) {
    if (!kept.at(-1)?.contains(range)) kept.push(range);
  }
  return kept;
}

function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => editor.document.uri.toString() === uri.toString());
}

/** A code lens passes a position after the document, where a menu passes something else. */
function isPosition(value: unknown): value is lsp.Position {
  return typeof value === "object" && value !== null && "line" in value && "character" in value;
}

function toPosition({ line, character }: lsp.Position): vscode.Position {
  return new vscode.Position(line, character);
}

function toRange({ start, end }: lsp.Range): vscode.Range {
  return new vscode.Range(toPosition(start), toPosition(end));
}
