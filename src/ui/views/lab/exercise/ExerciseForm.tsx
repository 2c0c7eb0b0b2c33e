import { create } from 'zustand';
import {
  EXERCISE_RANGES,
  LONGEST_TITLE,
  PASS_RANGES,
  SEED_RANGE,
  type Exercise,
  type ExercisePass,
} from '../../../../core/lab/exercise/exercise';
import { isTooThinAtTop } from '../../../../core/lab/exercise/goals';
import { truthOf, type Truth } from '../../../../core/lab/exercise/truth';
import { fixed } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import { fail, ok } from '../../../../core/result';
import { commitTyping, useTyping } from '../../../state/typing';
import { Checkbox, Segments } from '../../../widgets/controls';
import { Field, type FieldProps } from '../../../widgets/Field';
import { NumberField } from '../../../widgets/fields';
import { Note } from '../../../widgets/Note';
import {
  inDegrees,
  inMhz,
  inSeconds,
  IONOGRAM_SLIDERS,
  Sliders,
  type SliderText,
} from '../Sliders';
import { ShareLink } from './ShareLink';

const PASS_SLIDERS: Record<keyof ExercisePass, SliderText> = {
  frames: {
    label: phrase('Ionograms'),
    shown: String,
    hint: phrase('Each takes about a dozen clicks.'),
  },
  stepS: {
    label: phrase('Sampling step'),
    shown: inSeconds,
    hint: phrase('The time between soundings.'),
  },
  amplitudeMhz: {
    label: phrase('Amplitude'),
    term: 'amplitude',
    shown: inMhz,
    hint: phrase('Of the wave in foF2.'),
  },
  wavelengthDeg: {
    label: phrase('Wavelength'),
    term: 'wavelength',
    shown: inDegrees(1),
    hint: phrase('In geomagnetic latitude.'),
  },
  scatterMhz: {
    label: phrase('Scatter of foF2'),
    shown: inMhz,
    hint: phrase('The layer’s own unevenness, which no care in digitizing removes.'),
  },
};

/** Below these, even the true values of foF2 may not give the wave back. */
const FEWEST = { wavelengths: 2, perWavelength: 3 };

interface Draft extends Omit<Exercise, 'title' | 'pass'> {
  /** Null until one is typed, so that the default follows the language. */
  title: string | null;
  kind: 'single' | 'pass';
  pass: ExercisePass;
}

const useDraft = create<Draft>(() => ({
  title: null,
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
}));

const readTitle: FieldProps<string>['read'] = (text) => {
  const value = text.trim();
  return value.length > 0 && value.length <= LONGEST_TITLE
    ? ok([{ value, label: value }])
    : fail(t('The title must have from 1 to {most} characters.', { most: LONGEST_TITLE }));
};

function Sampling({ frames, wave }: Truth) {
  if (!wave) return null;
  const spanDeg = frames[frames.length - 1].mlatDeg - frames[0].mlatDeg;
  const wavelengths = spanDeg / wave.wavelengthDeg;
  const perWavelength = (frames.length - 1) / wavelengths;
  const hard = wavelengths < FEWEST.wavelengths || perWavelength < FEWEST.perWavelength;
  return (
    <Note level={hard ? 'warning' : 'info'}>
      {t(
        'The pass spans {span}°. Wavelengths in it: {wavelengths}; soundings to each: {soundings}.',
        {
          span: fixed(spanDeg, 1),
          wavelengths: fixed(wavelengths, 1),
          soundings: fixed(perWavelength, 1),
        },
      )}{' '}
      {hard &&
        t(
          'To be found, a wave needs about {wavelengths} wavelengths or more, with {perWavelength} soundings to each.',
          FEWEST,
        )}
    </Note>
  );
}

const exerciseOf = ({ kind, ...draft }: Draft): Exercise => ({
  ...draft,
  title: draft.title ?? t('Topside sounding'),
  pass: kind === 'pass' ? draft.pass : null,
});

const settle = (): Exercise | null => (commitTyping() ? exerciseOf(useDraft.getState()) : null);

export function ExerciseForm() {
  const draft = useDraft();
  const exercise = exerciseOf(draft);
  const isTyping = useTyping(({ fields }) => fields.size > 0);
  const truth = truthOf(exercise);
  const change = useDraft.setState;
  return (
    <section className="stack" aria-labelledby="own-exercise">
      <h2 id="own-exercise">{t('Make your own')}</h2>
      <p className="muted">
        {t(
          'The link holds these settings and needs no server. Anyone who decodes it can read the truth, so it is for practice, not for exams. Another seed gives other noise, and moves the wave.',
        )}
      </p>
      <div className="exercise-form">
        <Field
          label={t('Title')}
          text={exercise.title}
          read={readTitle}
          onCommit={(title) => change({ title })}
        />
        <NumberField
          label={t('Seed')}
          value={draft.seed}
          limits={{ low: SEED_RANGE[0], high: SEED_RANGE[1] }}
          onCommit={(seed) => change({ seed: Math.round(seed) })}
        />
        <Segments<Draft['kind']>
          titled
          label={t('Kind of exercise')}
          value={draft.kind}
          options={[
            ['single', t('One ionogram')],
            ['pass', t('A pass')],
          ]}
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
          label={t('Draw only the X trace')}
          checked={draft.xOnly}
          onChange={(xOnly) => change({ xOnly })}
        />
        <Checkbox
          label={t('Thick, fading and ground echoes')}
          checked={draft.likeFilm ?? false}
          onChange={(likeFilm) => change({ likeFilm })}
        />
        <Checkbox
          label={t('No automatic scaling')}
          checked={draft.byHand ?? false}
          onChange={(byHand) => change({ byHand })}
        />
      </div>
      <div className="stack" role="status">
        <Sampling {...truth} />
        {truth.frames.some(isTooThinAtTop) && (
          <Note level="warning">
            {t(
              'The plasma at the satellite is so thin that the top of the profile will be hard to measure. Lower the satellite, or raise foF2 or the scale height.',
            )}
          </Note>
        )}
      </div>
      <ShareLink exercise={isTyping ? null : exercise} settle={settle} />
    </section>
  );
}
