import { fadedTrace, groundTrace } from '../../../../../core/lab/exercise/film';
import { GOOD } from '../../../../../core/lab/exercise/goals';
import { GRADED_EXERCISES, shownTitle } from '../../../../../core/lab/exercise/graded';
import { mediumOf, truthOf } from '../../../../../core/lab/exercise/truth';
import { phrase, t } from '../../../../../core/language/translate';
import { Chart } from '../../chart/Chart';
import { Legend, Line, tracePairs } from '../../chart/marks';
import { Table } from '../../chart/Table';
import { downloadPage } from './page';

const STEPS = [
  phrase('Open Lab → One ionogram. Move foF2 and hmF2, and watch the traces.'),
  phrase('Open your teacher’s link, or begin an exercise under Lab → Exercises.'),
  phrase('Choose Cut-off, and mark where the X trace leaves depth 0.'),
  phrase('Mark a dozen points on the upper edge of the X trace, right down its cusp.'),
  phrase(
    'If the cusp fades out, choose Frame → Ground echo points, and mark five or more on the X ground echo.',
  ),
  phrase('Read any warning under the profile, and write down your values with their errors.'),
  phrase('Choose Reveal the truth, and enter your name. Hand in the project file, from Export.'),
];

const QUESTIONS = [
  phrase('Why is the virtual depth greater than the true depth, most of all at the cusp?'),
  phrase('Why does the X trace end at a higher frequency than the O trace?'),
  phrase('What happens to hmF2 if you mark the middle of a thick echo, and not its upper edge?'),
];

const { cleanTrace, threeTraces, likeFilm } = GRADED_EXERCISES;
const MODES = ['X', 'O'] as const;

/** Of a layer that is no exercise's, so that it gives no answer away. */
function Sketch() {
  const [frame] = truthOf({ ...likeFilm, foF2Mhz: 5, hmF2Km: 330 }).frames;
  const medium = mediumOf(frame);
  const traces = MODES.flatMap((mode) => [
    { className: mode, trace: fadedTrace(medium, mode) },
    { className: `${mode} dashed`, trace: groundTrace(medium, frame.place.altKm, mode) },
  ]);
  return (
    <figure>
      <Legend
        entries={[
          ...MODES.map((mode) => ({ className: mode, text: t('True {mode} trace', { mode }) })),
          { className: 'X dashed', text: t('X ground echo') },
          { className: 'O dashed', text: t('O ground echo') },
        ]}
      />
      <Chart
        size={{ width: 640, height: 220 }}
        label={t('Virtual depth against frequency')}
        x={{ title: t('Frequency, MHz'), from: 0, to: 10 }}
        y={{ title: t('Virtual depth, km'), from: 1800, to: 0 }}
      >
        {(scale) =>
          traces.map(({ className, trace }) => (
            <Line
              key={className}
              scale={scale}
              className={className}
              pairs={tracePairs(trace.filter((point) => point.frequencyMhz <= 10))}
            />
          ))
        }
      </Chart>
    </figure>
  );
}

const listOf = (texts: readonly string[]) => (
  <ol className="remarks">
    {texts.map((text) => (
      <li key={text}>{t(text)}</li>
    ))}
  </ol>
);

/** One printed page for a lab period, in the language of the app. */
export function downloadHandout(): void {
  const title = t('Lab work: sounding the ionosphere from above');
  downloadPage(
    title,
    t('Lab handout'),
    <main className="report sheet handout">
      <h1>{title}</h1>
      <p>{t('Student: {name}', { name: '_'.repeat(40) })}</p>
      <p>
        {t(
          'A satellite sends radio pulses down and times their echoes. Higher frequencies reflect deeper, in denser plasma. At the cusp they reach the layer’s peak; beyond it they return from the ground. From the trace you will find the peak’s plasma frequency foF2 and its height hmF2. The ionograms are simulated.',
        )}
      </p>
      <Sketch />
      <h2>{t('What to do')}</h2>
      {listOf(STEPS)}
      <p>{t('Aim for foF2 within {foF2Mhz} MHz and hmF2 within {hmF2Km} km.', GOOD)}</p>
      <Table
        label={t('The peak')}
        head={[
          t('Exercise'),
          t('Your foF2, MHz'),
          t('True foF2'),
          t('Your hmF2, km'),
          t('True hmF2'),
        ]}
        rows={[cleanTrace, threeTraces, likeFilm].map((each) => [shownTitle(each), '', '', '', ''])}
      />
      <h2>{t('Questions')}</h2>
      {listOf(QUESTIONS)}
    </main>,
  );
}
