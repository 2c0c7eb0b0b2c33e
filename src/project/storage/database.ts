import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

export interface ProjectSummary {
  id: string;
  name: string;
  frameCount: number;
  savedMs: number;
}

/** Frames have records of their own, so that an edit writes one frame and not the whole pass. */
interface ProjectRecord extends ProjectSummary {
  /** Rises with every write, which tells a tab that another has written since it read. */
  revision: number;
  /** The stamped document without its frames. */
  document: object;
  frameIds: string[];
}

/** Bytes only where the browser refuses to store a blob, as Safari does in a private window. */
export type StoredImage = Blob | { type: string; bytes: ArrayBuffer };

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  frames: { key: [projectId: string, frameId: string]; value: unknown };
  images: { key: [projectId: string, imageId: string]; value: StoredImage };
}

type Database = IDBPDatabase<Schema>;

const ALL_STORES = ['projects', 'frames', 'images'] as const;

/** Every key of one project. Arrays sort after strings. */
export const keysOf = (projectId: string): IDBKeyRange =>
  IDBKeyRange.bound([projectId], [projectId, []]);

let lost: (() => void) | undefined;

/** The browser closes the database by force when the site's data is cleared. */
export function onStorageLost(listener: () => void): void {
  lost = listener;
}

let connection: Promise<Database> | null = null;

/** The open database. A connection that failed or was closed is made anew by the next call. */
export function database(): Promise<Database> {
  const forget = (): void => {
    connection = null;
  };
  const open = async (): Promise<Database> => {
    const db = await openDB<Schema>('ionowave', 1, {
      upgrade(fresh) {
        fresh.createObjectStore('projects', { keyPath: 'id' });
        fresh.createObjectStore('frames');
        fresh.createObjectStore('images');
      },
      blocking() {
        db.close();
        forget();
      },
      terminated() {
        forget();
        lost?.();
      },
    });
    return db;
  };
  connection ??= open().catch((error: unknown) => {
    forget();
    throw error;
  });
  return connection;
}

/** A transaction over every store. Safari closes an idle tab's connection, and may not say so. */
export async function begin<Mode extends 'readonly' | 'readwrite'>(mode: Mode) {
  const on = (db: Database) => db.transaction(ALL_STORES, mode, { durability: 'strict' });
  const db = await database();
  try {
    return on(db);
  } catch {
    db.close();
    connection = null;
    return on(await database());
  }
}
