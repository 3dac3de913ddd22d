// Lays out a translation's stages as one text in the program's language.

export interface Stage {
  name: string;
  text: string;
}

/** Puts each stage under its name, in a comment. A stage that changes only the layout has no text. */
export function stagesText(stages: Stage[], language: string): string {
  const comment = language === "oz" ? "%%%" : "//";
  const words = (stage?: Stage) => stage?.text.trim().split(/\s+/).join(" ");
  const sections = stages.map((stage, i) => {
    const heading = `${comment} ${i === 0 ? "" : `${i}. `}${stage.name}`;
    return words(stage) === words(stages[i - 1]) ? `${heading}: nothing to rewrite\n` : `${heading}\n\n${stage.text.trimEnd()}\n`;
  });
  return sections.join("\n");
}
