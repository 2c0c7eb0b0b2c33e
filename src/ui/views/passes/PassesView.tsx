import { useMemo } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { describeWaveCount } from '../../../core/passes/count';
import { waveSettings } from '../../../project/derived/series';
import { isSimulated } from '../../../project/document';
import { usePassesView } from '../../state/passesView';
import { passTable, passWaves } from '../../state/passRows';
import { useProject } from '../../state/project';
import { Segments } from '../../widgets/controls';
import { translated } from '../../widgets/options';
import { Bias } from './Bias';
import { Measures, Overlaid, Tracks } from './Pages';
import { PassControls } from './PassControls';
import { PassesTable } from './PassesTable';
import './passes.css';

const PAGES = [
  ['tracks', phrase('Tracks')],
  ['overlaid', phrase('Overlaid')],
  ['waves', phrase('Amplitude and wavelength')],
  ['bias', phrase('IRI’s error')],
] as const;
const OVERLAYS = [
  ['value', phrase('Values')],
  ['deviation', phrase('Less the trend')],
] as const;
const ABSCISSAS = [
  ['localTime', phrase('Local time')],
  ['latitude', phrase('Latitude')],
  ['season', phrase('Season')],
] as const;
const BINNINGS = [
  ['heightKm', phrase('Height')],
  ['mlatDeg', phrase('Latitude')],
  ['localTimeH', phrase('Local time')],
  ['all', phrase('All three')],
] as const;

export default function PassesView() {
  const passes = useProject((state) => state.passes);
  const settings = useProject((state) => state.project.settings);
  const simulated = useProject((state) => isSimulated(state.project));
  const { page, overlays, against, binnedBy } = usePassesView();
  const fits = passWaves.useResults();
  const { rows, count } = useMemo(() => passTable(passes, fits), [passes, fits]);
  const { quantity } = useMemo(() => waveSettings(settings), [settings]);
  const shown = useMemo(
    () => ({ rows, quantity, simulated, overlays, against }),
    [rows, quantity, simulated, overlays, against],
  );
  const done = fits.filter((fitted) => fitted !== null).length;
  const needsFits = page === 'overlaid' || page === 'waves';

  return (
    <section className="passes-view" aria-label={t('Passes')}>
      <PassControls />
      <p className="passes-count" role="status" aria-label={t('Waves found')} aria-busy={!count}>
        {count
          ? describeWaveCount(count)
          : t('Fitting the passes: {done} of {total}…', { done, total: fits.length })}
      </p>
      <PassesTable {...{ rows, quantity }} />
      <div className="toolbar">
        <Segments
          label={t('Page')}
          value={page}
          options={translated(PAGES)}
          onChange={(to) => usePassesView.setState({ page: to })}
        />
        {page === 'overlaid' && (
          <>
            <Segments
              label={t('Quantity plotted')}
              value={overlays}
              options={translated(OVERLAYS)}
              onChange={(to) => usePassesView.setState({ overlays: to })}
            />
            <span className="muted push">{t('Tick the passes to overlay.')}</span>
          </>
        )}
        {page === 'waves' && (
          <>
            <span className="muted">{t('against')}</span>
            <Segments
              label={t('Abscissa')}
              value={against}
              options={translated(ABSCISSAS)}
              onChange={(to) => usePassesView.setState({ against: to })}
            />
          </>
        )}
        {page === 'bias' && (
          <Segments
            label={t('Bins')}
            value={binnedBy}
            options={translated(BINNINGS)}
            onChange={(to) => usePassesView.setState({ binnedBy: to })}
          />
        )}
      </div>
      <div className="passes-page" aria-busy={needsFits && !count}>
        {page === 'tracks' && <Tracks simulated={simulated} />}
        {page === 'overlaid' && <Overlaid shown={shown} />}
        {page === 'waves' && <Measures shown={shown} />}
        {page === 'bias' && <Bias />}
      </div>
    </section>
  );
}
