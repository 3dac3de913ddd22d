// Starts programs in the debug adapter: from the Run and Debug buttons, and from F5 with no launch.json.
import * as vscode from "vscode";
import { findBinary } from "./binary";
import { chosenProgram, isProgram, pathOf } from "./documents";
import { debugType, inShownConsole } from "./sessions";

export function registerLaunching(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory(debugType, {
      async createDebugAdapterDescriptor() {
        const binary = await findBinary(context);
        if (!binary) throw new Error("Cannot start the debugger without the notional program.");
        return new vscode.DebugAdapterExecutable(binary, ["dap"]);
      },
    }),
    vscode.debug.registerDebugConfigurationProvider(debugType, {
      async resolveDebugConfiguration(_folder, configuration) {
        if (configuration.program || configuration.toplevel) return configuration;
        const document = await chosenProgram();
        return document && { ...configurationFor(document), ...configuration };
      },
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, configuration) => complete(configuration),
    }),
    vscode.commands.registerCommand("notional.run", (uri?: vscode.Uri | string) => launch(uri, { noDebug: true })),
    vscode.commands.registerCommand("notional.debug", (uri?: vscode.Uri | string) => launch(uri, {})),
  );
}

/** Starts a program, with launch arguments besides the usual ones, and reports whether it did. */
export async function launch(uri: vscode.Uri | string | undefined, extra: Record<string, unknown>): Promise<boolean> {
  const document = await chosenProgram(uri);
  if (!document) return false;
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  const options = extra.noDebug ? { noDebug: true, ...inShownConsole() } : { noDebug: false };
  return vscode.debug.startDebugging(folder, { ...configurationFor(document), ...extra }, options);
}

function configurationFor(document: vscode.TextDocument): vscode.DebugConfiguration {
  return {
    type: debugType,
    request: "launch",
    name: document.uri.path.replace(/.*\//, ""),
    program: pathOf(document.uri),
    internalConsoleOptions: "openOnSessionStart",
  };
}

/** Adds the level that hovers show, and the text of a program that is not saved. */
function complete(configuration: vscode.DebugConfiguration): vscode.DebugConfiguration {
  const document = vscode.workspace.textDocuments.find(({ uri }) => pathOf(uri) === configuration.program);
  return {
    level: vscode.workspace.getConfiguration("notional").get<string>("level"),
    ...(document && isProgram(document) && { language: document.languageId }),
    ...(document?.isUntitled && { cwd: vscode.workspace.workspaceFolders?.[0]?.uri.fsPath }),
    ...((document?.isUntitled === true || document?.isDirty) && { text: document.getText() }),
    ...configuration,
  };
}
