import { describeSpikeDoubt } from '../scaling/spikes/messages';
import { describePlaceProblem } from './place/messages';
import type { FilmPlace } from './roll';

export const describeFilmRemark = (remark: FilmPlace['remarks'][number]): string =>
  remark.code === 'fh_disagrees' ? describeSpikeDoubt(remark) : describePlaceProblem(remark);
