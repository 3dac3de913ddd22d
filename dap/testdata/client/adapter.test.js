// Drives the built binary with the client that VS Code's own adapters are tested with.
// NOTIONAL names the binary.

import assert from 'node:assert/strict';
import process from 'node:process';
import { afterEach, beforeEach, test } from 'node:test';
import { fileURLToPath, URL } from 'node:url';

import { DebugClient } from '@vscode/debugadapter-testsupport';

const binary = process.env.NOTIONAL;
assert.ok(binary, 'set NOTIONAL to the path of the built binary');

const program = fileURLToPath(new URL('sum.oz', import.meta.url));
const threadId = 1;

let client;

beforeEach(async () => {
  client = new DebugClient(binary, 'dap', 'notional');
  client.defaultTimeout = 60_000;
  await client.start();
});

afterEach(() => client.stop());

async function move(request) {
  const [stopped] = await Promise.all([client.waitForEvent('stopped'), request]);
  return stopped.body;
}

async function top() {
  return (await client.stackTraceRequest({ threadId })).body.stackFrames[0];
}

async function scope(name) {
  const { scopes } = (await client.scopesRequest({ frameId: (await top()).id })).body;
  const { variablesReference } = scopes.find((s) => s.name === name);
  const { variables } = (await client.variablesRequest({ variablesReference })).body;
  return { variablesReference, values: Object.fromEntries(variables.map((v) => [v.name, v.value])) };
}

test('runs to the end', () =>
  Promise.all([
    client.assertOutput('stdout', '6\n'),
    client.waitForEvent('terminated'),
    client.configurationSequence(),
    client.launch({ program }),
  ]));

test('stops on entry', () =>
  Promise.all([
    client.assertStoppedLocation('entry', { path: program, line: 1, column: 1 }),
    client.configurationSequence(),
    client.launch({ program, stopOnEntry: true }),
  ]));

test('moves a breakpoint to the next statement', () =>
  client.hitBreakpoint({ program }, { path: program, line: 7 }, { path: program, line: 8 }, { path: program, line: 8, verified: true }));

test('sees a variable become bound, and unbound again', async () => {
  await client.hitBreakpoint({ program }, { path: program, line: 4 });
  assert.equal((await scope('Store')).values.total, '_');
  await move(client.stepInRequest({ threadId, granularity: 'instruction' }));
  assert.equal((await scope('Store')).values.total, '6');
  await move(client.stepBackRequest({ threadId, granularity: 'instruction' }));
  assert.equal((await scope('Store')).values.total, '_');
});

test('goes back to a data breakpoint', async () => {
  await client.hitBreakpoint({ program }, { path: program, line: 9 });
  const { variablesReference } = await scope('Environment');
  const { dataId } = (await client.dataBreakpointInfoRequest({ variablesReference, name: 'Total' })).body;
  await client.setDataBreakpointsRequest({ breakpoints: [{ dataId }] });
  assert.equal((await move(client.reverseContinueRequest({ threadId }))).reason, 'data breakpoint');
  const frame = await top();
  assert.equal(frame.line, 4);
  assert.equal((await client.evaluateRequest({ expression: 'A * 7', frameId: frame.id })).body.result, '42');
});

test('serves the translation for machine stepping', async () => {
  await client.hitBreakpoint({ program }, { path: program, line: 4 });
  await move(client.customRequest('notional/setStepping', { stepping: 'machine' }));
  const { source, line, column, endColumn } = await top();
  const { content } = (await client.sourceRequest({ sourceReference: source.sourceReference })).body;
  assert.equal(content.split('\n')[line - 1].slice(column - 1, endColumn - 1), 'R=A');
});
