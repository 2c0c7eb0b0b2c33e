import { useState } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { describeOrbitProblem } from '../../../core/models/orbit/messages';
import { parseTle } from '../../../core/models/orbit/tle';
import type { PassEntry } from '../../../project/derived/pass';
import { Note } from '../../widgets/Note';
import { editSettings, useProject } from '../../state/project';

const SOURCES: [PassEntry['positionSource'], string][] = [
  ['given', phrase('Typed, or from a table')],
  ['tle', phrase('From the element set')],
  ['interpolated', phrase('Interpolated along the orbit')],
  [null, phrase('No position yet')],
];

export function Positions() {
  const pass = useProject((state) => state.pass);
  const tle = useProject((state) => state.project.settings.tle);
  const [text, setText] = useState(tle ?? '');
  const orbit = text.trim() === '' ? null : parseTle(text);
  const problem =
    orbit?.ok === false
      ? orbit.problem
      : pass.find((entry) => entry.positionProblem)?.positionProblem;

  function type(typed: string): void {
    setText(typed);
    const wanted = typed.trim() === '' ? null : typed;
    if (wanted === null || parseTle(wanted).ok)
      editSettings(phrase('set the element set'), (settings) => (settings.tle = wanted));
  }

  return (
    <section className="stack" aria-label={t('Positions')}>
      <h3>{t('Positions')}</h3>
      <p className="muted">
        {t(
          'Give the first and last frames a position, and those between follow along the orbit. Or drop a soundings table, or paste the satellite’s two-line element set here.',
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
      {problem && <Note level="warning">{describeOrbitProblem(problem)}</Note>}
      <dl className="numbers">
        {SOURCES.map(([source, label]) => (
          <div key={label}>
            <dt>{t(label)}</dt>
            <dd>{pass.filter((entry) => entry.positionSource === source).length}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
