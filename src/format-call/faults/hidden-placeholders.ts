import { isNamedAsErrorMessage, isNamedAsFormat, isNamedAsMessage } from "../../analysis/name-guesses.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { declaredParameter } from "../../analysis/origins/variables.js";
import { isKnown, isUnknownText, type Text } from "../../analysis/text/text-value.js";
import { hasSourcesInSight, isMadeWithPlaceholder } from "../../analysis/text/written-percent.js";
import { lastNameOf, rootOf, type Node } from "../../syntax/ast.js";
import type { Branch } from "../branch.js";
import type { FormatCall } from "../format-call.js";
import { isDeclaredAsFormat } from "./dynamic.js";

/** Whether the unknown text in a format may hold placeholders. Run-time text in a written message is taken to hold none. */
export function mayHidePlaceholders(call: FormatCall, { text, hasUnknownText }: Branch): boolean {
  if (!hasUnknownText) return false;
  // `sprintf(text, count)` and `log.info(prefix + text, count)` have no message but the text.
  const isErrorMessage = call.formatter.optionalFirst === "fields" && isNamedAsErrorMessage(call.format);
  if (call.args.spread || !(isErrorMessage || call.written.branches.every(hasWrittenPart))) return true;
  return text.segments
    .filter(isUnknownText)
    .some(
      ({ kind, node }) =>
        (kind === "unread" && !hasSourcesInSight(call.analysis, node)) || mayBeFormat(call, text, node),
    );
}

function hasWrittenPart({ segments }: Text): boolean {
  return segments.some((segment) => isKnown(segment) && segment.text.trim() !== "");
}

function mayBeFormat(call: FormatCall, text: Text, node: Node): boolean {
  const { analysis } = call;
  return (
    [node, definitionOf(analysis, node)].some(isNamedAsFormat) ||
    isDeclaredAsFormat(analysis, node) ||
    isHandedOn(call, text, node) ||
    isMadeWithPlaceholder(analysis, node)
  );
}

/** `(message, value) => log.info("[db] " + message, value)`, but not `(id, error) => log.error("no user " + id, error)`. */
function isHandedOn({ analysis, placement }: FormatCall, text: Text, node: Node): boolean {
  const parameterOf = (value: Node): ReturnType<typeof declaredParameter> =>
    declaredParameter(definitionOf(analysis, value));
  // log.info("[db] " + args[0], args[1])
  const root = rootOf(definitionOf(analysis, node));
  if (lastNameOf(root) === "arguments" || parameterOf(root)?.isRest) return true;

  const own = parameterOf(node);
  const isFollowed = placement.args.items.every((argument, offset) => {
    const next = parameterOf(argument.node);
    return own && next?.owner === own.owner && next.index === own.index + 1 + offset;
  });
  return isFollowed && (isNamedAsMessage(node) || !hasWordsBesideTags(text));
}

const TAG = /\[[^[\]]{0,40}\]|\([^()]{0,40}\)|^[\w.-]{1,40}:/g;

function hasWordsBesideTags({ value }: Text): boolean {
  return /\p{L}/u.test(value.replace(TAG, ""));
}
