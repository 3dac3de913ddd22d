// The extension's entry: it only wires the parts together.
import { readFile } from "node:fs/promises";
import * as vscode from "vscode";
import { claimKeys } from "./beside";
import { BrowserView } from "./browser";
import { claimSourceFiles } from "./documents";
import { Feeding } from "./feeding";
import { registerLaunching } from "./launch";
import { MachinePanel } from "./machine";
import { Previews } from "./preview";
import { Server } from "./server";
import { Sessions } from "./sessions";
import { Stepping } from "./stepping";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  server = new Server(context);
  new Previews(context, server);
  context.subscriptions.push(claimSourceFiles(), claimKeys());
  registerLaunching(context);
  const sessions = new Sessions(context);
  new MachinePanel(context, sessions, new Stepping(context, sessions));
  new Feeding(context, sessions, new BrowserView(context, sessions));
  context.subscriptions.push(vscode.commands.registerCommand("notional.openExample", () => openExample(context)));
}

/** Opens a copy of the walkthrough's example. */
async function openExample(context: vscode.ExtensionContext): Promise<void> {
  const content = await readFile(context.asAbsolutePath("media/example.oz"), "utf8");
  const column = vscode.window.tabGroups.activeTabGroup.activeTab ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "oz", content }), column);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
