export type Migration = (document: Record<string, unknown>) => Record<string, unknown>;

/**
 * `MIGRATIONS[n − 1]` turns a document of version n into one of version n + 1. Adding a step
 * raises the format's version; add a sample of the new version to test/samples with it.
 */
export const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;
