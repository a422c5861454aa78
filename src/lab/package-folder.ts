import { createRequire } from "node:module";
import { dirname } from "node:path";

/** Where the package is installed, whichever file of the build this code ends up in. */
export const PACKAGE_FOLDER = dirname(createRequire(import.meta.url).resolve("kifugram/package.json"));
