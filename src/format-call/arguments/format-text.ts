import type { Analysis } from "../../analysis/analysis.js";
import { contentsOf } from "../../analysis/bytes/bytes-of.js";
import type { Argument } from "../../analysis/calls/invocation.js";
import { singleSegment, textOf, type Text, type Texts } from "../../analysis/text/text-value.js";
import { textsOf, textsOfType } from "../../analysis/text/texts-of.js";
import type { Formatter } from "../callees/formatter.js";

/** The texts that a format argument can be. One for C may come as bytes, and ends at its first NUL. */
export function formatTextsOf(
  analysis: Analysis,
  { dialect }: Pick<Formatter, "dialect">,
  { node, element }: Argument,
): Texts {
  if (element) return textsOfType(node, element.type) ?? singleSegment("unread", node);
  if (!dialect.declaredTypes) return textsOf(analysis, node);
  const texts = contentsOf(analysis, node);
  return { ...texts, branches: texts.branches.map(upToNul) };
}

function upToNul(text: Text): Text {
  const last = text.segments.findIndex((segment) => segment.text.includes("\0"));
  const cut = text.segments[last];
  if (!cut) return text;
  // Text that is cut short is a fault of its own, and says nothing of what the arguments were meant for.
  if (/\0[^\0]/.test(text.value)) return textOf([{ kind: "unread", node: cut.node, text: "" }]);
  return { value: text.value.slice(0, text.value.indexOf("\0")), segments: text.segments.slice(0, last + 1) };
}
