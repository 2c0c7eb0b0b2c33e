import { useMemo, useState } from 'react';
import type { PlantedPass, Planting } from '../../../core/lab/plantedPass';
import type { Result } from '../../../core/result';
import { describeWaveProblem, type WaveProblem } from '../../../core/waves/messages';
import type { WaveAnalysis } from '../../../core/waves/types';
import { fixed } from '../../shared/format';
import { Note } from '../../shared/Note';
import { useJob } from '../../state/usePassResult';
import { labWorker } from '../../workers';
import { Table } from '../chart/Table';

/** The test takes too long to follow a slider, so it is run when asked for. */
function NoiseTest({ analysis, busy }: { analysis: WaveAnalysis; busy: boolean }) {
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
        Could noise alone do this?
      </button>{' '}
      <span role="status">
        {current && !result && 'Trying series of pure noise…'}
        {result &&
          (result.ok
            ? `Pure noise was fitted as well in ${result.value.falseAlarm.alarms} of ${result.value.falseAlarm.surrogates} tries.`
            : describeWaveProblem(result.problem))}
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
  return (
    <>
      <Table
        label="The planted and the fitted wave"
        head={['Wave', 'Amplitude', 'Wavelength', 'P']}
        rows={[
          ['Planted', `${fixed(amplitudeMhz, 2)} MHz`, `${fixed(wavelengthDeg, 1)}°`, ''],
          [
            'Fitted',
            `${fixed(found.amplitude, 2)} MHz`,
            `${fixed(found.wavelength, 1)}°`,
            `${fixed(100 * residualPower, 0)}%`,
          ],
        ]}
      />
      <NoiseTest analysis={result.value} busy={busy} />
      {!isPlanted && (
        <Note level="info">
          No wave is planted, yet the fit finds one. It always does, in any noise.
        </Note>
      )}
      {isPlanted && perWave < 2 && (
        <Note level="warning">
          There are only {fixed(Math.floor(10 * perWave) / 10, 1)} soundings to a wavelength. With
          fewer than two, the dots trace a longer wave that is not there: an alias.
        </Note>
      )}
      {warnings.map((warning) => (
        <Note key={warning.code} level="warning">
          {describeWaveProblem(warning)}
        </Note>
      ))}
    </>
  );
}
