import { isReadyProfiles, readReadyProfiles } from '../../formats/archive/read';
import type { DateOrder } from '../../formats/text/time';
import { refused, type Content } from './opened';

/** Profiles that others have scaled, as the rows of a series. Null for any other file. */
export function readReadyContent(bytes: Uint8Array, dateOrder?: DateOrder): Content | null {
  if (!isReadyProfiles(bytes)) return null;
  const read = readReadyProfiles(bytes, dateOrder);
  if (!read.ok) {
    const cause = read.problem;
    return refused(
      cause.code === 'table'
        ? { code: 'bad_table', cause: cause.cause }
        : { code: 'bad_profiles', cause },
    );
  }
  const { rows, problems } = read.value;
  return {
    kind: 'soundings',
    rows,
    problems: problems.flatMap((each) => (each.code === 'table' ? each.cause : [])),
    badProfiles: problems.filter(({ code }) => code !== 'table'),
  };
}
