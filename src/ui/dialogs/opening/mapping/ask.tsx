import type { ComponentType } from 'react';
import { ofKind, type Opened } from '../../../../project/opening/opened';
import { prompt } from '../../../state/shell';
import type { MappingProps } from './MappingDialog';
import { MatMapping } from './MatMapping';
import { TableMapping } from './TableMapping';

type Answer = Parameters<MappingProps<never>['done']>[0];

async function askEach<File extends Opened>(
  given: File[],
  layoutOf: (file: File) => string[],
  Step: ComponentType<MappingProps<File>>,
): Promise<Opened[]> {
  const mapped: Opened[] = [];
  for (let left = given; left.length > 0;) {
    const layout = layoutOf(left[0]).join();
    const files = left.filter((file) => layoutOf(file).join() === layout);
    const { opened, count } = await prompt<Answer>((done) => (
      <Step key={files[0].path} {...{ files, done }} />
    ));
    mapped.push(...opened);
    left = left.filter((file) => !files.slice(0, count).includes(file));
  }
  return mapped;
}

/** Asks what is in each file with names of its own, once for all the files of one layout. */
export const askMappings = async (files: readonly Opened[]): Promise<Opened[]> => [
  ...(await askEach(
    ofKind(files, 'foreignTable'),
    ({ table }) => table.columns.map(({ name }) => name),
    TableMapping,
  )),
  ...(await askEach(
    ofKind(files, 'foreignMat'),
    ({ candidates }) => candidates.map(({ path }) => path),
    MatMapping,
  )),
];
