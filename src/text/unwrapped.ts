// Text that was taken out of a page or a mail, and knows where each stretch of it came from.
import type { Span } from "../shogi/line.js";
import { bisect } from "./bisect.js";

export interface Unwrapped {
  readonly text: string;
  originalSpan(start: number, end: number): Span;
  /** Whether a stretch stands in the original as it is, so that a fix can replace it there. */
  canEdit(span: Span): boolean;
}

export class Verbatim implements Unwrapped {
  constructor(
    readonly text: string,
    private readonly at: number,
  ) {}

  originalSpan(start: number, end: number): Span {
    return { start: this.at + start, end: this.at + end };
  }

  canEdit(): boolean {
    return true;
  }
}

/** Text that a stretch of the original stands for as a whole. */
export class Decoded implements Unwrapped {
  constructor(
    readonly text: string,
    private readonly span: Span,
  ) {}

  originalSpan(): Span {
    return { start: this.span.start, end: this.span.end };
  }

  canEdit(): boolean {
    return false;
  }
}

/** `inner` was taken out of the text of `outer`. */
export function through(inner: Unwrapped, outer: Unwrapped): Unwrapped {
  return {
    text: inner.text,
    originalSpan(from, to) {
      const { start, end } = inner.originalSpan(from, to);
      return outer.originalSpan(start, end);
    },
    canEdit: (span) => inner.canEdit(span) && outer.canEdit(inner.originalSpan(span.start, span.end)),
  };
}

export class Joined implements Unwrapped {
  readonly text: string;
  private readonly offsets: number[] = [];
  private readonly pieces: readonly Unwrapped[];

  constructor(pieces: readonly Unwrapped[]) {
    this.pieces = pieces.filter(({ text }) => text !== "");
    this.text = this.pieces.map(({ text }) => text).join("");
    let offset = 0;
    for (const { text } of this.pieces) {
      this.offsets.push(offset);
      offset += text.length;
    }
  }

  originalSpan(start: number, end: number): Span {
    if (this.pieces.length === 0) return { start: 0, end: 0 };
    const within = (index: number, offset: number): number =>
      Math.min(Math.max(0, offset - this.offsets[index]), this.pieces[index].text.length);
    const [first, last] = [this.indexAt(start), this.indexAt(Math.max(start, end - 1))].map((index) =>
      this.pieces[index].originalSpan(within(index, start), within(index, end)),
    );
    return { start: first.start, end: Math.max(first.start, last.end) };
  }

  canEdit({ start, end }: Span): boolean {
    const index = this.indexAt(start);
    const [piece, offset] = [this.pieces[index], this.offsets[index]];
    return !!piece && end - offset <= piece.text.length && piece.canEdit({ start: start - offset, end: end - offset });
  }

  private indexAt(offset: number): number {
    return bisect(1, this.offsets.length, (index) => this.offsets[index] <= offset) - 1;
  }
}
