import * as z from 'zod/mini';
import { fail, ok, type Result } from '../core/result';
import { VERSION } from '../core/version';
import { missingImages, type Bundle, type ImageBlobs } from './document';
import type { ProjectProblem } from './messages';
import { FORMAT_VERSION, MIGRATIONS, type Migration } from './migrations';
import { projectSchema, type Project } from './schema';

const FORMAT = 'ionowave-project';

const envelope = z.looseObject({
  format: z.literal(FORMAT),
  version: z.int().check(z.positive()),
  missingImages: z.optional(z.array(z.string())),
});

/** The document as it is written, to a file or to the browser's storage, with the ids of lost images. */
export const stamped = (project: Project, missing: readonly string[] = []) => ({
  format: FORMAT,
  version: FORMAT_VERSION,
  writtenBy: `Ionowave ${VERSION}`,
  ...(missing.length > 0 && { missingImages: missing }),
  ...project,
});

function firstRepeat(items: readonly { id: string }[]): number {
  const seen = new Set<string>();
  return items.findIndex(({ id }) => seen.size === seen.add(id).size);
}

function repeatedIdField({ frames }: Project): string | null {
  const frame = firstRepeat(frames);
  if (frame >= 0) return `frames.${frame}.id`;
  const within = frames.findIndex(
    ({ points, markers }) => firstRepeat([...points, ...markers.frequency, ...markers.depth]) >= 0,
  );
  return within >= 0 ? `frames.${within}.points` : null;
}

/** The one way in for stored work, from a file or from the browser: migrate, then validate. */
export function restore(
  stored: unknown,
  images: ImageBlobs,
  migrations: readonly Migration[] = MIGRATIONS,
): Result<Bundle, ProjectProblem> {
  const head = envelope.safeParse(stored);
  if (!head.success) return fail({ code: 'not_a_project' });
  const { version } = head.data;
  const known = migrations.length + 1;
  if (version > known) return fail({ code: 'newer_version', version, known });

  const migrated = migrations
    .slice(version - 1)
    .reduce<Record<string, unknown>>((document, step) => step(document), head.data);
  const parsed = projectSchema.safeParse(migrated);
  if (!parsed.success) {
    return fail({ code: 'damaged_field', field: parsed.error.issues[0].path.join('.') });
  }
  const project = parsed.data;
  const field = repeatedIdField(project);
  if (field) return fail({ code: 'damaged_field', field });
  const missing = missingImages({ project, images }).find(
    ({ id }) => !head.data.missingImages?.includes(id),
  );
  return missing
    ? fail({ code: 'missing_image', fileName: missing.fileName })
    : ok({ project, images });
}
