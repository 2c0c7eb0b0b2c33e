import { useMemo } from 'react';
import { fixed } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import type { Bias as Offset, BiasBins } from '../../../core/refine/bias';
import { usePassesView } from '../../state/passesView';
import { passComparisons, passesWorker } from '../../state/passRows';
import { useJob } from '../../state/usePassResult';

const BINS: [keyof BiasBins, string][] = [
  ['heightKm', phrase('Height, km')],
  ['mlatDeg', phrase('Geomagnetic latitude Φ, °')],
  ['localTimeH', phrase('Local time, h')],
];
/** A longer table would hold up the page, and is for a program to read. */
const MOST_ROWS = 300;

/** The spread and the error are of the logarithm, and so shares of the ratio. */
function OffsetCells({ offset }: { offset: Offset | null }) {
  const error = offset?.sigma ? ` ± ${fixed(offset.ratio * offset.sigma, 2)}` : '';
  return (
    <>
      <td className="number">{offset ? fixed(offset.ratio, 2) + error : '–'}</td>
      <td className="number">{offset?.spread ? `${fixed(100 * offset.spread, 0)}%` : '–'}</td>
    </>
  );
}

/** How far IRI's topside is from the profiles of all the passes. */
export function Bias() {
  const by = usePassesView((state) => state.binnedBy);
  const compared = passComparisons.useResults();
  const done = compared.filter((each) => each !== null).length;
  const { result, busy } = useJob(
    useMemo(() => {
      if (!compared.every((each) => each !== null)) return null;
      return async () => ({
        by,
        rows: await passesWorker.call((worker) => worker.biasRows(compared, by)),
      });
    }, [compared, by]),
  );
  if (!result || done < compared.length)
    return (
      <div className="placeholder muted" aria-busy>
        {t('Comparing the passes with IRI: {done} of {total}…', { done, total: compared.length })}
      </div>
    );
  if (result.rows.length === 0)
    return (
      <div className="placeholder muted">
        {t(
          'No profile can be compared with IRI. That takes fN at heights, a true position and no doubts.',
        )}
      </div>
    );
  const bins = BINS.filter(([name]) => result.by === 'all' || result.by === name);
  return (
    <div
      className="passes-bias"
      aria-busy={busy}
      tabIndex={0}
      role="group"
      aria-label={t('IRI’s error')}
    >
      <table className="data fades">
        <caption className="muted">
          {t(
            'Measured N over IRI’s, as a geometric mean with its standard error among passes. Pinned IRI has the measured peak, so it judges the shape alone. Doubtful soundings are left out.',
          )}{' '}
          {result.rows.length > MOST_ROWS &&
            t('The first {count} bins are shown. Export has them all.', { count: MOST_ROWS })}
        </caption>
        <thead>
          <tr>
            {bins.map(([name, head]) => (
              <th key={name}>{t(head)}</th>
            ))}
            {[
              t('Passes'),
              t('Soundings'),
              t('N / IRI'),
              t('Spread'),
              t('N / pinned IRI'),
              t('Spread'),
            ].map((head, i) => (
              <th key={i} className="number">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {result.rows.slice(0, MOST_ROWS).map(({ from, to, free, pinned }, i) => (
            <tr key={i}>
              {bins.map(([name]) => (
                <td key={name}>{`${fixed(from[name], 0)} … ${fixed(to[name], 0)}`}</td>
              ))}
              <td className="number">{free.passes}</td>
              <td className="number">{free.soundings}</td>
              <OffsetCells offset={free} />
              <OffsetCells offset={pinned} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
