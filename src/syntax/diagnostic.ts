import { withFixes, type Fix } from "../text/apply-fixes.js";

export type Severity = "error" | "warning";

// prettier-ignore
export const DIAGNOSTIC_CODES = [
  "unknown-format", "bad-encoding", "limit-exceeded", "cut-off", "unexpected-text", "unclosed-bracket",
  "bad-tag", "bad-clock", "bad-position", "bad-data", "impossible-position", "missing-handicap", "not-shogi",
  "unreadable-move", "impossible-move", "illegal-move", "ambiguous-move", "wrong-capture-sign",
  "missing-move", "wrong-move-number", "repeated-move", "misplaced-variation", "doubtful-result",
  "problem-number", "wrong-answer", "orphan-answer", "pieces-left", "no-mate", "shorter-mate", "second-solution", "unsolved",
  "bad-token", "field-count", "bad-spacing", "bad-board", "uneven-board", "bad-hand", "hand-order", "bad-turn",
  "too-many-pieces", "unknown-dialect",
  "lost-data", "unwritable-character", "bad-grammar", "syntax-error",
] as const;
export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

export interface Choice {
  /** Such as `move 74 is +R-3e`. */
  readonly label: string;
  readonly fix: Fix;
}

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly message: string;
  /** From 1. A writer's diagnostics are about a game, not a place in a text, and have 0. */
  readonly line: number;
  readonly column: number;
  /** Offsets into the decoded text, in UTF-16 units. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** What was probably meant, or what to do. */
  readonly hint?: string;
  readonly fix?: Fix;
  /** Where several repairs fit equally well, so that there is no `fix`. */
  readonly choices?: readonly Choice[];
  /** The line of the input, or the part of a long one that starts at `column`. */
  readonly excerpt?: { readonly text: string; readonly column: number };
  /** The index of its game among those that were read, if it belongs to one. */
  readonly game?: number;
  /** Set by `readTsume` when the place is in the answer file. */
  readonly source?: "answers";
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === "error";

export type Fixable = Diagnostic & { fix: Fix };

/** The diagnostics whose fixes can all be applied together, in the order of the text. */
export function fixable(diagnostics: readonly Diagnostic[]): Fixable[] {
  const all = diagnostics.filter((diagnostic): diagnostic is Fixable => diagnostic.fix !== undefined);
  const chosen: Fixable[] = [];
  for (const diagnostic of all.sort((a, b) => a.fix.start - b.fix.start)) {
    const reached = chosen.at(-1)?.fix.end ?? 0;
    if (diagnostic.fix.start >= reached) chosen.push(diagnostic);
  }
  return chosen;
}

function isAbout(text: string, { start, column, excerpt }: Diagnostic): boolean {
  return !excerpt || text.startsWith(excerpt.text, start - column + excerpt.column);
}

/**
 * The text with every fix made that the diagnostics of reading it have. Of two that overlap, the first is made.
 * Throws a RangeError if they are about another text.
 */
export function applyFixes(text: string, diagnostics: readonly Diagnostic[]): string {
  if (typeof text !== "string") throw new TypeError("applyFixes takes a string: decode the bytes first");
  const chosen = fixable(diagnostics);
  const fixes = chosen.map(({ fix }) => fix);
  if (chosen.every((each) => isAbout(text, each))) return withFixes(text, fixes);
  // Offsets into bytes leave out a byte order mark, which Node's decoding keeps.
  if (text.startsWith("\ufeff")) return text[0] + applyFixes(text.slice(1), chosen);
  throw new RangeError("these diagnostics are about another text");
}

/** A diagnostic that is not about a place in a text. */
export function unlocated(severity: Severity, code: DiagnosticCode, message: string): Diagnostic {
  return { severity, code, message, line: 0, column: 0, start: 0, end: 0 };
}

/** Thrown by `parse`, and by readers in strict mode. */
export class NotationError extends Error {
  override readonly name = "NotationError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    const { line, column, message } = diagnostics.find(isError) ?? diagnostics[0];
    super(line > 0 ? `${line}:${column}: ${message}` : message);
  }
}
