import type { Invocation } from "../analysis/calls/invocation.js";
import type { Formatter } from "../format-call/callees/formatter.js";
import { AST, isCall, keyOf, unwrap, type Node } from "../syntax/ast.js";
import { shorten } from "./wording.js";

const MAX_LINKS = 4;

/** Who a message says does the formatting: the library if it is known, or else the callee as it is written. */
export function calleeName({ formatter, invocation }: { formatter?: Formatter; invocation?: Invocation }): string {
  if (formatter?.library) return formatter.library;
  const name = invocation && spell(writtenCallee(invocation));
  return name ? `\`${shorten(name)}\`` : "this formatter";
}

/** `log` in `log.apply(null, args)`, and the name that a bound function goes by. */
function writtenCallee({ node, callee }: Invocation): Node {
  const written = unwrap(node.callee);
  if (written.type !== AST.MemberExpression || !["call", "apply", "bind"].includes(keyOf(written) ?? "")) {
    return written;
  }
  return node.arguments[0] === callee ? callee : written.object;
}

/** The last links of a callee, without the arguments of the calls in it: `log.child().info`. */
function spell(callee: Node, links = MAX_LINKS): string | undefined {
  const node = unwrap(callee);
  if (node.type === AST.Identifier) return node.name;
  if (node.type === AST.ThisExpression) return "this";
  if (node.type === AST.Super) return "super";
  if (node.type === AST.MemberExpression) {
    const object = links > 1 ? spell(node.object, links - 1) : undefined;
    const key = keyOf(node);
    if (key === undefined) return object && `${object}[...]`;
    return object ? `${object}.${key}` : key;
  }
  const inner = isCall(node) ? node.callee : node.type === AST.TaggedTemplateExpression ? node.tag : undefined;
  const name = inner && links > 1 ? spell(inner, links - 1) : undefined;
  return name && `${name}()`;
}
