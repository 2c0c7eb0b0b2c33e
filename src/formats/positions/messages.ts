import { t } from '../../core/language/translate';
import { describeOrbitProblem, type OrbitProblem } from '../../core/models/orbit/messages';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { describeTableProblem, type TableProblem } from '../table/messages';

const fileMessages = {
  too_large: ({ limit }: { limit: number }) =>
    t(
      'Only an orbit_check table may be over {limit} MiB. Keep the part of this file that covers the scans.',
      { limit: limit / 2 ** 20 },
    ),
  not_positions: () =>
    t(
      'This is not a file of positions. Give two-line element sets, an orbit_check table, or a table with the columns time, lat, lon and alt_km.',
    ),
  station_table: () =>
    t(
      'This table of the Canadian Space Agency gives the latitude and longitude of the receiving station, not of the satellite. Use its orbit_check table, which has Sat_Lat, Sat_Lon and Sat_Height.',
    ),
  bad_elements: ({ cause }: { cause: OrbitProblem }) => describeOrbitProblem(cause),
} satisfies Catalogue;

export type PositionsProblem =
  ProblemOf<typeof fileMessages> | { code: 'bad_table'; cause: TableProblem };

export const describePositionsProblem = (fileName: string, problem: PositionsProblem): string =>
  problem.code === 'bad_table'
    ? describeTableProblem(fileName, problem.cause)
    : `${fileName}: ${describeWith(fileMessages, problem)}`;
