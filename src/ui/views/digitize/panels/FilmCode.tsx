import { useEffect, useRef } from 'react';
import { formatLine, parseLine } from '../../../../core/film/code/line';
import { describeCodeReason, type CodeReason } from '../../../../core/film/code/messages';
import { phrase, t } from '../../../../core/language/translate';
import { fail, ok } from '../../../../core/result';
import { uprightMatrix } from '../../../../core/scaling/orientation';
import { settleYear, takeTypedCode } from '../../../../project/edits/film';
import type { Film, Frame } from '../../../../project/schema';
import { startFilm } from '../../../dialogs/opening/film/start';
import { edit, editFrame, useProject } from '../../../state/project';
import { Field } from '../../../widgets/Field';
import { usePictures } from '../stage/pictures';

/** Twice the size shown, for dense screens. */
const CUT_OUT_PX = { width: 840, height: 120 };

/** The code on the film, turned so that it reads from left to right as its line does. */
function CutOut({
  frame: { image },
  cutOut,
}: {
  frame: Frame;
  cutOut: NonNullable<Film['cutOut']>;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const picture = usePictures(({ pictures }) => image && pictures.get(image.id));
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !image || !picture || typeof picture === 'string') return;
    const { left, top, right, bottom, orientation } = cutOut;
    const [across, down] = [right - left, bottom - top];
    const [length, breadth] = [Math.max(across, down), Math.min(across, down)];
    // A band of dots is too broad for a strip, and reads as well when it is squeezed.
    const zoom = Math.min(CUT_OUT_PX.width / length, (2 * CUT_OUT_PX.height) / breadth);
    const [width, height] = [zoom * length, Math.min(zoom * breadth, CUT_OUT_PX.height)];
    Object.assign(context.canvas, { width, height });
    context.scale(width / length, height / breadth);
    if (down > across) context.transform(0, 1, -1, 0, down, 0);
    context.translate(-left, -top);
    const [a, b, c, d, e, f] = uprightMatrix(image, orientation);
    context.transform(a, b, c, d, e, f);
    context.drawImage(picture.overview ?? picture.full, 0, 0, image.width, image.height);
  }, [image, picture, cutOut]);
  return (
    <canvas
      ref={canvas}
      className="cut-out"
      role="img"
      aria-label={t('The code, cut out of the scan')}
    />
  );
}

function YearChoice({ text }: { text: string }) {
  return ([1960, 1962] as const).map((base) => {
    const read = parseLine(text, base);
    const choose = (): void => {
      edit({ label: phrase('choose the year') }, (project) => settleYear(project, base));
      startFilm({ frameIds: [] });
    };
    return (
      read.ok && (
        <button key={base} className="link" onClick={choose}>
          {t('It is {year}', { year: new Date(read.value.timeMs).getUTCFullYear() })}
        </button>
      )
    );
  });
}

/** The code as it was read, beside the picture of it. */
export function FilmCode({ frame, film }: { frame: Frame; film: Film }) {
  const yearBase = useProject((state) => state.project.settings.yearBase);
  const { status = 'unread', text = '', reasons = [] } = film.check ?? {};

  function take(line: string): void {
    const read = parseLine(line, yearBase);
    if (!read.ok) return;
    const isOpen = read.value.line.style === 'numerals' && yearBase === undefined;
    const doubts: CodeReason[] = isOpen ? [{ code: 'year_disputed', yearBase: 1960 }] : [];
    editFrame({ label: phrase('correct the code'), frameId: frame.id }, (draft) =>
      takeTypedCode(draft, line, read.value, doubts),
    );
    startFilm({ frameIds: [] });
  }

  const isOffered = status === 'doubtful' && parseLine(text, yearBase).ok;
  const words = reasons.map((reason) => describeCodeReason(reason as CodeReason));
  if (status === 'confirmed') words.unshift(t('It fits the neighbouring scans.'));
  return (
    <div className="film-code whole">
      {film.cutOut && <CutOut frame={frame} cutOut={film.cutOut} />}
      <Field<string>
        label={t('Code on the film')}
        name="code"
        text={text}
        read={(typed) => {
          const read = parseLine(typed, yearBase);
          return read.ok
            ? ok([{ value: formatLine(read.value.line), label: typed }])
            : fail(describeCodeReason(read.problem));
        }}
        onCommit={take}
        onConfirm={() => isOffered && take(text)}
      >
        {isOffered && <button onClick={() => take(text)}>{t('It is right')}</button>}
      </Field>
      <p className={status === 'doubtful' || status === 'unread' ? 'unsure' : 'muted'}>
        {words.join(' ')}{' '}
        {reasons.some(({ code }) => code === 'year_disputed') && <YearChoice text={text} />}
      </p>
    </div>
  );
}
