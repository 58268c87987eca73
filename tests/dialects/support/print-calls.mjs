// Runs on Node, Bun and Deno. Prints each call on stdin through the console, or through the `sprintf` of a module.
import { readFileSync } from "node:fs";

const { calls, module, separator, threw } = JSON.parse(readFileSync(0, "utf8"));
const library = module && (await import(module));

for (const [format, ...sources] of calls) {
  const args = new Function(`return [${sources.join()}]`)();
  try {
    if (library) console.log(JSON.stringify(library.sprintf(format, ...args)));
    else console.log(format, ...args);
  } catch {
    console.log(threw);
  }
  console.log(separator);
}
