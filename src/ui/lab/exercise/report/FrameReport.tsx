import type { MarkedFrame } from '../../../../core/lab/exercise/marking';
import { summariseMisses } from '../../../../core/lab/exercise/misses';
import { MODES } from '../../../../core/physics/plasma';
import { fixed } from '../../../shared/format';
import { Line, Marks, profilePairs, tracePairs, type LegendEntry } from '../../chart/marks';
import { Figure } from './Figure';
import { compared, orNone, signed } from './numbers';

const PROFILE_LEGEND = [
  ['', 'True profile'],
  ['measured dashed', 'Your profile'],
  ['measured', 'Your peak', 'dot'],
] as const;

function ProfileFigure({ frame: { truth, trueProfile, profile, peak } }: { frame: MarkedFrame }) {
  return (
    <Figure
      label="Your profile and the true one"
      legend={PROFILE_LEGEND}
      x={{ title: 'Plasma frequency fN, MHz', from: 0, to: Math.ceil(truth.foF2Mhz + 1) }}
      y={{ title: 'Height, km', from: 150, to: truth.place.altKm + 20 }}
      table={{
        head: ['Height, km', 'Your fN, MHz', 'True fN, MHz', 'Error, MHz'],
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
    [`${mode} thin`, `True ${mode} trace`],
    [mode, `Your ${mode} points`, mode],
  ]);
  const all = [...trueTraces.X, ...points];
  const highestMhz = Math.max(truth.foF2Mhz, ...all.map((point) => point.frequencyMhz));
  return (
    <Figure
      label="Your points and the true trace"
      legend={legend}
      x={{ title: 'Frequency, MHz', from: 0, to: Math.ceil(highestMhz + 0.5) }}
      y={{
        title: 'Virtual depth, km',
        from: 100 + Math.max(...all.map((p) => p.depthKm)),
        to: -50,
      }}
      table={{
        head: ['Mode', 'Frequency, MHz', 'Depth, km', 'Miss, px', 'Too deep by, km'],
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
    ['Error of fN above the peak, % RMS', orNone(frame.profileRmsPercent, 1)],
    ['Miss of your points, pixels RMS', orNone(rmsPx, 1)],
    ['Typically too deep by, km', signed(tooDeepKm, 0)],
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
