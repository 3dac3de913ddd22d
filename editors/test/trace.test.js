// The HTML trace, opened from a file in real Chromium.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchBrowser, patience, screenshot, shows, textOf } from "./support/browser.js";

const folder = mkdtempSync(join(tmpdir(), "notional-trace-"));
let browser;
before(async () => (browser = await launchBrowser()));
after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

const sample = (name) => readFileSync(join(import.meta.dirname, "testdata", name), "utf8");

function trace(format, ...flags) {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 };
  return spawnSync(process.env.NOTIONAL, ["trace", "--format", format, ...flags, "program.oz"], options).stdout;
}

function onPage(name, program, body, { language = "oz", ...options } = {}) {
  test(`HTML trace: ${name}`, async () => {
    writeFileSync(join(folder, "program.oz"), program);
    writeFileSync(join(folder, "trace.html"), trace("html", "--language", language));
    const address = pathToFileURL(join(folder, "trace.html")).href;
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    page.setDefaultTimeout(patience);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.url() !== address && faults.push(request.url()));
    try {
      await page.goto(address);
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await screenshot(page, `trace ${name}`);
      await page.close();
    }
  });
}

const box = (page, name) => page.locator(`.box[data-name="${name}"]`);

// Presses the key for a step until the end, and gives what is drawn at each step.
function everyStep(page) {
  return page.evaluate(() => {
    const all = (selector, root = document) => [...root.querySelectorAll(selector)];
    const steps = [];
    while (steps.length <= Number(document.querySelector("input").max)) {
      steps.push({
        rule: document.querySelector(".applied b")?.textContent ?? null,
        heights: all(".stack").map((stack) => all(".entry", stack).length),
        values: all(".box:not(.other)").map((element) => element.ariaLabel),
        places: all(".box").map((element) => [element.dataset.name, element.getAttribute("transform")]),
      });
      document.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    }
    return steps;
  });
}

for (const name of ["scale.oz", "threads.oz"]) {
  onPage(`every step of ${name} is as in the JSON trace, and no box moves`, sample(name), async (page) => {
    const states = trace("json").trim().split("\n").map(JSON.parse);
    const steps = await everyStep(page);
    assert.equal(steps.length, states.length);
    const homes = new Map();
    states.forEach(({ rule, threads, store }, i) => {
      assert.equal(steps[i].rule, rule);
      assert.deepEqual(steps[i].heights.filter(Boolean), threads.map(({ stack }) => stack.length).filter(Boolean));
      assert.deepEqual(steps[i].values, Object.entries(store).map(([key, value]) => (value === null ? `${key} is unbound` : `${key} = ${value}`)));
      assert.equal(new Set(steps[i].places.map(([, place]) => place)).size, steps[i].places.length, "two boxes share a place");
      for (const [key, place] of steps[i].places) {
        assert.equal(place, homes.get(key) ?? place, `${key} has moved in step ${i}`);
        homes.set(key, place);
      }
    });
  });
}

