import type { Diagnostic } from "./diagnostic.js";
import { displayWidth, painter, printable } from "./terminal-text.js";

export interface DiagnosticStyle {
  /** The name to show before the line and column. */
  file?: string;
  /** Use ANSI colours. */
  color?: boolean;
}

/** The diagnostic as the command prints it: place, message, the line with the fault underlined, and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, { file, color = false }: DiagnosticStyle = {}): string {
  const { severity, code, message, line, column, start, end, hint, excerpt } = diagnostic;
  const paint = painter(color);
  const tone = severity === "error" ? "red" : "yellow";
  const place = [...(file ? [printable(file)] : []), ...(line > 0 ? [line, column] : [])].join(":");
  const lines = [
    `${paint("bold", place && `${place}: `)}${paint(tone, `${severity}[${code}]`)}: ${printable(message)}`,
  ];
  if (excerpt?.text) {
    const text = printable(excerpt.text);
    const at = column - excerpt.column;
    const number = String(line).padStart(5);
    const marks = "^".repeat(Math.max(1, displayWidth(text.slice(at, at + end - start))));
    const indent = " ".repeat(displayWidth(text.slice(0, at)));
    lines.push(`${paint("dim", `${number} |`)} ${text.trimEnd()}`);
    lines.push(`${paint("dim", `${" ".repeat(number.length)} |`)} ${indent}${paint(tone, marks)}`);
  }
  if (hint) lines.push(`   ${paint("cyan", printable(hint))}`);
  return lines.join("\n");
}
