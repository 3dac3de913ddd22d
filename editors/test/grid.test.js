// The layout of the store where it cannot see ahead, on random stores that grow a step at a time.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Grid } from "../../interp/trace/picture/grid.js";

test("no two boxes share a cell, and a box moves at most once", () => {
  for (let seed = 1; seed <= 200; seed++) {
    let state = seed;
    const random = (bound) => (state = (state * 48271) % 2147483647) % bound;
    const grid = new Grid(2 + random(5));
    const boxes = [];
    const visited = new Map();
    for (let step = 0; step < 60; step++) {
      const unbound = boxes.filter(({ targets }) => targets.length === 0);
      if (unbound.length === 0 || random(3) > 0) {
        boxes.push({ key: `x${step}`, targets: [] });
      } else {
        // Any box can be a field, so there is sharing and there are cycles.
        const targets = Array.from({ length: 1 + random(3) }, () => boxes[random(boxes.length)].key);
        Object.assign(unbound[random(unbound.length)], { targets, closure: random(4) === 0 });
      }
      const cells = [...grid.arrange(boxes)];
      assert.equal(new Set(cells.map(([, cell]) => JSON.stringify(cell))).size, boxes.length, `seed ${seed}`);
      for (const [key, cell] of cells) {
        visited.set(key, (visited.get(key) ?? new Set()).add(JSON.stringify(cell)));
        assert.ok(cell.column < grid.columns && visited.get(key).size <= 2, `seed ${seed}, ${key}`);
      }
    }
  }
});
