import { engine } from "./engine.js";

addEventListener("message", async ({ data: { name, parameters }, ports: [port] }: MessageEvent) => {
  try {
    port.postMessage({ result: await Reflect.apply(engine[name as keyof typeof engine], engine, parameters) });
  } catch (error) {
    port.postMessage({ error: (error as Error).message });
  }
});
