// One measurement in a process of its own. Usage: node --expose-gc measure.js LIBRARY FORMAT read|write < TEXTS
import { readFileSync } from "node:fs";
import { CONTENDERS, WRITERS } from "./contenders.js";

const [WARM_UP, ROUNDS, TIME] = [600, 3, 1000];
const [library, format, job] = process.argv.slice(2);
const { texts, units } = JSON.parse(readFileSync(0, "utf8"));

/** The fastest pass counts: other work on the machine can only add time. */
function microsecondsOf(work, inputs) {
  const pass = () => inputs.reduce((last, input) => work(input) ?? last, undefined);
  for (const until = performance.now() + WARM_UP; performance.now() < until;) pass();
  const times = [];
  for (const until = performance.now() + TIME; times.length < ROUNDS || performance.now() < until;) {
    const start = performance.now();
    pass();
    times.push(performance.now() - start);
  }
  return (Math.min(...times) * 1000) / units;
}

async function measureWriting() {
  const { read } = await CONTENDERS[library]("kif");
  const write = await WRITERS[library](format);
  // The length in bytes makes V8 put the text together, as saving it would.
  return { microseconds: microsecondsOf((game) => Buffer.byteLength(write(game)), texts.map(read)) };
}

async function measureReading() {
  const contender = await CONTENDERS[library](format);
  if (!contender) return null;
  const { read, plies = () => 1 } = contender;
  const microseconds = microsecondsOf(read, texts);
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  const kept = texts.map(read);
  const bytes = (heap() - before) / units;
  const count = kept.reduce((sum, result) => sum + plies(result), 0);
  if (count !== units) throw new Error(`${library} read ${count} of ${units} in ${format}`);
  return { microseconds, bytes };
}

console.log(JSON.stringify(await (job === "write" ? measureWriting() : measureReading())));
