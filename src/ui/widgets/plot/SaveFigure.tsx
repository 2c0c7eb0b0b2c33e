import * as Primitive from '@radix-ui/react-dropdown-menu';
import { Download } from 'lucide-react';
import { phrase, t } from '../../../core/language/translate';
import type { ImageFormat } from '../sheet/image';
import type { ShownPlot } from '../sheet/savePlot';
import { attempt } from '../../state/notices';

const FORMATS: [ImageFormat, string][] = [
  ['svg', phrase('Save as SVG')],
  ['png', phrase('Save as PNG, 600 dpi')],
];

interface MenuProps {
  /** The element that names the figure. */
  plotId: string;
  saveAs: (format: ImageFormat) => Promise<void>;
}

export function SaveMenu({ plotId, saveAs }: MenuProps) {
  const save = (format: ImageFormat): void =>
    attempt(t('The figure could not be saved.'), () => saveAs(format));
  return (
    <Primitive.Root modal={false}>
      <Primitive.Trigger
        className="quiet icon"
        title={t('Save this figure')}
        aria-label={t('Save this figure')}
        aria-describedby={plotId}
      >
        <Download />
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content className="menu menu-group" align="end" collisionPadding={8}>
          {FORMATS.map(([format, label]) => (
            <Primitive.Item key={format} className="menu-item" onSelect={() => save(format)}>
              {t(label)}
            </Primitive.Item>
          ))}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** `look` gives the plot as it is at that moment, or null once it has left the screen. */
export function SaveFigure({ plotId, look }: { plotId: string; look: () => ShownPlot | null }) {
  const saveAs = async (format: ImageFormat): Promise<void> =>
    (await import('../sheet/savePlot')).savePlot(look, format);
  return <SaveMenu {...{ plotId, saveAs }} />;
}
