import { fixed } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import { MOST_SKEW_DEG } from '../../../../core/scaling/orientation';
import { COLOUR_MAPS, isPlain, PLAIN_TONES } from '../../../../core/scaling/tones';
import type { PassEntry } from '../../../../project/derived/pass';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import { Checkbox, Select, Slider } from '../../../widgets/controls';
import { editFrame, editSettings, useProject } from '../../../state/project';
import { INVERT_TONES, ORIENT } from '../commands/image';

const MAP_NAMES = {
  original: phrase('Original'),
  grey: phrase('Grey'),
  viridis: phrase('Viridis'),
  inferno: phrase('Inferno'),
};
const TONING = phrase('change the tones');

const TONES = [
  ['brightness', phrase('Brightness'), [-1, 1, 0.02]],
  ['contrast', phrase('Contrast'), [-1, 1, 0.02]],
  ['gamma', phrase('Gamma'), [0.2, 3, 0.05]],
] as const;

const SKEWS = [
  ['tiltDeg', phrase('Tilt: level the range lines')],
  ['leanDeg', phrase('Lean: stand the markers up')],
] as const;

export function ImagePanel({ entry: { frame } }: { entry: PassEntry }) {
  const tones = useProject((state) => state.project.settings.tones);
  if (!frame.image) return <p className="muted">{t('This frame has no image.')}</p>;
  return (
    <div className="form image-form">
      {TONES.map(([key, label, range]) => (
        <Slider
          key={key}
          label={t(label)}
          range={range}
          value={tones[key]}
          shown={fixed(tones[key], 2)}
          onChange={(value, gesture) =>
            editSettings(TONING, (settings) => (settings.tones[key] = value), gesture)
          }
        />
      ))}
      <div className="row whole inline-labels">
        <Select
          label={t('Colours')}
          value={tones.colourMap}
          options={COLOUR_MAPS.map((map) => [map, t(MAP_NAMES[map])] as const)}
          onChange={(map) => editSettings(TONING, (settings) => (settings.tones.colourMap = map))}
        />
        <Checkbox
          label={t(INVERT_TONES.label)}
          checked={tones.inverted}
          onChange={() => INVERT_TONES.run()}
        />
        <button
          disabled={isPlain(tones)}
          onClick={() =>
            editSettings(phrase('reset the tones'), (settings) => (settings.tones = PLAIN_TONES))
          }
        >
          {t('Reset')}
        </button>
        <span className="muted push">
          {t('{width} × {height} px. The stored image never changes.', {
            width: frame.image.width,
            height: frame.image.height,
          })}
        </span>
      </div>
      {SKEWS.map(([key, label]) => (
        <Slider
          key={key}
          label={t(label)}
          range={[-MOST_SKEW_DEG, MOST_SKEW_DEG, 0.05]}
          value={frame.orientation[key]}
          shown={`${fixed(frame.orientation[key], 2)}°`}
          onChange={(value, gesture) =>
            editFrame(
              { label: phrase('deskew'), gesture },
              (draft) => (draft.orientation[key] = value),
            )
          }
        />
      ))}
      <div className="segments">
        {ORIENT.map((command) => (
          <CommandButton key={command.label} command={command} className="icon" />
        ))}
      </div>
    </div>
  );
}
