import { join } from "node:path";

export const PROJECT_ROOT = join(import.meta.dirname, "..", "..");
export const PACKAGE_LIST = join(PROJECT_ROOT, "corpus", "packages.json");
export const LABELS = join(PROJECT_ROOT, "corpus", "labels.json");

/** Inside the project, so that corpus imports of the formatter libraries resolve to its dev dependencies. */
const CACHE = join(PROJECT_ROOT, ".cache", "corpus");
export const SOURCES = join(CACHE, "packages");
export const PEERS = join(CACHE, "peers");
export const UNLABELLED_REPORTS = join(CACHE, "unlabelled.json");
export const MISSED_MUTANTS = join(CACHE, "missed.json");
