// Finds the notional binary: where the setting says, else inside the extension, else on PATH.
import { constants } from "node:fs";
import { access, chmod, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import * as vscode from "vscode";

const suffix = process.platform === "win32" ? ".exe" : "";

/** Returns the binary's path, or tells the user how to get one. */
export async function findBinary(context: vscode.ExtensionContext): Promise<string | undefined> {
  const setting = vscode.workspace.getConfiguration("notional").get("path", "").trim();
  for (const path of setting ? named(setting) : [await bundled(context), ...named("notional")]) {
    if (await isProgram(path)) return path;
  }
  void explain(
    setting
      ? `The setting notional.path names ${setting}, which is not a program. Correct it, or clear it to use the notional that comes with the extension.`
      : "Cannot find the notional program. Install the extension's package for this platform, or put notional on your PATH, or give its path in the setting notional.path.",
  );
  return undefined;
}

/** The paths that a name can mean. */
function named(name: string): string[] {
  const file = name.toLowerCase().endsWith(suffix) ? name : name + suffix;
  if (!/[/\\]/.test(file)) {
    return (process.env.PATH ?? "").split(delimiter).flatMap((folder) => (folder ? [join(folder, file)] : []));
  }
  if (/^~[/\\]/.test(file)) return [join(homedir(), file.slice(1))];
  // A relative path names a file of the workspace, which only a trusted one may run.
  const workspace = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return [resolve(workspace ?? homedir(), file)];
}

async function bundled(context: vscode.ExtensionContext): Promise<string> {
  const path = context.asAbsolutePath(join("dist", "bin", "notional" + suffix));
  // A package that was built on Windows has lost the permission to execute.
  if (!(await isProgram(path))) await chmod(path, 0o755).catch(() => undefined);
  return path;
}

async function isProgram(path: string): Promise<boolean> {
  try {
    await access(path, constants.X_OK);
    return (await stat(path)).isFile();
  } catch {
    return false;
  }
}

async function explain(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Open the Setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "notional.path");
  }
}
