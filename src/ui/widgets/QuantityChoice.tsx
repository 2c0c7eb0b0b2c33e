import { useMemo } from 'react';
import { BASE_HEIGHT_KM } from '../../core/inversion/sounding';
import { t } from '../../core/language/translate';
import { LIMITS } from '../../core/limits';
import { hasTrace } from '../../project/derived/points';
import { tabulatedOf, THICKNESS_COLUMNS } from '../../project/derived/series';
import type { Frame } from '../../project/schema';
import { useProject } from '../state/project';
import { columnLabel } from './columnNames';
import { Checkbox, Segments, Select } from './controls';
import { NumberField } from './fields';
import { changeWaves } from '../state/waveEdits';

/** N and fN are at a height or at the satellite. */
const BUTTON_OF = {
  foF2: 'foF2',
  hmF2: 'hmF2',
  ne: 'ne',
  neSat: 'ne',
  fn: 'fn',
  fnSat: 'fn',
  column: 'column',
} as const;
const AT_SATELLITE = { ne: 'neSat', fn: 'fnSat' } as const;
const TERMS = { foF2: 'foF2', hmF2: 'hmF2', ne: 'N', fn: 'fN', column: undefined } as const;
const BUTTONS = [
  ['foF2', 'foF2'],
  ['hmF2', 'hmF2'],
  ['ne', 'N'],
  ['fn', 'fN'],
] as const;

function columnsOf(frames: readonly Frame[]): string[] {
  const names = new Set(frames.flatMap((frame) => Object.keys(tabulatedOf(frame)?.others ?? {})));
  names.delete('pass');
  const hasLayer = (frame: Frame): boolean => {
    const { foF2Mhz, hmF2Km, fnMhz = [] } = tabulatedOf(frame) ?? {};
    return foF2Mhz && hmF2Km ? fnMhz.length > 0 : hasTrace(frame);
  };
  return [...new Set([...(frames.some(hasLayer) ? THICKNESS_COLUMNS : []), ...names])];
}

/** What is analysed. More is offered only where the profiles or a table's other columns give it. */
export function QuantityChoice() {
  const { quantity, heightKm, column } = useProject((state) => state.project.settings.waves);
  const frames = useProject((state) => state.project.frames);
  const columns = useMemo(() => columnsOf(frames), [frames]);
  const button = BUTTON_OF[quantity];
  const atSatellite = button !== quantity;

  function choose(chosen: typeof button): void {
    if (chosen === 'column')
      changeWaves({ quantity: chosen, column: columns.includes(column) ? column : columns[0] });
    else if (atSatellite && (chosen === 'ne' || chosen === 'fn'))
      changeWaves({ quantity: AT_SATELLITE[chosen] });
    else changeWaves({ quantity: chosen });
  }

  return (
    <>
      <Segments<typeof button>
        titled
        label={t('Quantity')}
        value={button}
        term={TERMS[button]}
        options={columns.length > 0 ? [...BUTTONS, ['column', t('More')]] : BUTTONS}
        onChange={choose}
      />
      {button === 'column' && (
        <Select
          label={t('Column of the table')}
          value={column}
          options={columns.map((name) => [name, columnLabel(name)])}
          onChange={(name) => changeWaves({ column: name })}
        />
      )}
      {(button === 'ne' || button === 'fn') && (
        <>
          <Checkbox
            label={t('At the satellite')}
            checked={atSatellite}
            onChange={(on) => changeWaves({ quantity: on ? AT_SATELLITE[button] : button })}
          />
          {!atSatellite && (
            <NumberField
              label={t('At height')}
              unit={t('km')}
              limits={{ low: BASE_HEIGHT_KM, high: LIMITS.altKm.high }}
              value={heightKm}
              onCommit={(value) => changeWaves({ heightKm: value })}
            />
          )}
        </>
      )}
    </>
  );
}
