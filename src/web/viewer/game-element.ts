import { DocumentReader, type ReadOptions } from "../../documents/document-reader.js";
import type { GameResult } from "../../documents/entry-loop.js";
import { detector } from "../../documents/readers.js";
import type { Game } from "../../game/game.js";
import { MOVE_NOTATIONS } from "../../notation/move-text.js";
import { titleOf } from "../../render/title.js";
import type { Ply } from "../../shogi/line.js";
import type { Move } from "../../shogi/move.js";
import type { Position } from "../../shogi/position.js";
import { unlocated, type Diagnostic } from "../../syntax/diagnostic.js";
import { boardOptionsOf } from "./board-element.js";
import { BaseElement, adoptEarlyProperties, attachStyledShadow, element, fill } from "./dom.js";
import { GameView } from "./game-view.js";
import { faultsOf } from "./panels.js";
import { positionOf } from "./steps.js";
import { GAME_STYLE } from "./styles.js";

/** The `detail` of a `kifugram-step` event. */
export interface StepDetail {
  game: Game;
  /** The number of plies from the start. */
  ply: number;
  /** Undefined at the start. */
  move: Move | undefined;
  position: Position;
}

const READING_ATTRIBUTES = ["src", "format", "encoding", "start"];

/** `<kifugram-game>`: a record in any format, to play through. */
export class KifugramGame extends BaseElement {
  static readonly observedAttributes: readonly string[] = [
    ...READING_ATTRIBUTES,
    "game-number",
    "ply",
    "flipped",
    "pieces",
    "notation",
  ];
  readonly #frame = element("div", {
    class: "frame",
    part: "frame",
    role: "group",
    "aria-label": "Shogi game. The arrow keys step through it.",
    tabindex: "0",
  });
  readonly #chooser = element("select", { "aria-label": "Game" });
  #results: GameResult[] = [];
  /** Faults of the text that belong to no game. */
  #strayFaults: Diagnostic[] = [];
  #view: GameView | undefined;
  /** Counts loads, so that a slow one cannot replace a later one. */
  #loads = 0;
  #hasLoaded = false;
  /** What the `ply` property was last set to. Frameworks set it before there is a game, and in place of the attribute. */
  #wantedPly: number | undefined;
  /** A framework sets `ply` before there is a game, and may then hand back the ply of every step, in a variation too. */
  #isControlled = false;
  /** The game was set as a property, so the text inside the element is not its record. */
  #isGiven = false;

  constructor() {
    super();
    attachStyledShadow(this, GAME_STYLE, this.#frame);
    this.#chooser.addEventListener("change", () => this.#open(this.#chooser.selectedIndex));
    this.#frame.addEventListener("keydown", (event) => {
      const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey && event.target !== this.#chooser;
      if (isPlain && this.#view?.press(event.key)) event.preventDefault();
    });
    // With the script in the page's head, the text inside the element comes after the element does.
    new MutationObserver(
      () => this.hasAttribute("src") || (this.#isGiven && !this.textContent?.trim()) || this.#load(),
    ).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** The game on show. Setting it replaces the record. */
  get game(): Game | undefined {
    return this.#view?.game;
  }

  set game(game: Game | undefined) {
    this.#isGiven = !!game;
    this.#showResults(game ? [{ game, diagnostics: [] }] : []);
  }

  /** The number of plies from the start to the position on show. Setting it goes to the main line. */
  get ply(): number {
    return this.#view?.step.depth ?? 0;
  }

  set ply(count: number) {
    this.#wantedPly = Number(count);
    this.#isControlled ||= !this.#view || !this.isConnected;
    if (!this.#isControlled || this.#wantedPly !== this.ply) this.#view?.goTo(this.#wantedPly);
  }

  get position(): Position | undefined {
    return this.#view && positionOf(this.#view.game, this.#view.step);
  }

  /** Shows the position after a ply of any line of the game on show. */
  goTo(ply: Ply): void {
    this.#view?.goTo(ply);
  }

  connectedCallback(): void {
    if (!this.#hasLoaded) void this.#load();
    adoptEarlyProperties(this, ["game", "ply"]);
  }

  attributeChangedCallback(name: string, _: string | null, value: string | null): void {
    if (name === "ply") this.#wantedPly = undefined;
    if (!this.#hasLoaded) return;
    if (READING_ATTRIBUTES.includes(name)) void this.#load();
    else if (name === "game-number") this.#open(Number(value) - 1);
    else if (name === "ply") this.#view?.goTo(Number(value));
    else this.#view?.rebuild();
  }

  async #load(): Promise<void> {
    const load = ++this.#loads;
    const [src, format, encoding, start] = READING_ATTRIBUTES.map((name) => this.getAttribute(name) ?? undefined);
    this.#hasLoaded = true;
    let results: GameResult[];
    try {
      if (src) fill(this.#frame, ["Loading…"]);
      const response = src ? await fetch(src) : undefined;
      if (response && !response.ok) throw new Error(`the server answered ${response.status}`);
      const record = response ? new Uint8Array(await response.arrayBuffer()) : (this.textContent ?? "");
      results =
        !src && (record as string).trim() === ""
          ? []
          : [...new DocumentReader(detector, { format, encoding, start } as ReadOptions).push(record, true)];
    } catch (error) {
      const message = `${src ?? "The record"} cannot be read: ${(error as Error).message}`;
      results = [{ game: undefined, diagnostics: [unlocated("error", "unknown-format", message)] }];
    }
    if (load === this.#loads) this.#showResults(results);
  }

  #showResults(results: GameResult[]): void {
    this.#loads++;
    this.#hasLoaded = true;
    this.#results = results.filter(({ game }) => game);
    this.#strayFaults = results.flatMap(({ game, diagnostics }) => (game ? [] : diagnostics));
    const options = this.#results.map(({ game }, index) =>
      element("option", {}, [`${index + 1}. ${titleOf(game!) ?? "Game"}`, game!.info.date].filter(Boolean).join(", ")),
    );
    fill(this.#chooser, options);
    this.#open(Number(this.getAttribute("game-number") ?? 1) - 1, true);
  }

  #open(wanted: number, isFirst: boolean = false): void {
    const index = this.#results[wanted] ? wanted : 0;
    const { game, diagnostics = [] } = this.#results[index] ?? {};
    const hadFocus = this.#chooser.matches(":focus");
    const view = (this.#view =
      game &&
      new GameView(game, {
        look: () => ({
          ...boardOptionsOf(this),
          notation: MOVE_NOTATIONS.find((each) => each === this.getAttribute("notation")) ?? "long",
        }),
        flip: () => (boardOptionsOf(this).flipped ? this.removeAttribute("flipped") : this.setAttribute("flipped", "")),
        onStep: () => this.#announce(),
      }));
    this.#chooser.selectedIndex = index;
    const header = view && element("header", {}, this.#results.length > 1 && this.#chooser, view.header);
    const faults = faultsOf([...diagnostics, ...this.#strayFaults], game);
    fill(this.#frame, [header, view?.body, faults]);
    this.#frame.hidden = !view && !faults;
    if (hadFocus) this.#chooser.focus();
    if (isFirst) view?.goTo(this.#wantedPly ?? Number(this.getAttribute("ply") ?? 0));
    else if (view) this.#announce();
  }

  #announce(): void {
    const { game, step } = this.#view!;
    const detail: StepDetail = { game, ply: step.depth, move: step.ply?.move, position: positionOf(game, step) };
    this.dispatchEvent(new CustomEvent("kifugram-step", { detail, bubbles: true, composed: true }));
  }
}
