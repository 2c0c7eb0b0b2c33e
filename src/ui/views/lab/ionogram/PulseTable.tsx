import { useMemo } from 'react';
import type { Pulse } from '../../../../core/lab/scene';
import { km } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import { Term } from '../../../widgets/Term';
import { Table } from '../chart/Table';

const NO_ECHO = {
  below_cutoff: phrase('No echo: below its cut-off, it cannot leave the satellite.'),
  above_z_limit: phrase('No echo: Z cannot go down at so high a frequency.'),
  passes_through: phrase('No echo: it passes through the peak.'),
};

const cellsOf = (pulse: Pulse): string[] =>
  pulse.fate === 'reflects'
    ? [pulse.heightKm, pulse.trueDepthKm, pulse.virtualDepthKm].map((value) => km(value))
    : [t(NO_ECHO[pulse.fate])];

export function PulseTable({ pulses }: { pulses: readonly Pulse[] }) {
  const head = useMemo(
    () => [
      <Term of="modes">{t('Mode')}</Term>,
      t('Height of reflection'),
      <Term of="trueDepth">{t('True depth')}</Term>,
      <Term of="virtualDepth">{t('Virtual depth')}</Term>,
    ],
    [],
  );
  return (
    <div role="status">
      <Table label={t('The pulse')} head={head} rows={pulses.map((p) => [p.mode, ...cellsOf(p)])} />
    </div>
  );
}