onPage("buttons, keys, the timeline and the address move it", sample("scale.oz"), async (page) => {
  const at = (step) => shows(page.locator(".counter"), new RegExp(`^Step ${step} of 44$`));
  await at(0);
  await page.getByRole("button", { name: "Step forward" }).click();
  await page.keyboard.press("ArrowRight");
  await at(2);
  await page.getByRole("button", { name: "Step back" }).click();
  await at(1);
  await page.keyboard.press("End");
  await shows(page.locator(".output .pane"), /^60$/);
  await shows(page.locator(".coming"), /finished/);
  await page.getByRole("slider").fill("7");
  await at(7);
  await page.waitForURL(/#7$/);
  await page.evaluate(() => (location.hash = "20"));
  await at(20);
});

onPage("a click on a variable goes to the step that binds it", sample("scale.oz"), async (page) => {
  await page.keyboard.press("ArrowRight");
  await box(page, "ys").click();
  await shows(page.locator(".applied"), /^bind unifies/);
  assert.deepEqual(await page.locator(".box.changed").evaluateAll((boxes) => boxes.map((element) => element.ariaLabel)), ["ys = u1_2|u2_2"]);
  assert.equal(await page.locator('.arrow[data-from="ys"]').count(), 2);
  assert.equal(await page.locator('.arrow[data-from="scale"][data-to="scale"]').count(), 1);
  await page.keyboard.press("ArrowRight");
  await shows(page.locator(".source mark"), /^K\*X$/);
  await shows(page.locator(".kernel mark"), /^U1=K\*X$/);
});

onPage(
  "a waiting thread points to its variable, in a narrow dark window",
  sample("threads.oz"),
  async (page) => {
    await page.keyboard.press("ArrowRight");
    await box(page, "x").click();
    await page.keyboard.press("ArrowLeft");
    assert.equal(await box(page, "x").locator(".waiter text").textContent(), "Thread 2");
    await shows(page.locator(".stack.waiting .plate"), /Thread 2 suspended on x/);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  },
  { viewport: { width: 340, height: 700 }, colorScheme: "dark" },
);

const hostile = "'</script><!--<img src=x onerror=alert(1)>/* data */'";
onPage("the program's text stays text", `declare X = ${hostile} % 😀\n/* 😀 */ {Show X} X = 1\n`, async (page) => {
  await page.keyboard.press("ArrowRight");
  await box(page, "x").click();
  await page.keyboard.press("ArrowRight");
  assert.equal(await textOf(page.locator(".source mark")), "{Show X}");
  await page.keyboard.press("End");
  assert.ok((await textOf(page.locator(".output .pane"))).startsWith(`${hostile} error: `));
  assert.equal(await page.locator("img").count(), 0);
});

const endless = "declare fun {Build N} N|{Build N+1} end fun {Deep N} 1+{Deep N+1} end\n";
onPage("a large store is summarised", `${endless}{Browse {Build 0}}`, async (page) => {
  await page.keyboard.press("End");
  assert.equal(await page.locator(".box").count(), 60);
  const [, all] = /60 of (\d+)/.exec(await textOf(page.locator(".tables .more")));
  await page.getByRole("button", { name: "Show all" }).click();
  assert.equal(await page.locator(".box").count(), Number(all));
});

onPage("a deep stack and many threads are summarised", `${endless}X for I in 1..20 do thread {Wait X} end end {Delay 1} {Show {Deep 0}}`, async (page) => {
  await page.keyboard.press("End");
  await shows(page.locator(".stack:first-child .more"), /and \d+ more below/);
  await shows(page.locator(".stacks .pane > .more"), /and 9 more/);
  assert.equal(await box(page, "x").locator(".waiter text").textContent(), "20 threads");
});

onPage("an empty program has one state", "", (page) => shows(page.locator(".counter"), /Step 0 of 0/));

test("HTML trace: the page grows in proportion to the steps", () => {
  writeFileSync(join(folder, "program.oz"), `${endless}{Show {Deep 0}}`);
  const [none, some, many] = [1, 200, 800].map((steps) => trace("html", `--max-steps=${steps}`).length);
  assert.ok(many - none < 4.5 * (some - none), `${none}, ${some} and ${many} bytes`);
});

onPage(
  "a derivation has its next redex marked, beside the environments",
  sample("closures.ml"),
  async (page) => {
    for (let step = 0; step < 13; step++) await page.keyboard.press("ArrowRight");
    await shows(page.locator(".now .term"), /^Eval\(n \+ Val 2, ρ4\)$/);
    assert.equal(await page.locator(".rewriting").count(), 14);
    await page.keyboard.press("ArrowLeft");
    await shows(page.locator(".now mark"), /^Eval\(k, ρ4\)$/);
    await shows(page.locator(".definition.current"), /\{n → 5\} \+ ρ1/);
  },
  { language: "ocaml" },
);

onPage(
  "the environment diagram hides dead frames until asked",
  sample("wallet.sjs"),
  async (page) => {
    await page.getByRole("button", { name: "Furthest step" }).click();
    await page.locator('.figure[data-name="E2"]', { hasText: /coins: 6/ }).waitFor();
    assert.equal(await page.locator('.arrow[data-from="F2"][data-to="E2"]').count(), 1);
    assert.equal(await page.locator('.arrow[data-from="A2"][data-to="A1"]').count(), 1);
    assert.equal(await page.locator('.figure[data-name="E3"]').count(), 0);
    await page.getByRole("button", { name: "Show dead frames" }).click();
    await page.locator('.figure.dead[data-name="E3"]', { hasText: /amount: 4/ }).waitFor();
  },
  { language: "source" },
);
