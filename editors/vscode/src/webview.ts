// Loads one of the pages in webviews/ into a webview, which can then load nothing else.
import * as vscode from "vscode";

export function loadPage(context: vscode.ExtensionContext, webview: vscode.Webview, page: "machine" | "browser"): void {
  const folder = vscode.Uri.joinPath(context.extensionUri, "dist", "webviews");
  const address = (extension: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, page + extension)).toString();
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
<link rel="stylesheet" href="${address(".css")}">
</head>
<body><script src="${address(".js")}"></script></body>
</html>`;
}
