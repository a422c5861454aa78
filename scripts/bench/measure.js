// One measurement in a process of its own. Usage: node --expose-gc measure.js LIBRARY FORMAT TEXTS.json
import { readFileSync } from "node:fs";
import { CONTENDERS } from "./contenders.js";

const [WARM_UP, ROUNDS, TIME] = [600, 7, 2000];
const [library, format, file] = process.argv.slice(2);
const { texts, units } = JSON.parse(readFileSync(file, "utf8"));
const contender = await CONTENDERS[library](format);

function measure({ read, plies = () => 1 }) {
  const pass = () => texts.reduce((last, text) => read(text) ?? last, undefined);
  for (const until = performance.now() + WARM_UP; performance.now() < until;) pass();
  const times = [];
  for (const until = performance.now() + TIME; times.length < ROUNDS || performance.now() < until;) {
    const start = performance.now();
    pass();
    times.push(performance.now() - start);
  }
  // The fastest pass counts: other work on the machine can only add time.
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  const kept = texts.map(read);
  const bytes = (heap() - before) / units;
  const count = kept.reduce((sum, result) => sum + plies(result), 0);
  if (count !== units) throw new Error(`${library} read ${count} of ${units} in ${format}`);
  return { microseconds: (Math.min(...times) * 1000) / units, bytes };
}

console.log(JSON.stringify(contender ? measure(contender) : null));
