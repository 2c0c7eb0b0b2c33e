import type { Pulse } from '../../../core/lab/scene';
import { fixed } from '../../shared/format';
import { Table } from '../chart/Table';

const NO_ECHO = {
  below_cutoff: 'No echo: below its cut-off, it cannot leave the satellite.',
  above_z_limit: 'No echo: the Z mode does not exist at so high a frequency.',
  passes_through: 'No echo: it passes through the peak.',
};

const HEAD = ['Mode', 'Reflects at a height of', 'True depth', 'Virtual depth'];

const cellsOf = (pulse: Pulse): string[] =>
  pulse.fate === 'reflects'
    ? [pulse.heightKm, pulse.trueDepthKm, pulse.virtualDepthKm].map((km) => `${fixed(km, 0)} km`)
    : [NO_ECHO[pulse.fate]];

export function PulseTable({ pulses }: { pulses: readonly Pulse[] }) {
  return <Table label="The pulse" head={HEAD} rows={pulses.map((p) => [p.mode, ...cellsOf(p)])} />;
}
