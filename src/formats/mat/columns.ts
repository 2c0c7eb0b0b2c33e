import { fail, ok, type Result } from '../../core/result';
import type { Candidate, CandidateValues } from './candidates';
import type { MatProblem } from './messages';
import type { Given } from './values';

export type PointValues = (point: number) => Given;

/** One trace: an element of the frequency variable. */
interface Trace {
  index: string;
  points: number;
  /** How many elements the outermost array has. */
  siblings: number;
}

/**
 * What a variable gives each point of a trace. It may have one value a point, one in all, or from
 * outside the array one for each element.
 */
export function columnOf(
  field: string,
  { path, parts }: Candidate,
  { index, points, siblings }: Trace,
): Result<PointValues, MatProblem> {
  // A field of a lone struct beside the trace has one more index, and an outer one has fewer.
  let own = parts.has(`${index}/1`) ? `${index}/1` : index;
  if (parts.has(`${index}/2`)) {
    return fail({ code: 'more_elements', variable: path });
  }
  while (own !== '' && !parts.has(own)) own = own.slice(0, own.lastIndexOf('/'));
  let values: CandidateValues = parts.get(own) ?? [];
  const variable = own === '' ? path : `${path} [${own.slice(1).replaceAll('/', '.')}]`;
  const [first] = values;
  if (
    field === 'mode' &&
    values.length === 1 &&
    typeof first === 'string' &&
    /^[oxz]{2,}$/i.test(first)
  ) {
    values = first.split('');
  }

  const isAxis = field === 'frequency' || field === 'depth';
  const count = values.length;
  let position: (point: number) => number;
  if (!isAxis && count <= 1) position = () => 0;
  else if (!isAxis && own === '' && index !== '' && count === siblings) {
    position = () => parseInt(index.slice(1)) - 1;
  } else if (count === points && (isAxis || own.length >= index.length))
    position = (point) => point;
  else return fail({ code: 'lengths_differ', variable, count, points, traces: siblings });

  return ok((point) => {
    const raw = values.at(position(point));
    const value = typeof raw === 'string' ? raw.trimEnd() : Number(raw);
    const isBlank = value === '' || Number.isNaN(value);
    return {
      variable,
      value: isBlank ? undefined : value,
      isSingle: values instanceof Float32Array,
      isOwn: own !== '' || count > 1,
    };
  });
}
