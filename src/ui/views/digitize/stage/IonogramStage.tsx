import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { Group, Layer, Rect, Stage } from 'react-konva';
import { t } from '../../../../core/language/translate';
import { transform } from '../../../../core/raster/affine';
import { geometryOf } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { Note } from '../../../widgets/Note';
import { useSize } from '../../../widgets/useSize';
import { DELETE_SELECTION } from '../commands/selection';
import { useEditor } from '../editor';
import { STAGE_COLOURS } from '../../../figures/ionogram/kinds';
import { overlayOf } from '../../../figures/ionogram/overlay';
import { Crosshair } from './Crosshair';
import { useBox } from './gestures';
import { ImageLayer } from './ImageLayer';
import { Loupe } from './Loupe';
import { Markers } from './Markers';
import { Ghost, Points, Prediction } from './Marks';
import { keepPicturesReady, usePictures } from './pictures';
import { listenToPointers } from './pointer';
import { Rulers } from './Rulers';
import { usePixelRatio } from './usePixelRatio';
import { useView, viewOf } from './view';
import './stage.css';

function SelectionBox() {
  const box = useBox((state) => state.box);
  if (!box) return null;
  const [from, to] = box;
  const size = { width: to.x - from.x, height: to.y - from.y };
  return (
    <Rect
      x={from.x}
      y={from.y}
      {...size}
      stroke={STAGE_COLOURS.selected}
      strokeWidth={1}
      dash={[4, 3]}
    />
  );
}

/** A finger has no right button and no Delete key. The style shows this only on a touch screen. */
function DeleteByTouch() {
  const hasSelection = useEditor((state) => state.selection.size > 0);
  return (
    hasSelection && (
      <button className="stage-delete" onClick={() => DELETE_SELECTION.run()}>
        {t(DELETE_SELECTION.label)}
      </button>
    )
  );
}

export function IonogramStage({ entry, children }: { entry: PassEntry; children: ReactNode }) {
  const { frame } = entry;
  const element = useRef<HTMLDivElement>(null);
  const measured = useSize(element);
  useLayoutEffect(() => {
    if (measured) useView.setState({ stage: measured });
  }, [measured]);
  useEffect(() => (element.current ? listenToPointers(element.current) : undefined), []);
  useEffect(keepPicturesReady, []);

  // The keys are shown to whoever comes by Tab, until they press one.
  const [tabbedIn, setTabbedIn] = useState(false);

  const ratio = usePixelRatio();
  const viewState = useView();
  const { stage } = viewState;
  const geometry = geometryOf(frame);
  const view = useMemo(() => viewOf(viewState, geometry.size), [viewState, geometry]);
  const overlay = overlayOf(frame, (upright) => transform(view, upright));
  const aids = useEditor((state) => state.aids);
  const tool = useEditor((state) => state.tool);
  const decoded = usePictures((state) => frame.image && state.pictures.get(frame.image.id));
  const picture = typeof decoded === 'object' ? decoded : null;
  const [scale, , , , x, y] = view;
  const sheet = { x, y, width: scale * geometry.size.width, height: scale * geometry.size.height };

  return (
    <div
      ref={element}
      className={`stage tool-${tool}`}
      tabIndex={0}
      role="application"
      aria-label={t('Ionogram {name}', { name: frame.name })}
      aria-describedby="stage-keys"
      aria-busy={stage !== measured || decoded === undefined}
      onKeyUp={({ key }) => key !== 'Shift' && setTabbedIn(key === 'Tab')}
      onBlur={() => setTabbedIn(false)}
      data-view={view.join(' ')}
    >
      {stage === measured && (
        <Stage key={ratio} {...stage} listening={false}>
          <ImageLayer {...{ picture, geometry, view, stage }} />
          <Layer listening={false}>
            <Group clip={sheet}>
              {aids.ghost && <Ghost overlay={overlay} />}
              {aids.prediction && entry.sounding && (
                <Prediction frameId={frame.id} overlay={overlay} />
              )}
            </Group>
            <Markers {...{ frame, view, stage }} />
            <Points frameId={frame.id} overlay={overlay} />
            <SelectionBox />
            {children}
            <Crosshair view={view} />
          </Layer>
          <Rulers {...{ geometry, view, stage }} />
        </Stage>
      )}
      {aids.loupe && picture && <Loupe {...{ frame, picture, view, stage }} />}
      <DeleteByTouch />
      <div className="stage-note">
        <p id="stage-keys" className="note" hidden={!tabbedIn}>
          {t(
            'Arrows move the cursor: finely with Shift, far with Alt. Space places a point or takes hold of one.',
          )}
        </p>
        {typeof decoded === 'string' && (
          <Note level="error">
            {t('The image cannot be shown: {cause}', { cause: t(decoded) })}
          </Note>
        )}
        {frame.awaitedFile !== null && (
          <Note level="info">
            {t('No image yet. Drop {file} here to add it.', { file: frame.awaitedFile })}
          </Note>
        )}
        {frame.unusable !== null && (
          <Note level="warning">
            {t('Marked unusable: {reason}', { reason: t(frame.unusable) })}
          </Note>
        )}
      </div>
    </div>
  );
}
