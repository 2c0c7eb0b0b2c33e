import type { MarkedFrame } from '../../../../../core/lab/exercise/marking';
import { summariseMisses } from '../../../../../core/lab/exercise/misses';
import { fixed } from '../../../../../core/language/numbers';
import { t } from '../../../../../core/language/translate';
import { MODES } from '../../../../../core/physics/plasma';
import { Line, Marks, profilePairs, tracePairs, type LegendEntry } from '../../chart/marks';
import { Figure } from './Figure';
import { compared, orNone, signed } from './numbers';

function ProfileFigure({ frame: { truth, trueProfile, profile, peak } }: { frame: MarkedFrame }) {
  return (
    <Figure
      label={t('Your profile and the true one')}
      legend={[
        { className: '', text: t('True profile') },
        { className: 'measured dashed', text: t('Your profile') },
        { className: 'measured', text: t('Your peak'), glyph: 'dot' },
      ]}
      x={{ title: t('Plasma frequency fN, MHz'), from: 0, to: Math.ceil(truth.foF2Mhz + 1) }}
      y={{ title: t('Height, km'), from: 150, to: truth.place.altKm + 20 }}
      table={{
        head: [t('Height, km'), t('Your fN, MHz'), t('True fN, MHz'), t('Error, MHz')],
        rows: profile
          .filter(({ heightKm }) => heightKm % 50 === 0)
          .map(({ heightKm, fnMhz, trueMhz }) => [
            fixed(heightKm, 0),
            ...compared(fnMhz, trueMhz, 2),
          ]),
      }}
    >
      {(scale) => (
        <>
          <Line scale={scale} className="" pairs={profilePairs(trueProfile)} />
          <Line scale={scale} className="measured dashed" pairs={profilePairs(profile)} />
          <Marks
            scale={scale}
            className="measured"
            glyph="dot"
            pairs={peak ? [[peak.foF2Mhz, peak.hmF2Km]] : []}
          />
        </>
      )}
    </Figure>
  );
}

function TraceFigure({ frame: { truth, trueTraces, points } }: { frame: MarkedFrame }) {
  const modes = MODES.filter((mode) => mode === 'X' || points.some((p) => p.mode === mode));
  const legend = modes.flatMap((mode): LegendEntry[] => [
    { className: `${mode} thin`, text: t('True {mode} trace', { mode }) },
    { className: mode, text: t('Your {mode} points', { mode }), glyph: mode },
  ]);
  const all = [...trueTraces.X, ...points];
  const highestMhz = Math.max(truth.foF2Mhz, ...all.map((point) => point.frequencyMhz));
  return (
    <Figure
      label={t('Your points and the true trace')}
      legend={legend}
      x={{ title: t('Frequency, MHz'), from: 0, to: Math.ceil(highestMhz + 0.5) }}
      y={{
        title: t('Virtual depth, km'),
        from: 100 + Math.max(...all.map((p) => p.depthKm)),
        to: -50,
      }}
      table={{
        head: [t('Mode'), t('Frequency, MHz'), t('Depth, km'), t('Miss, px'), t('Too deep by, km')],
        rows: points
          .toSorted((a, b) => a.frequencyMhz - b.frequencyMhz)
          .map(({ mode, frequencyMhz, depthKm, missPx, tooDeepKm }) => [
            mode,
            fixed(frequencyMhz, 3),
            fixed(depthKm, 0),
            fixed(missPx, 1),
            signed(tooDeepKm, 0),
          ]),
      }}
    >
      {(scale) =>
        modes.map((mode) => (
          <g key={mode} className={mode}>
            <Line scale={scale} className="thin" pairs={tracePairs(trueTraces[mode])} />
            <Marks
              scale={scale}
              className=""
              glyph={mode}
              pairs={tracePairs(points.filter((point) => point.mode === mode))}
            />
          </g>
        ))
      }
    </Figure>
  );
}

export function FrameReport({ frame }: { frame: MarkedFrame }) {
  const { rmsPx, tooDeepKm } = summariseMisses(frame.points);
  const numbers = [
    [t('Error of fN above the peak, % RMS'), orNone(frame.profileRmsPercent, 1)],
    [t('Heights covered, %'), fixed(100 * frame.coveredShare, 0)],
    [t('Miss of your points, pixels RMS'), orNone(rmsPx, 1)],
    [t('Typically too deep by, km'), signed(tooDeepKm, 0)],
  ];
  return (
    <>
      <dl className="scores">
        {numbers.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div className="figures">
        <ProfileFigure frame={frame} />
        <TraceFigure frame={frame} />
      </div>
    </>
  );
}
