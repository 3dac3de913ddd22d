// Moves a stopped machine in the ways that VS Code has no button for, and says in the status bar where it is.
import * as vscode from "vscode";
import { languageOf } from "./documents";
import { type Sessions, showFailure } from "./sessions";

/** What the Variables view passes to a command of its menu. */
interface ChosenVariable {
  container: { variablesReference?: number };
  variable: { name: string };
}

/** The most moves that wait for their turn, so that letting go of a key soon stops the machine. */
const mostWaiting = 8;

export class Stepping {
  private readonly status = vscode.window.createStatusBarItem("notional.step", vscode.StatusBarAlignment.Left);
  /** The move that the machine is making, and those that were asked for meanwhile. */
  private moves: { command: string; parameters: object }[] = [];
  private moving: vscode.DebugSession | undefined;

  constructor(
    context: vscode.ExtensionContext,
    private readonly sessions: Sessions,
  ) {
    const { registerCommand } = vscode.commands;
    this.status.name = "Machine Step";
    this.status.command = "notional.showMachine";
    context.subscriptions.push(
      this.status,
      sessions.onDidChange(() => this.update()),
      sessions.on("stopped", (session) => {
        if (session === this.moving) this.sendNext();
      }),
      registerCommand("notional.machineStep", () => this.step(1)),
      registerCommand("notional.machineStepBack", () => this.step(-1)),
      registerCommand("notional.stepByRule", () => this.move("notional/setStepping", { stepping: "machine" })),
      registerCommand("notional.stepByStatement", () => this.move("notional/setStepping", { stepping: "source" })),
      registerCommand("notional.goToStep", () => this.askForStep()),
      registerCommand("notional.nextChange", () => this.move("notional/nextChange", {})),
      registerCommand("notional.previousChange", () => this.move("notional/nextChange", { backward: true })),
      registerCommand("notional.whoBound", (chosen?: ChosenVariable | vscode.Uri) => this.whoBoundChosen(chosen)),
      registerCommand("notional.stepThread", (thread?: unknown) => {
        const threadId = typeof thread === "number" ? thread : vscode.debug.activeStackItem?.threadId;
        this.move("notional/chooseThread", { threadId, step: true });
      }),
    );
  }

  step(direction: 1 | -1): void {
    this.move(direction > 0 ? "stepIn" : "stepBack", { granularity: "instruction" });
  }

  goTo(step: number): void {
    this.moves = []; // no earlier move matters any more
    this.move("notional/goToStep", { step });
  }

  whoBound(parameters: { name: string; variablesReference?: number } | { expression: string; frameId: number }): void {
    this.move("notional/whoBound", parameters);
  }

  /** Applies one rule in a thread, whatever the step keys do. */
  stepThread(threadId: number): void {
    this.move("notional/chooseThread", { threadId });
    this.step(1);
  }

  private whoBoundChosen(chosen?: ChosenVariable | vscode.Uri): void {
    if (chosen && "variable" in chosen) {
      this.whoBound({ name: chosen.variable.name, variablesReference: chosen.container.variablesReference });
      return;
    }
    const [editor, frame] = [vscode.window.activeTextEditor, vscode.debug.activeStackItem];
    const range = editor?.selection.isEmpty ? editor.document.getWordRangeAtPosition(editor.selection.active) : editor?.selection;
    if (editor && range && frame instanceof vscode.DebugStackFrame) {
      this.whoBound({ expression: editor.document.getText(range), frameId: frame.frameId });
    } else {
      void vscode.window.showInformationMessage("Put the cursor on a variable first.");
    }
  }

  private async askForStep(): Promise<void> {
    const answer = await vscode.window.showInputBox({
      title: "Go to Step",
      prompt: "The number of machine steps from the start.",
      value: this.sessions.stopOf(this.sessions.current)?.notional.step.toString(),
      validateInput: (text) => (/^\s*\d{1,15}\s*$/.test(text) ? undefined : "Write a whole number, such as 12."),
    });
    if (answer) this.goTo(Number(answer));
  }

  private move(command: string, parameters: object): void {
    if (this.moves.length < mostWaiting) this.moves.push({ command, parameters });
    if (!this.moving) this.sendNext();
  }

  private sendNext(): void {
    const [session, move] = [this.moving ?? this.sessions.current, this.moves.shift()];
    const stop = this.sessions.stopOf(session);
    if (!session || !stop || !move) return this.forgetMoves();
    this.moving = session;
    session.customRequest(move.command, { threadId: stop.threadId, ...move.parameters }).then(undefined, (failure: unknown) => {
      this.forgetMoves();
      showFailure(failure);
    });
  }

  private forgetMoves(): void {
    this.moves = [];
    this.moving = undefined;
  }

  private update(): void {
    if (this.moving && !this.sessions.all.includes(this.moving)) this.forgetMoves();
    const session = this.sessions.current;
    const stop = this.sessions.stopOf(session)?.notional;
    if (!session || !stop) return this.moving ? undefined : this.status.hide();
    void vscode.commands.executeCommand("setContext", "notional.stoppedLanguage", languageOf(session));
    void vscode.commands.executeCommand("setContext", "notional.stepping", stop.stepping);
    this.status.text = `$(circuit-board) Step ${stop.step}${stop.rule ? `: ${stop.rule}` : ""}${stop.nextRule ? `, next ${stop.nextRule}` : ""}`;
    this.status.tooltip = "Show the machine";
    this.status.show();
  }
}
