import type { engine } from "./engine.js";

type Engine = typeof engine;

const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });

/** Calls a function of the engine in the worker. */
export function ask<Name extends keyof Engine>(
  name: Name,
  ...parameters: Parameters<Engine[Name]>
): Promise<Awaited<ReturnType<Engine[Name]>>> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ name, parameters }, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.result);
    };
  });
}
