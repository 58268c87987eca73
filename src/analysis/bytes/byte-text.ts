import { Buffer } from "node:buffer";
import type { Node } from "../../syntax/ast.js";
import {
  isKnown,
  isUnknownText,
  singleSegment,
  textOf,
  type Segment,
  type Text,
  type Texts,
} from "../text/text-value.js";

// Bytes are held as texts whose segments have an encoding, so they join, branch and map to the source as text does.

export type Encoding = NonNullable<Segment["encoding"]>;

export function encodeTexts(texts: Texts, encoding: Encoding): Texts {
  return {
    ...texts,
    branches: texts.branches.map(({ segments }) => textOf(segments.map((segment) => ({ encoding, ...segment })))),
  };
}

/** `values` holds one character a byte. */
export function knownBytes(node: Node, values: string): Texts {
  return encodeTexts(singleSegment("constant", node, values), "latin1");
}

export function unknownBytes(node: Node): Texts {
  return singleSegment("unread", node);
}

/** One character a byte. A JavaScript string reaches C as UTF-8. */
export function bytesOfSegment({ text, encoding = "utf8" }: Segment): string {
  return Buffer.from(text, encoding).toString("latin1");
}

export function knownByteLength(segments: readonly Segment[]): number {
  return segments.filter(isKnown).reduce((sum, segment) => sum + bytesOfSegment(segment).length, 0);
}

/** The bytes, one character each, when there is one text and all of it is known. */
export function constantBytes({ branches: [text, other] }: Texts): string | undefined {
  return text && !other && text.segments.every(isKnown) ? text.segments.map(bytesOfSegment).join("") : undefined;
}

export function hasNul({ segments }: Text): boolean {
  return segments.some((segment) => !isUnknownText(segment) && bytesOfSegment(segment).includes("\0"));
}
