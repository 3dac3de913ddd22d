// Makes the folder that an editor opens.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// It has the programs of testdata/, and those that the tutorial asks its reader to save.
export function writeCourse(folder) {
  cpSync(join(import.meta.dirname, "../testdata"), folder, { recursive: true });
  const tutorial = readFileSync(join(import.meta.dirname, "../../../docs/tutorial.md"), "utf8");
  for (const [, name, text] of tutorial.matchAll(/`([\w.]+)`:\n\n```\w+\n(.*?)```/gs)) writeFileSync(join(folder, name), text, { flag: "wx" });
}
