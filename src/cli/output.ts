import {
  chmodSync,
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { UsageError, fileError, print } from "./terminal.js";

/** Where a result goes. Nothing reaches a file until `commit`. */
export interface Output {
  write(data: Uint8Array): Promise<void>;
  commit(): void;
  discard(): void;
}

const standardOutput: Output = { write: print, commit: () => undefined, discard: () => undefined };

/** Writes beside the file and then renames, so that the file is never half written. */
class AtomicFile implements Output {
  private readonly target: string;
  private readonly draft: string;
  private readonly descriptor: number;
  private readonly mode: number | undefined;
  private isOpen = true;

  constructor(private readonly path: string) {
    const existing = this.attempt(() => statSync(path, { throwIfNoEntry: false }));
    if (existing?.isDirectory()) throw new UsageError(`cannot write ${path}: it is a folder`);
    // A device or a pipe, such as /dev/null, cannot be replaced.
    const isReplaced = !existing || existing.isFile();
    this.target = existing?.isFile() ? realpathSync(path) : path;
    this.draft = isReplaced
      ? join(dirname(this.target), `.${basename(this.target).slice(0, 60)}.${process.pid}.tmp`)
      : path;
    this.mode = existing?.mode;
    this.descriptor = this.attempt(() => openSync(this.draft, isReplaced ? "wx" : "w", this.mode));
    process.on("exit", this.discard);
  }

  async write(data: Uint8Array): Promise<void> {
    this.attempt(() => writeFileSync(this.descriptor, data));
  }

  commit(): void {
    if (this.draft !== this.target) {
      this.attempt(() => {
        if (this.mode !== undefined) {
          fsyncSync(this.descriptor);
          chmodSync(this.draft, this.mode);
        }
        this.close();
        renameSync(this.draft, this.target);
      });
    }
    this.discard();
  }

  readonly discard = (): void => {
    this.close();
    process.off("exit", this.discard);
    if (this.draft !== this.target) rmSync(this.draft, { force: true });
  };

  private close(): void {
    if (this.isOpen) closeSync(this.descriptor);
    this.isOpen = false;
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw fileError("write", this.path, error);
    }
  }
}

export const isFile = (path: string | undefined): path is string => path !== undefined && path !== "-";

export const openOutput = (path: string | undefined): Output => (isFile(path) ? new AtomicFile(path) : standardOutput);

export async function writeWhole(path: string | undefined, data: Uint8Array): Promise<void> {
  const output = openOutput(path);
  await output.write(data);
  output.commit();
}

function identityOf(path: string | undefined): string | undefined {
  try {
    const stats = isFile(path) ? statSync(path) : undefined;
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export const holdsData = (path: string | undefined): boolean =>
  identityOf(path) !== undefined && statSync(path!).size > 0;

export function refuseToOverwrite(
  output: string | undefined,
  inputs: readonly (string | undefined)[],
  advice: string = "name another",
): void {
  const identity = identityOf(output);
  if (identity && inputs.some((input) => identityOf(input) === identity))
    throw new UsageError(`the output ${output} is also an input; ${advice}`);
}
