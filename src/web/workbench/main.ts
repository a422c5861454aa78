import { readGames } from "../../documents/read.js";
import type { Ply } from "../../shogi/line.js";
import { isError, type Diagnostic } from "../../syntax/diagnostic.js";
import { formatCount } from "../../syntax/limits.js";
import { plural } from "../../syntax/terminal-text.js";
import type { Fix } from "../../text/apply-fixes.js";
import { button, element, fill } from "../viewer/dom.js";
import "../viewer/index.js";
import { ask } from "./ask.js";
import { DOWNLOADS, save } from "./downloads.js";
import { Editor } from "./editor.js";
import type { DownloadFormat, Summary } from "./engine.js";
import { EXAMPLES } from "./examples.js";
import { allPlies } from "./plies.js";

const PAUSE_IN_TYPING = 200;
const MOST_FAULTS_LISTED = 200;
const LARGEST_FILE = 20_000_000;

const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;
const viewer = document.querySelector("kifugram-game")!;
const [examples, chooser, formats, scope] = ["examples", "games", "formats", "scope"].map((id) =>
  byId<HTMLSelectElement>(id),
);
const editor = new Editor(byId("editor"), readSoon, () => void follow());

let file = { name: "record", encoding: "" };
/** What was read from the editor's present text. Undefined from an edit until the worker has caught up. */
let summary: Summary | undefined;
let shown: { game: number; plies: Ply[] } | undefined;
let edits = 0;

const say = (text: string): void => byId("message").replaceChildren(text);

function readSoon(): void {
  const edit = ++edits;
  summary = undefined;
  say("");
  byId("status").textContent = "Reading…";
  setTimeout(async () => {
    const read = edit === edits && (await ask("read", editor.text));
    if (read && edit === edits) showSummary(read);
  }, PAUSE_IN_TYPING);
}

/** A fix holds offsets, so it is good only for the text that it was made for. */
const applyFix = (fix: Fix): void => summary && editor.apply(fix);

function faultItem({ severity, line, message, hint, start, end, fix, choices = [] }: Diagnostic): HTMLElement {
  const words = [element("span", { class: "line" }, `Line ${line} `), message, hint && element("small", {}, hint)];
  return element(
    "li",
    { class: severity },
    button({ class: "fault" }, () => editor.select(start, end), ...words),
    fix && button({ "aria-label": `Fix line ${line}` }, () => applyFix(fix), "Fix"),
    choices.length > 0 &&
      element(
        "div",
        { class: "choices" },
        ...choices.map((choice) => button({ class: "choice" }, () => applyFix(choice.fix), choice.label)),
      ),
  );
}

function showSummary(read: Summary): void {
  const { games, diagnostics, format } = (summary = read);
  const errors = diagnostics.filter(isError).length;
  const facts = [
    format,
    file.encoding,
    plural(games.length, "game"),
    plural(errors, "error"),
    plural(diagnostics.length - errors, "warning"),
  ];
  byId("status").textContent = facts.filter(Boolean).join(" · ");
  byId("fix-all").hidden = !diagnostics.some(({ fix }) => fix);
  byId<HTMLButtonElement>("download").disabled = games.length === 0;
  editor.underline(diagnostics, applyFix);
  const more =
    diagnostics.length > MOST_FAULTS_LISTED &&
    element("li", {}, `and ${formatCount(diagnostics.length - MOST_FAULTS_LISTED)} more, underlined in the text`);
  fill(byId("faults"), [...diagnostics.slice(0, MOST_FAULTS_LISTED).map(faultItem), more]);
  fill(
    chooser,
    games.map(({ title }, index) => element("option", {}, `${index + 1}. ${title}`)),
  );
  chooser.hidden = scope.hidden = games.length < 2;
  shown = undefined;
  void follow();
}

/** Shows the game and the move under the cursor. */
async function follow(): Promise<void> {
  const read = summary;
  if (!read) return;
  const { game, ply } = await ask("locate", editor.cursor);
  const record = shown?.game !== game && (await ask("record", game));
  if (read !== summary) return;
  if (record) {
    viewer.game = readGames(record.json).games[0]?.withNumbering(record.numbering);
    shown = { game, plies: viewer.game ? allPlies(viewer.game) : [] };
    chooser.selectedIndex = game;
    void showSyntax();
  }
  if (shown!.plies[ply]) viewer.goTo(shown!.plies[ply]);
  else viewer.ply = 0;
}

async function showSyntax(): Promise<void> {
  if (byId("syntax").hidden) return;
  const { tokens, tree } = await ask("syntax", shown?.game ?? 0).catch((error: Error) => ({
    tokens: "",
    tree: error.message,
  }));
  byId("tokens").textContent = tokens;
  byId("tree").textContent = tree;
}

function open(text: string, name: string, encoding: string): void {
  file = { name: name.replace(/\.\w+$/, ""), encoding };
  editor.replaceAll(text);
}

async function openFile(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  if (chosen.size > LARGEST_FILE)
    return say(`${chosen.name} is over ${LARGEST_FILE / 1e6} MB. The kifugram command reads files of any size.`);
  const { text, encoding } = await ask("decode", new Uint8Array(await chosen.arrayBuffer()));
  examples.selectedIndex = 0;
  open(text, chosen.name, encoding);
}

async function download(): Promise<void> {
  const format = formats.value as DownloadFormat;
  const name = `${file.name}.${DOWNLOADS[format][1]}`;
  say(`Writing ${name}…`);
  try {
    if (!summary) await ask("read", editor.text);
    const { bytes, diagnostics } = await ask(
      "write",
      format,
      !scope.hidden && scope.value === "one" ? shown?.game : undefined,
    );
    save(bytes, name);
    say([`${name} is ready`, ...diagnostics.map(({ message }) => message)].join("; ") + ".");
  } catch (error) {
    say(`${name} could not be written: ${(error as Error).message}`);
  }
}

const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
tabs.forEach((tab, index) => {
  tab.addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    tabs[1 - index].focus();
    tabs[1 - index].click();
  });
  tab.addEventListener("click", () => {
    for (const each of tabs) {
      each.setAttribute("aria-selected", String(each === tab));
      byId(each.getAttribute("aria-controls")!).hidden = each !== tab;
    }
    void showSyntax();
  });
});

examples.append(...Object.keys(EXAMPLES).map((name) => element("option", {}, name)));
formats.append(...Object.entries(DOWNLOADS).map(([value, [label]]) => element("option", { value }, label)));
examples.addEventListener("change", () => examples.value && open(EXAMPLES[examples.value], "example", ""));
chooser.addEventListener("change", () => summary && editor.select(summary.games[chooser.selectedIndex].start));
const picker = byId<HTMLInputElement>("file");
byId("open").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  await openFile(picker.files?.[0]);
  picker.value = "";
});
byId("download").addEventListener("click", download);
byId("fix-all").addEventListener("click", async () => {
  const [edit, fixed] = [edits, summary && (await ask("fixed"))];
  if (fixed && edit === edits) editor.replaceAll(fixed);
});
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void openFile(event.dataTransfer.files[0]);
});
readSoon();
