import { fixed } from '../../language/numbers';
import { t } from '../../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';

const spikeMessages = {
  fh_disagrees: ({ measuredMhz, modelMhz }: { measuredMhz: number; modelMhz: number }) =>
    t(
      'The spikes give fH = {measured} MHz, but the field model gives {model} MHz at this place. Check the time, the position and the frequency markers.',
      { measured: fixed(measuredMhz, 3), model: fixed(modelMhz, 3) },
    ),
} satisfies Catalogue;

export type SpikeDoubt = ProblemOf<typeof spikeMessages>;

export const describeSpikeDoubt = (doubt: SpikeDoubt): string => describeWith(spikeMessages, doubt);
