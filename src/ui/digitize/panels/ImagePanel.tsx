import { MOST_SKEW_DEG } from '../../../core/scaling/orientation';
import { COLOUR_MAPS, isPlain, PLAIN_TONES } from '../../../core/scaling/tones';
import type { PassEntry } from '../../../project/pass';
import { CommandButton } from '../../commands/CommandButton';
import { Checkbox, Select, Slider } from '../../shared/controls';
import { fixed } from '../../shared/format';
import { editFrame, editSettings, useProject } from '../../state/project';
import { INVERT_TONES, ORIENT } from '../commands/image';

const MAP_OPTIONS = COLOUR_MAPS.map((map) => [map, map[0].toUpperCase() + map.slice(1)] as const);

const TONES = [
  ['brightness', 'Brightness', [-1, 1, 0.02]],
  ['contrast', 'Contrast', [-1, 1, 0.02]],
  ['gamma', 'Gamma', [0.2, 3, 0.05]],
] as const;

const SKEWS = [
  ['tiltDeg', 'Tilt: level the range lines'],
  ['leanDeg', 'Lean: stand the markers up'],
] as const;

export function ImagePanel({ entry: { frame } }: { entry: PassEntry }) {
  const tones = useProject((state) => state.project.settings.tones);
  if (!frame.image) return <p className="muted">This frame has no image.</p>;
  return (
    <div className="form image-form">
      {TONES.map(([key, label, range]) => (
        <Slider
          key={key}
          {...{ label, range }}
          value={tones[key]}
          shown={fixed(tones[key], 2)}
          onChange={(value, gesture) =>
            editSettings(key, (settings) => (settings.tones[key] = value), gesture)
          }
        />
      ))}
      <div className="row whole inline-labels">
        <Select
          label="Colours"
          value={tones.colourMap}
          options={MAP_OPTIONS}
          onChange={(map) =>
            editSettings('colour map', (settings) => (settings.tones.colourMap = map))
          }
        />
        <Checkbox
          label={INVERT_TONES.label}
          checked={tones.inverted}
          onChange={() => INVERT_TONES.run()}
        />
        <button
          disabled={isPlain(tones)}
          onClick={() =>
            editSettings('reset the tones', (settings) => (settings.tones = PLAIN_TONES))
          }
        >
          Reset
        </button>
        <span className="muted push">
          {frame.image.width} × {frame.image.height} px. The stored image never changes.
        </span>
      </div>
      {SKEWS.map(([key, label]) => (
        <Slider
          key={key}
          label={label}
          range={[-MOST_SKEW_DEG, MOST_SKEW_DEG, 0.05]}
          value={frame.orientation[key]}
          shown={`${fixed(frame.orientation[key], 2)}°`}
          onChange={(value, gesture) =>
            editFrame({ label: 'deskew', gesture }, (draft) => (draft.orientation[key] = value))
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
