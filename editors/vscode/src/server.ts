// Starts the language server with the first program, and again when its binary changes.
// Any JavaScript file wakes the extension, and must not cost a process.
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { beside } from "./beside";
import { findBinary } from "./binary";
import { isProgram, programs } from "./documents";

export class Server {
  private readonly log = vscode.window.createOutputChannel("Notional", { log: true });
  private client: Promise<LanguageClient | undefined> | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {
    const serve = (document: vscode.TextDocument): void => {
      if (isProgram(document)) this.client ??= this.start();
    };
    vscode.workspace.textDocuments.forEach(serve);
    context.subscriptions.push(
      this.log,
      vscode.workspace.onDidOpenTextDocument(serve),
      vscode.commands.registerCommand("notional.restartServer", () => this.restart()),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration("notional.path") || change.affectsConfiguration("notional.ocaml")) this.restart();
        else if (change.affectsConfiguration("notional")) void this.reconfigure();
      }),
    );
  }

  /** Sends one of the server's own requests. */
  async request<Result>(method: string, parameters: object): Promise<Result> {
    const client = await this.client;
    if (!client) throw new Error("Notional's language server is not running.");
    return client.sendRequest<Result>(method, parameters);
  }

  async stop(): Promise<void> {
    // A server that does not answer is ended all the same.
    await (await this.client)?.dispose().catch(() => undefined);
  }

  /** The server then asks for the settings. */
  private async reconfigure(): Promise<void> {
    await (await this.client)?.sendNotification("workspace/didChangeConfiguration", { settings: null });
  }

  private restart(): void {
    this.client &&= this.stop().then(() => this.start());
  }

  private async start(): Promise<LanguageClient | undefined> {
    const command = await findBinary(this.context);
    if (!command) return undefined;
    const client = new LanguageClient(
      "notional",
      "Notional",
      { command, args: ["lsp"] },
      {
        documentSelector: programs,
        middleware: beside,
        outputChannel: this.log,
        initializationOptions: { commands: ["notional.run", "notional.debug", "notional.showKernel"] },
      },
    );
    // The client shows why it could not start.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
}
