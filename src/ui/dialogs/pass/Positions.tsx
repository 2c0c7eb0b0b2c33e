import { useState } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { describePlaceProblem } from '../../../core/film/place/messages';
import { parseTle } from '../../../core/models/orbit/tle';
import type { PassEntry } from '../../../project/derived/pass';
import { Note } from '../../widgets/Note';
import { editSettings, useProject } from '../../state/project';

const SOURCES: [PassEntry['positionSource'], string][] = [
  ['given', phrase('Typed, or from a table')],
  ['tle', phrase('From the element set')],
  ['ephemeris', phrase('From the ephemeris')],
  ['orbit_check', phrase('From an orbit_check table')],
  ['station', phrase('Estimated from the station')],
  ['interpolated', phrase('Interpolated along the orbit')],
  [null, phrase('No position yet')],
];

/** These are listed only where a frame has one. */
const OF_FILM: PassEntry['positionSource'][] = ['ephemeris', 'orbit_check', 'station'];

const dropEphemeris = (): void =>
  editSettings(phrase('remove the ephemeris'), (settings) => delete settings.ephemeris);

export function Positions() {
  const pass = useProject((state) => state.entries);
  const { tle, ephemeris, sounder } = useProject((state) => state.project.settings);
  const [text, setText] = useState(tle ?? '');
  const orbit = text.trim() === '' ? null : parseTle(text, sounder);
  const problem =
    orbit?.ok === false
      ? orbit.problem
      : pass.find((entry) => entry.positionProblems.length > 0)?.positionProblems[0];

  const countOf = (source: PassEntry['positionSource']): number =>
    pass.filter((entry) => entry.positionSource === source).length;

  function type(typed: string): void {
    setText(typed);
    const wanted = typed.trim() === '' ? null : typed;
    if (wanted === null || parseTle(wanted, sounder).ok)
      editSettings(phrase('set the element set'), (settings) => (settings.tle = wanted));
  }

  return (
    <section className="stack" aria-label={t('Positions')}>
      <h3>{t('Positions')}</h3>
      <p className="muted">
        {t(
          'Give the first and last frames a position, and those between follow along the orbit. Or drop a soundings table, an ephemeris or an orbit_check table, or paste the satellite’s two-line element set here.',
        )}
      </p>
      <label className="field">
        {t('Two-line element set')}
        <textarea
          rows={4}
          wrap="off"
          spellCheck={false}
          value={text}
          onChange={(event) => type(event.target.value)}
        />
      </label>
      {problem && <Note level="warning">{describePlaceProblem(problem)}</Note>}
      <dl className="numbers">
        {SOURCES.filter(([source]) => !OF_FILM.includes(source) || countOf(source) > 0).map(
          ([source, label]) => (
            <div key={label}>
              <dt>{t(label)}</dt>
              <dd>{countOf(source)}</dd>
            </div>
          ),
        )}
      </dl>
      {ephemeris && (
        <div>
          <button onClick={dropEphemeris}>{t('Remove the ephemeris')}</button>
        </div>
      )}
    </section>
  );
}
