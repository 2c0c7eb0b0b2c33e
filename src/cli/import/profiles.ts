import { describeArchiveProblem } from '../../formats/archive/messages';
import { isReadyProfiles, readReadyProfiles } from '../../formats/archive/read';
import type { FileKind } from '../../formats/sniff';
import type { TabulatedRow } from '../../formats/table/tabulated';
import { inputError } from '../command';
import { capped, givenDateOrder } from '../input';
import { warn } from '../output';

async function tablesIn(kind: FileKind, bytes: Uint8Array): Promise<Uint8Array[]> {
  if (kind !== 'zip') return [bytes];
  const { isWorkbook, readSheets } = await import('../../formats/xlsx/workbook');
  const sheets = isWorkbook(bytes) ? readSheets(bytes) : null;
  return sheets?.ok ? sheets.value.map(({ csv }) => csv) : [];
}

/** The ready profiles in a text, a CDF or a workbook's sheets. None, if it holds something else. */
export async function readyProfilesIn(
  path: string,
  kind: FileKind,
  bytes: Uint8Array,
): Promise<TabulatedRow[]> {
  return (await tablesIn(kind, bytes)).filter(isReadyProfiles).flatMap((table) => {
    const read = readReadyProfiles(table, givenDateOrder());
    if (!read.ok) throw inputError(describeArchiveProblem(path, read.problem));
    const { rows, problems } = read.value;
    capped(
      problems,
      (problem) => `${describeArchiveProblem(path, problem)} It is left out.`,
    ).forEach(warn);
    return rows;
  });
}
