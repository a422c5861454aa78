import { bodWriter } from "./bod/writer.js";
import { csaWriter } from "./csa/writer.js";
import { diagramWriter } from "./diagram/writer.js";
import { feenWriter } from "./feen/writer.js";
import type { Writer } from "./format.js";
import { jkfWriter } from "./jkf/writer.js";
import { jsonLinesWriter, jsonWriter, positionWriter } from "./json/writer.js";
import { ki2Writer } from "./ki2/writer.js";
import { kifWriter } from "./kif/writer.js";
import { psnWriter } from "./psn/writer.js";
import { scoreWriter } from "./score/writer.js";
import { tsumeWriter } from "./tsume/writer.js";
import { sfenWriter, usiWriter } from "./usi/writer.js";
import { xmlWriter } from "./xml/writer.js";

const WRITERS = {
  score: scoreWriter,
  psn: psnWriter,
  tsume: tsumeWriter,
  kif: kifWriter,
  ki2: ki2Writer,
  csa: csaWriter,
  jkf: jkfWriter,
  usi: usiWriter,
  json: jsonWriter,
  jsonl: jsonLinesWriter,
  sfen: sfenWriter,
  feen: feenWriter,
  diagram: diagramWriter,
  bod: bodWriter,
  xml: xmlWriter,
  position: positionWriter,
};

export type WritableFormat = keyof typeof WRITERS;
export const WRITABLE_FORMATS = Object.keys(WRITERS) as WritableFormat[];

export function writerFor(format: WritableFormat): Writer {
  if (Object.hasOwn(WRITERS, format)) return WRITERS[format];
  throw new RangeError(`unknown format "${format}"; the formats that are written are ${WRITABLE_FORMATS.join(", ")}`);
}
