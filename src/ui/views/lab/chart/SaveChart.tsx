import type { ImageFormat } from '../../../widgets/sheet/image';
import { SaveMenu } from '../../../widgets/plot/SaveFigure';

/** Saves the chart that shares a section or a figure with the title of this id. */
export function SaveChart({ titleId }: { titleId: string }) {
  const saveAs = async (format: ImageFormat): Promise<void> => {
    const holder = document.getElementById(titleId)?.closest('section, figure');
    if (holder) await (await import('./chartFile')).saveChart(holder, format);
  };
  return <SaveMenu plotId={titleId} saveAs={saveAs} />;
}
