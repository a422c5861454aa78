import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect } from "chai";
import { readGames } from "../src/index.js";

export const example = (name) => readFileSync(`examples/${name}`, "utf8");
export const usiOf = (line) => line.plies.map((ply) => ply.move.usi).join(" ");
export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
export const lines = (...parts) => parts.join("\n") + "\n";

/** The one game of a text that has no fault. */
export function cleanGame(input, options?) {
  const { games, diagnostics } = readGames(input, options);
  expect(diagnostics).to.deep.equal([]);
  expect(games).to.have.length(1);
  return games[0];
}

/** A game as plain data, without the members named. */
export function plain(game, ...without) {
  return JSON.parse(JSON.stringify(game, (key, value) => (["span", ...without].includes(key) ? undefined : value)));
}

const folders = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kifugram-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const CLI = resolve("dist/cli.js");

export function kifugram(args, { node = [], ...options } = {}) {
  return spawnSync(process.execPath, [...node, CLI, ...args], { encoding: "utf8", maxBuffer: 1e8, ...options });
}

export const START = "lnsgkgsnl/1r5b1/ppppppppp/9/9/9/PPPPPPPPP/1B5R1/LNSGKGSNL b - 1";

export const THREE_PROBLEMS = lines(
  "1. Black:+B3d, +B1c In hand: G",
  "White: K2a, +R3c, L1a",
  "4. Black: R4d, +B4c, +P2a In hand: G",
  "White: K2c, G3c, S4b, L1b, P4a",
  "5. Black: R2b, G3e, S3a, L2e In hand: None",
  "White: K3c, G4c, S1d, P4e",
);

/** The fenced blocks of a Markdown page. */
export function blocksOf(page) {
  const blocks = readFileSync(page, "utf8").matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm);
  return [...blocks].map(([, language, file, code]) => ({ language, file, code }));
}
