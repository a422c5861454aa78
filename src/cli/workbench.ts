import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import type { Command } from "commander";
import { PACKAGE_FOLDER } from "../lab/package-folder.js";
import { wholeNumberFrom, withExamples } from "./options.js";
import { UsageError, print } from "./terminal.js";

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const LOOPBACK = "127.0.0.1";

async function workbench({ port }: { port: number }): Promise<void> {
  const { createServer } = await import("node:http");
  const folder = join(PACKAGE_FOLDER, "dist", "workbench");
  // Only the page's own files are served: no request is ever turned into a path.
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  const server = createServer(({ url = "/" }, response) => {
    const path = url.split("?")[0].replace(/^\/$/, "/index.html");
    const file = files.get(path);
    response.writeHead(file ? 200 : 404, {
      "content-type": `${(file && TYPES[extname(path)]) ?? "text/plain"}; charset=utf-8`,
      "x-content-type-options": "nosniff",
    });
    response.end(file ?? "Not found\n");
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new UsageError(
      `cannot listen on port ${port} (${(error as NodeJS.ErrnoException).code}); choose another with --port`,
    );
  }
  await print(
    `The workbench is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\nCtrl+C stops it. To host it elsewhere, copy ${folder}\n`,
  );
}

export function addWorkbench(program: Command): void {
  const command = program
    .command("workbench")
    .description("serve, on this machine only, a page that checks, mends and converts records")
    .option("--port <n>", "the port, or 0 for any free one", wholeNumberFrom(0), 7676)
    .action(workbench);
  withExamples(command, "kifugram workbench", "kifugram workbench --port 8080");
}
