import { create } from 'zustand';
import {
  EXERCISE_RANGES,
  LONGEST_TITLE,
  PASS_RANGES,
  SEED_RANGE,
  type Exercise,
  type ExercisePass,
} from '../../../core/lab/exercise/exercise';
import { truthOf } from '../../../core/lab/exercise/truth';
import { fail, ok } from '../../../core/result';
import { Checkbox, Segments } from '../../shared/controls';
import { Field, type FieldProps } from '../../shared/Field';
import { NumberField } from '../../shared/fields';
import { fixed } from '../../shared/format';
import { Note } from '../../shared/Note';
import { inUnit, IONOGRAM_SLIDERS, Sliders, type SliderText } from '../Sliders';
import { ShareLink } from './ShareLink';

const KINDS = [
  ['single', 'One ionogram'],
  ['pass', 'A pass'],
] as const;

const PASS_SLIDERS: Record<keyof ExercisePass, SliderText> = {
  frames: { label: 'Ionograms', shown: inUnit(''), hint: 'Each takes about a dozen clicks.' },
  stepS: { label: 'Sampling step', shown: inUnit(' s'), hint: 'The time between soundings.' },
  amplitudeMhz: { label: 'Amplitude', shown: inUnit(' MHz', 2), hint: 'Of the wave in foF2.' },
  wavelengthDeg: { label: 'Wavelength', shown: inUnit('°', 1), hint: 'In geomagnetic latitude.' },
  scatterMhz: {
    label: 'Scatter of foF2',
    shown: inUnit(' MHz', 2),
    hint: 'The layer’s own unevenness, which no care in digitizing removes.',
  },
};

/** Below these, even the true values of foF2 may not give the wave back. */
const FEWEST = { wavelengths: 1.5, perWavelength: 3 };

const useDraft = create<Omit<Exercise, 'pass'> & { pass: ExercisePass; kind: 'single' | 'pass' }>(
  () => ({
    title: 'Topside sounding',
    seed: 1,
    foF2Mhz: 7,
    hmF2Km: 300,
    scaleHeightKm: 55,
    altKm: 960,
    latDeg: 45,
    noisePercent: 25,
    xOnly: false,
    kind: 'single',
    pass: { frames: 13, stepS: 20, amplitudeMhz: 0.3, wavelengthDeg: 6, scatterMhz: 0.03 },
  }),
);

const readTitle: FieldProps<string>['read'] = (text) => {
  const value = text.trim();
  return value.length > 0 && value.length <= LONGEST_TITLE
    ? ok([{ value, label: value }])
    : fail(`The title must have from 1 to ${LONGEST_TITLE} characters.`);
};

function Sampling({ exercise }: { exercise: Exercise }) {
  const { frames, wave } = truthOf(exercise);
  if (!wave) return null;
  const spanDeg = frames[frames.length - 1].mlatDeg - frames[0].mlatDeg;
  const wavelengths = spanDeg / wave.wavelengthDeg;
  const perWavelength = (frames.length - 1) / wavelengths;
  const hard = wavelengths < FEWEST.wavelengths || perWavelength < FEWEST.perWavelength;
  return (
    <Note level={hard ? 'warning' : 'info'}>
      The pass spans {fixed(spanDeg, 1)}°: {fixed(wavelengths, 1)} wavelengths, with{' '}
      {fixed(perWavelength, 1)} soundings to each.{' '}
      {hard &&
        `To be found, a wave needs about ${FEWEST.wavelengths} wavelengths or more, with ${FEWEST.perWavelength} soundings to each.`}
    </Note>
  );
}

export function ExerciseForm() {
  const { kind, ...draft } = useDraft();
  const exercise = { ...draft, pass: kind === 'pass' ? draft.pass : null };
  const change = useDraft.setState;
  return (
    <section className="stack" aria-labelledby="own-exercise">
      <h2 id="own-exercise">Make your own</h2>
      <p className="muted">
        The link holds these settings and needs no server. Anyone who decodes it can read the truth,
        so it is for practice, not for exams. Another seed gives other noise, and moves the wave.
      </p>
      <div className="exercise-form">
        <Field
          label="Title"
          text={draft.title}
          read={readTitle}
          onCommit={(title) => change({ title })}
        />
        <NumberField
          label="Seed"
          value={draft.seed}
          limits={{ low: SEED_RANGE[0], high: SEED_RANGE[1] }}
          onCommit={(seed) => change({ seed: Math.round(seed) })}
        />
        <Segments
          titled
          label="Kind"
          value={kind}
          options={KINDS}
          onChange={(to) => change({ kind: to })}
        />
        <Sliders
          texts={IONOGRAM_SLIDERS}
          ranges={EXERCISE_RANGES}
          values={draft}
          onChange={(to) => change(to)}
        />
        {exercise.pass && (
          <Sliders
            texts={PASS_SLIDERS}
            ranges={PASS_RANGES}
            values={draft.pass}
            onChange={(to) => change({ pass: { ...draft.pass, ...to } })}
          />
        )}
        <Checkbox
          label="Draw only the X trace"
          checked={draft.xOnly}
          onChange={(xOnly) => change({ xOnly })}
        />
      </div>
      <Sampling exercise={exercise} />
      <ShareLink exercise={exercise} />
    </section>
  );
}
