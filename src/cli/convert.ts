import { existsSync, mkdirSync, statSync } from "node:fs";
import { join, parse, sep } from "node:path";
import { Option, type Command } from "commander";
import { WRITABLE_FORMATS, writerFor } from "../documents/writers.js";
import { Game } from "../game/game.js";
import { withQuotedLines } from "../quoted/index.js";
import { unlocated } from "../syntax/diagnostic.js";
import { concatBytes } from "../text/decode.js";
import { writableEncoding } from "../text/encode.js";
import { targetFor, type Target, type TargetFormat, type TargetOptions } from "./convert-target.js";
import { encodingFor, extensionOf, formatOfExtension } from "./extensions.js";
import { Tally, displayName, listInputs, readInputs } from "./input.js";
import {
  checkedBy,
  checkedPly,
  gameOption,
  grammarOption,
  notationOption,
  piecesOption,
  plyOption,
  withExamples,
  withReadOptions,
  type ReadFlags,
} from "./options.js";
import { isFile, noteKept, openOutput, refuseToOverwrite, wouldLoseData, writeWhole } from "./output.js";
import { EXIT, UsageError, fileError, printDiagnostic, printNote } from "./terminal.js";

interface ConvertFlags extends ReadFlags, Omit<TargetOptions, "encoding"> {
  to?: TargetFormat;
  output?: string;
  outputEncoding?: string;
  force?: boolean;
  merge?: boolean;
  quotedLines?: boolean;
}

type Items = AsyncIterable<{ item: Parameters<Target["add"]>[0]; path: string }>;

const TARGETS: TargetFormat[] = [...WRITABLE_FORMATS, "svg", "html"];
const ALWAYS_UTF8: TargetFormat[] = ["svg", "html", "xml"];
const ONE_GAME_EACH: TargetFormat[] = ["kif", "ki2", "jkf"];
const EXTENSIONS: Partial<Record<TargetFormat, string>> = {
  score: "txt",
  tsume: "txt",
  diagram: "txt",
  position: "json",
  usen: "txt",
};

async function intoFile(
  items: Items,
  target: Target,
  tally: Tally,
  { output: path, force }: ConvertFlags,
): Promise<number> {
  const output = openOutput(path, force);
  let count = 0;
  for await (const { item } of items) {
    await output.write(target.add(item));
    count++;
  }
  if (count > 0) await output.write(await target.end());
  const isPartial = tally.hasLosses || process.exitCode === EXIT.wrongCall;
  const wouldLose = count > 0 && wouldLoseData(path, isPartial, force);
  if (wouldLose) await noteKept(path);
  if (count === 0 || wouldLose) output.discard();
  else output.commit();
  return count;
}

async function intoFolder(
  items: Items,
  target: Target,
  folder: string,
  extension: string,
  force: boolean | undefined,
): Promise<void> {
  let count = 0;
  for await (const { item, path } of items) {
    const file = join(
      folder,
      `${path === "-" ? "game" : parse(path).name}-${String(++count).padStart(4, "0")}.${extension}`,
    );
    if (!force && existsSync(file)) throw new UsageError(`${file} is already there; --force replaces it`);
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw fileError("write", folder, error);
    }
    await writeWhole(file, concatBytes([target.add(item), await target.end()]), force);
  }
}

