import { useMemo, useState } from 'react';
import type { PlantedPass, Planting } from '../../../../core/lab/plantedPass';
import { fixed, mhz, percent } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import type { Result } from '../../../../core/result';
import { describeWaveProblem, type WaveProblem } from '../../../../core/waves/messages';
import type { WaveAnalysis } from '../../../../core/waves/types';
import { describeVerdict } from '../../../../core/waves/verdict';
import { Note } from '../../../widgets/Note';
import { Term } from '../../../widgets/Term';
import { useJob } from '../../../state/usePassResult';
import { labWorker } from '../../../state/workers';
import { Table } from '../chart/Table';

/** The test takes too long to follow a slider, so it is run when asked for. */
function NoiseTest(props: { analysis: WaveAnalysis; busy: boolean; isAlias: boolean }) {
  const { analysis, busy, isAlias } = props;
  const [asked, setAsked] = useState<WaveAnalysis | null>(null);
  const job = useJob(
    useMemo(
      () => asked && (() => labWorker.call(async (worker) => worker.assessWaves(asked))),
      [asked],
    ),
  );
  const current = asked === analysis && !busy;
  const result = current && !job.busy ? job.result : null;
  return (
    <p>
      <button className="link" onClick={() => setAsked(analysis)}>
        {t('Could noise alone do this?')}
      </button>{' '}
      <span role="status">
        {current && !result && t('Trying series of pure noise…')}
        {result &&
          (result.ok ? describeVerdict(result.value.verdict) : describeWaveProblem(result.problem))}
        {result?.ok && isAlias && ` ${t('This test cannot tell an alias from a true wave.')}`}
      </span>
    </p>
  );
}

interface Props {
  planting: Planting;
  pass: PlantedPass;
  result: Result<WaveAnalysis, WaveProblem>;
  busy: boolean;
}

export function WaveFindings({ planting, pass, result, busy }: Props) {
  if (!result.ok) return <Note level="warning">{describeWaveProblem(result.problem)}</Note>;
  const { amplitudeMhz, wavelengthDeg } = planting;
  const { harmonics, residualPower, warnings } = result.value;
  const [found] = harmonics;
  const perWave = wavelengthDeg / pass.stepDeg;
  const isPlanted = amplitudeMhz > 0;
  const isAlias = isPlanted && perWave < 2;
  return (
    <>
      <div role="status">
        <Table
          label={t('The planted and the fitted wave')}
          head={[
            t('Wave'),
            <Term of="amplitude">{t('Amplitude')}</Term>,
            <Term of="wavelength">{t('Wavelength')}</Term>,
            <Term of="residualPower">P</Term>,
          ]}
          rows={[
            [
              t('Planted wave'),
              mhz(amplitudeMhz, 2),
              isPlanted ? `${fixed(wavelengthDeg, 1)}°` : '',
              '',
            ],
            [
              t('Fitted wave'),
              mhz(found.amplitude, 2),
              `${fixed(found.wavelength, 1)}°`,
              percent(residualPower),
            ],
          ]}
        />
      </div>
      {planting.troughMhz > 0 && result.value.featureSearch === 'none' && (
        <Note level="warning">
          {t(
            'The fit knows no troughs, so it bends a wave to follow this one. Fit beside the structure, and compare.',
          )}
        </Note>
      )}
      {!isPlanted && (
        <Note level="info">
          {t('No wave is planted, yet the fit finds one. It always does, in any noise.')}
        </Note>
      )}
      {isAlias && (
        <Note level="warning">
          {t(
            'Soundings to a wavelength: only {count}. With fewer than two, the dots trace a longer wave that is not there: an alias.',
            { count: fixed(Math.floor(10 * perWave) / 10, 1) },
          )}
        </Note>
      )}
      {warnings.map((warning) => (
        <Note key={warning.code} level="warning">
          {describeWaveProblem(warning)}
        </Note>
      ))}
      <NoiseTest analysis={result.value} busy={busy} isAlias={isAlias} />
    </>
  );
}
