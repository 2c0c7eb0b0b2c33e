import type { PlotDatum } from 'plotly.js';
import { useCallback, useMemo } from 'react';
import { t } from '../../../core/language/translate';
import { tracksFigure } from '../../figures/passes/tracks';
import { measureFigure, overlaidFigure, type ShownPasses } from '../../figures/passes/waves';
import { numbered } from '../../state/eachPass';
import { choosePass } from '../../state/passes';
import { tickedOrChosen, usePassesView } from '../../state/passesView';
import { frameNamed, openFrame, useProject } from '../../state/project';
import type { Palette } from '../../widgets/plot/figure';
import { Plot } from '../../widgets/plot/Plot';

function pickPass({ customdata }: PlotDatum): void {
  if (typeof customdata === 'string') choosePass({ id: customdata });
}

function pickFrame({ customdata }: PlotDatum): void {
  const frame = frameNamed(customdata);
  if (frame) openFrame(frame.id);
}

export function Tracks({ simulated }: { simulated: boolean }) {
  const passes = useProject((state) => state.passes);
  const chosen = useProject((state) => state.chosen);
  const ticked = usePassesView((state) => state.ticked);
  const figure = useCallback(
    (palette: Palette) => {
      const all = numbered(passes);
      const marked = all.filter((pass) => pass === chosen || ticked.has(pass.id));
      return tracksFigure(all, marked, simulated, palette);
    },
    [passes, chosen, ticked, simulated],
  );
  return (
    <div>
      <Plot label={t('Tracks of the passes')} figure={figure} onPick={pickPass} />
    </div>
  );
}

export function Overlaid({ shown }: { shown: ShownPasses }) {
  const chosenId = useProject((state) => state.chosen?.id);
  const ticked = usePassesView((state) => state.ticked);
  const figure = useCallback(
    (palette: Palette) =>
      overlaidFigure({ ...shown, rows: tickedOrChosen(shown.rows, ticked, chosenId) }, palette),
    [shown, ticked, chosenId],
  );
  return (
    <div>
      <Plot label={t('Passes overlaid')} figure={figure} onPick={pickFrame} />
    </div>
  );
}

export function Measures({ shown }: { shown: ShownPasses }) {
  const [amplitude, wavelength] = useMemo(
    () =>
      (['amplitude', 'wavelength'] as const).map(
        (measure) => (palette: Palette) => measureFigure(measure)(shown, palette),
      ),
    [shown],
  );
  return (
    <>
      <div>
        <Plot label={t('Amplitudes of the passes')} figure={amplitude} onPick={pickPass} />
      </div>
      <div>
        <Plot label={t('Wavelengths of the passes')} figure={wavelength} onPick={pickPass} />
      </div>
    </>
  );
}
