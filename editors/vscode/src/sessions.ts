// Follows Notional's debug sessions: their events, and whether each is stopped.
import * as vscode from "vscode";

export const debugType = "notional";

/** The body of a stopped event. */
export interface Stop {
  reason: string;
  threadId: number;
  notional: { step: number; rule?: string; nextRule?: string; stepping: "source" | "machine" };
}

/** A range of a source. Lines and columns count from 1. */
export interface Place {
  source: { name?: string; path?: string; sourceReference?: number };
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

interface Message {
  event?: string;
  command?: string;
  success?: boolean;
  body?: unknown;
}

/** The requests that set a machine going with no continued event. */
const resuming = new Set(["continue", "reverseContinue", "next", "stepIn", "stepOut", "stepBack", "restart"]);

export class Sessions {
  private readonly events = new vscode.EventEmitter<{ session: vscode.DebugSession; message: Message }>();
  private readonly changes = new vscode.EventEmitter<void>();
  /** Fires when a session starts, stops, goes on or ends, and when the user turns to another. */
  readonly onDidChange = this.changes.event;
  /** The live sessions, the one that last stopped or started at the end. */
  private readonly stops = new Map<vscode.DebugSession, Stop | undefined>();
  private readonly ready = new WeakSet<vscode.DebugSession>();

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.events,
      this.changes,
      vscode.debug.registerDebugAdapterTrackerFactory(debugType, {
        createDebugAdapterTracker: (session) => ({
          onWillStartSession: () => this.note(session, undefined),
          onDidSendMessage: (message: Message) => this.receive(session, message),
        }),
      }),
      vscode.debug.onDidTerminateDebugSession((session) => {
        if (this.stops.delete(session)) this.changes.fire();
      }),
      vscode.debug.onDidChangeActiveDebugSession(() => this.changes.fire()),
    );
  }

  /** The session that commands are meant for: a stopped one if there is any, the user's choice first. */
  get current(): vscode.DebugSession | undefined {
    const candidates = [vscode.debug.activeDebugSession, ...[...this.stops.keys()].reverse()].filter((session) => session && this.stops.has(session));
    return candidates.find((session) => this.stopOf(session)) ?? candidates[0];
  }

  get all(): vscode.DebugSession[] {
    return [...this.stops.keys()];
  }

  stopOf(session: vscode.DebugSession | undefined): Stop | undefined {
    return session && this.stops.get(session);
  }

  /** Waits until a session has its breakpoints, or has ended. */
  async configured(session: vscode.DebugSession | undefined): Promise<void> {
    while (session && this.stops.has(session) && !this.ready.has(session)) {
      await new Promise((resolve) => {
        const listening = this.onDidChange(() => resolve(listening.dispose()));
      });
    }
  }

  /** Listens to an event of the adapter. The listener knows the type of its body. */
  on(event: string, listener: (session: vscode.DebugSession, body: never) => void): vscode.Disposable {
    return this.events.event(({ session, message }) => {
      if (message.event === event) listener(session, message.body as never);
    });
  }

  private receive(session: vscode.DebugSession, message: Message): void {
    if (!this.stops.has(session)) return;
    const resumed = message.event === "continued" || (message.success && resuming.has(message.command ?? ""));
    if (message.event === "stopped") this.note(session, message.body as Stop);
    else if (resumed && this.stopOf(session)) this.note(session, undefined);
    if (message.command === "configurationDone") {
      this.ready.add(session);
      this.changes.fire();
    }
    if (message.event) this.events.fire({ session, message });
  }

  private note(session: vscode.DebugSession, stop: Stop | undefined): void {
    if (stop) this.stops.delete(session);
    this.stops.set(session, stop);
    this.changes.fire();
  }
}

/** The Debug Console stays with a top level until another session stops, so one that may never stop prints there too. */
export function inShownConsole(): vscode.DebugSessionOptions {
  const parentSession = vscode.debug.activeDebugSession;
  const shown = parentSession?.type === debugType && parentSession.configuration.toplevel === true;
  return shown ? { parentSession, consoleMode: vscode.DebugConsoleMode.MergeWithParent } : {};
}

/** Shows why a request failed. The adapter's messages are written for the user. */
export function showFailure(failure: unknown): void {
  void vscode.window.showWarningMessage(failure instanceof Error ? failure.message : String(failure));
}