/** All the games as one tree. */
async function* merged(items: Items): Items {
  const all = [];
  for await (const each of items) all.push(each);
  const games = all.flatMap(({ item }) => ("plies" in item ? item : []));
  if (games.length === 0) return;
  let tree: Game;
  try {
    tree = Game.merge(games);
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
  yield { item: tree, path: all[0].path };
}

async function noteIdleFlags(format: TargetFormat, { ply, notation }: ConvertFlags): Promise<void> {
  const holdsMoves = format === "html" || (format !== "svg" && writerFor(format).holds.includes("moves"));
  const isSpelt = format === "html" || (["score", "psn", "tsume"].includes(format) && notation !== "japanese");
  if (ply !== undefined && holdsMoves) await printNote(`--ply has no effect on ${format}, which holds the whole game.`);
  if (notation && !isSpelt) await printNote(`--notation ${notation} has no effect on ${format}.`);
}

async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  const { output } = flags;
  const isFolder =
    isFile(output) &&
    (output.endsWith("/") || output.endsWith(sep) || (existsSync(output) && statSync(output).isDirectory()));
  const named = isFolder ? "" : extensionOf(output);
  const format = flags.to ?? TARGETS.find((each) => each === formatOfExtension(named));
  if (!format && named === "pdf") throw new UsageError("a PDF is made by kifugram handout");
  if (!format) throw new UsageError(`name a format with --to: ${TARGETS.join(", ")}`);
  const extension = isFolder ? (EXTENSIONS[format] ?? format) : named;
  const encoding = flags.outputEncoding ?? (ALWAYS_UTF8.includes(format) ? "utf-8" : encodingFor(extension));
  if (ALWAYS_UTF8.includes(format) && encoding !== "utf-8")
    throw new UsageError(`${format} is always written in UTF-8`);
  const files = await listInputs(paths);
  if (files.length === 0) return;
  refuseToOverwrite(
    output,
    files.map(({ path }) => path),
  );
  await noteIdleFlags(format, flags);
  const tally = new Tally();
  const target = targetFor(format, { ...flags, encoding });
  async function* items(): Items {
    for await (const { game, foreign, path } of readInputs(files, flags, tally, printDiagnostic)) {
      if (game) checkedPly(game, flags.ply, flags.game ?? tally.games);
      if (game || format === "feen")
        yield { item: game && flags.quotedLines ? withQuotedLines(game) : (game ?? foreign!), path };
      else {
        const refusal = unlocated(
          "error",
          "not-shogi",
          `position ${tally.games} is not shogi, so it can be written only as feen`,
        );
        tally.add({ game: undefined, diagnostics: [refusal] });
        await printDiagnostic(refusal, displayName(path));
      }
    }
  }
  const chosen = flags.merge ? merged(items()) : items();
  if (isFolder) await intoFolder(chosen, target, output, extension, flags.force);
  else if ((await intoFile(chosen, target, tally, flags)) > 1 && ONE_GAME_EACH.includes(format)) {
    await printNote(
      `Most programs read one game from a ${format} file. With -o FOLDER/, each game gets a file of its own.`,
    );
  }
  const losses = target.diagnostics();
  for (const diagnostic of losses) await printDiagnostic(diagnostic);
  tally.warnings += losses.length;
  await printNote(`${tally}`);
}

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write records in another format, or as a picture or a page")
    .argument("<files...>", "records or folders, or - for standard input")
    .addOption(
      new Option("--to <format>", "the format to write (default: from the output's extension)").choices(TARGETS),
    )
    .option("-o, --output <path>", "a file, or a folder/ for one file a game (default: standard output)")
    .option(
      "--output-encoding <name>",
      "the output's encoding (default: Shift_JIS for .kif and .ki2, else UTF-8)",
      checkedBy(writableEncoding),
    )
    .option("--force", "replace an existing output even after errors, in a folder, or if it is read-only")
    .option("--merge", "write one game, with the others as its variations")
    .option("--quoted-lines", "add the lines that the comments quote, as variations")
    .addOption(gameOption())
    .addOption(plyOption())
    .addOption(piecesOption())
    .addOption(notationOption())
    .option("--flipped", "show the board from White's side")
    .addOption(grammarOption())
    .action(convert);
  withExamples(
    withReadOptions(command),
    "kifugram convert game.txt -o game.kif",
    "kifugram convert archive/ --to jsonl -o games.jsonl",
    "kifugram convert game.txt --to svg --ply 24 -o diagram.svg",
  );
}
