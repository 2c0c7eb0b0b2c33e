import { useMemo, useState, type CSSProperties } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { describeWaveProblem, type WaveProblem } from '../../../core/waves/messages';
import { settingsFor, WHOLE_RANGE } from '../../../project/derived/passes';
import { waveSamples, waveSettings } from '../../../project/derived/series';
import { Absentees } from '../../widgets/Absentees';
import { Segments } from '../../widgets/controls';
import { Note } from '../../widgets/Note';
import { translated } from '../../widgets/options';
import { hasManyPasses } from '../../state/passes';
import { useProject } from '../../state/project';
import { useInvertedPass, useJob } from '../../state/usePassResult';
import { analysisWorker } from '../../state/workers';
import { AgainstHeight } from './AgainstHeight';
import { useAssessment } from './assessment';
import { changeWaves } from '../../state/waveEdits';
import { freeAll, useHeld } from '../../state/heldWavelengths';
import { SpectrumPage } from './SpectrumPage';
import { Verdict } from './Verdict';
import { WaveControls } from './WaveControls';
import { WavePlots, type ClickAction } from './WavePlots';
import { WaveResults } from './WaveResults';
import './waves.css';

const PAGES = [
  ['pass', phrase('Along the pass')],
  ['spectrum', phrase('Spectrum')],
  ['height', phrase('Against height')],
] as const;

function Failure({ problem }: { problem: WaveProblem }) {
  const holds = useHeld((state) => state.held.some((wavelength) => wavelength !== null));
  return (
    <div className="placeholder">
      <Note level="warning">{describeWaveProblem(problem)}</Note>
      {problem.code === 'pass_turns' && (
        <button onClick={() => changeWaves({ abscissa: 'distance' })}>
          {t('Fit against distance')}
        </button>
      )}
      {holds && <button onClick={freeAll}>{t('Free the held wavelengths')}</button>}
    </div>
  );
}

export default function WavesView() {
  const pass = useInvertedPass();
  const shared = useProject((state) => state.project.settings);
  const { fromMs, toMs } = useProject((state) => state.chosen ?? WHOLE_RANGE);
  const settings = useMemo(() => settingsFor(shared, { fromMs, toMs }), [shared, fromMs, toMs]);
  // The abscissa is every pass's, so one that turns takes distance by itself, as in the table.
  const isMany = useProject(hasManyPasses);
  const { held } = useHeld();
  const [click, setClick] = useState<ClickAction>('open');
  const [page, setPage] = useState<(typeof PAGES)[number][0]>('pass');
  const samples = useMemo(() => pass && waveSamples(pass, settings), [pass, settings]);
  const { result, busy } = useJob(
    useMemo(() => {
      if (!samples) return null;
      const wanted = {
        ...waveSettings(settings),
        heldWavelengths: held.slice(0, settings.waves.harmonics),
      };
      return () =>
        analysisWorker.call(async (worker) =>
          isMany ? worker.wavesAlongPass(samples, wanted) : worker.waves(samples, wanted),
        );
    }, [samples, settings, held, isMany]),
  );

  const analysis = result?.ok ? result.value : null;
  const assessed = useAssessment(busy ? null : analysis);
  const assessment = assessed?.ok ? assessed.value : null;

  return (
    <section className="waves-view" aria-label={t('Waves')} aria-busy={busy}>
      <WaveControls analysis={analysis} samples={samples ?? []} click={click} onClick={setClick} />
      <div className="wave-head">
        {analysis && <Verdict assessed={assessed} />}
        <Segments label={t('Page')} value={page} options={translated(PAGES)} onChange={setPage} />
      </div>
      {analysis && page === 'height' ? (
        <AgainstHeight pass={busy ? null : pass} analysis={analysis} />
      ) : analysis && page === 'spectrum' ? (
        <SpectrumPage analysis={analysis} assessment={assessment} />
      ) : (
        <div
          className="wave-page"
          style={{ '--harmonics': settings.waves.harmonics } as CSSProperties}
        >
          {!result && <div className="placeholder muted">{t('Inverting the pass…')}</div>}
          {result &&
            (result.ok ? (
              <WavePlots analysis={result.value} assessment={assessment} click={click} />
            ) : (
              <Failure problem={result.problem} />
            ))}
          <div
            className="wave-results stack fades"
            role="group"
            aria-label={t('Results')}
            tabIndex={0}
          >
            {analysis && <WaveResults analysis={analysis} assessment={assessment} />}
            <Absentees />
          </div>
        </div>
      )}
    </section>
  );
}
