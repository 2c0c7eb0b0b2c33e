import { useMemo } from 'react';
import { create } from 'zustand';
import type { Surroundings } from '../../../../core/context/surroundings';
import { thicknessOfTable } from '../../../../core/context/tabulated';
import type { ScaleHeights, Thickness } from '../../../../core/context/thickness';
import type { Inversion } from '../../../../core/inversion/inversion';
import { fixed, withError } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import type { Place } from '../../../../core/place';
import { profileTableOf } from '../../../../formats/archive/profileTable';
import type { PassEntry } from '../../../../project/derived/pass';
import { tabulatedOf } from '../../../../project/derived/series';
import { useJob } from '../../../state/usePassResult';
import { analysisWorker } from '../../../state/workers';
import { Boundary } from '../../../widgets/Boundary';
import { hoursText } from '../../../widgets/dates';

/** The exports have the scale heights at every height. */
const ROW_STEP_KM = 100;

/** It stays open from frame to frame. */
const useFold = create(() => ({ open: false }));

const digits = (value?: number | null, sigma?: number | null, decimals = 0): string | null =>
  typeof value !== 'number' ? null : sigma ? withError(value, sigma) : fixed(value, decimals);

function rowsOf(around: Surroundings | null, layer?: Thickness | null): [string, string | null][] {
  const tecu = (value: string | null) => value && t('{value} TECU', { value });
  const scale = digits(layer?.scaleHeightKm, layer?.scaleHeightSigmaKm);
  return [
    [t('Local time'), around && hoursText(around.localTimeH)],
    [t('Magnetic local time'), around && hoursText(around.mltH)],
    [t('Solar zenith angle'), around && `${fixed(around.solarZenithDeg, 0)}°`],
    [t('Dip latitude'), around && `${fixed(around.dipLatDeg, 1)}°`],
    [t('L at the satellite'), digits(around?.lShell, null, 2)],
    [t('Topside content'), tecu(digits(layer?.tecTecu, layer?.tecSigmaTecu, 1))],
    [t('Content of the known part'), tecu(digits(layer?.partialTecTecu, null, 1))],
    [t('Scale height at the peak'), scale && t('{value} km', { value: scale })],
  ];
}

function ScaleTable({ samples }: { samples: (Partial<ScaleHeights> & { heightKm: number })[] }) {
  const rows = samples.filter(
    (at) => at.heightKm % ROW_STEP_KM === 0 && (at.scaleHeightKm ?? at.verticalScaleKm),
  );
  if (rows.length === 0) return null;
  const hasPeak = rows.some((at) => at.scaleHeightKm);
  return (
    <table className="data">
      <caption className="muted">{t('Scale height against height, km')}</caption>
      <thead>
        <tr>
          <th>{t('Height')}</th>
          {hasPeak && <th className="number">{t('Chapman')}</th>}
          <th className="number">{t('−dh/d ln N')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.toReversed().map((at) => (
          <tr key={at.heightKm}>
            <td>{at.heightKm}</td>
            {hasPeak && (
              <td className="number">{digits(at.scaleHeightKm, at.scaleHeightSigmaKm) ?? '–'}</td>
            )}
            <td className="number">{digits(at.verticalScaleKm, at.verticalScaleSigmaKm) ?? '–'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  entry: PassEntry;
  inversion: Inversion | null;
}

function Quantities({ entry, inversion, place }: Props & { place: Place }) {
  const { result, busy } = useJob(
    useMemo(() => () => analysisWorker.call((worker) => worker.surroundings(place)), [place]),
  );
  const tabulated = tabulatedOf(entry.frame);
  const layer = tabulated
    ? thicknessOfTable(profileTableOf(tabulated, place.altKm))
    : { thickness: inversion?.thickness, scaleHeights: inversion?.profile };
  return (
    <div className="stack" aria-busy={busy}>
      {entry.positionSource === 'station' && <p className="muted">{t('Positions estimated')}</p>}
      <dl className="numbers fades">
        {rowsOf(result, layer?.thickness).map(
          ([name, value]) =>
            value !== null && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <ScaleTable samples={layer?.scaleHeights ?? []} />
    </div>
  );
}

/** Nothing is worked out while it is folded. */
export function Context(props: Props) {
  const { open } = useFold();
  const { place } = props.entry;
  if (!place) return null;
  return (
    <details
      className="context"
      open={open}
      onToggle={({ currentTarget }) => useFold.setState({ open: currentTarget.open })}
    >
      <summary>{t('Context')}</summary>
      {open && (
        <Boundary part="context">
          <Quantities {...props} place={place} />
        </Boundary>
      )}
    </details>
  );
}
