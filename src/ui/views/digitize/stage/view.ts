// The one place where upright pixels become screen pixels.
import { create } from 'zustand';
import { clamp } from '../../../../core/numerics/basics';
import {
  inverse,
  transform,
  type Affine,
  type Point,
  type UprightPoint,
} from '../../../../core/raster/affine';
import type { Size } from '../../../../core/raster/image';
import { geometryOf } from '../../../../project/derived/geometry';
import { useProject } from '../../../state/project';

/** CSS pixels from the stage's corner. */
export type ScreenPoint = Point<'screen'>;
export type View = Affine<'upright', 'screen'>;

/** Room for the rulers. */
export const GUTTER = { left: 46, top: 22 };
const MARGIN_PX = 6;
const MOST_ZOOM = 64;
const KEPT_IN_SIGHT_PX = 48;
/** Scans of one film differ a little in size, and keep the zoom from one to the next. */
const SAME_SIZE = 0.1;

interface ViewState {
  stage: Size;
  /** The user's zoom and pan, and the image size that it was for. Null fits the whole image. */
  chosen: { view: View; image: Size } | null;
}

export const useView = create<ViewState>(() => ({
  stage: { width: 800, height: 400 },
  chosen: null,
}));

function fitted(stage: Size, image: Size): View {
  const width = Math.max(1, stage.width - GUTTER.left - 2 * MARGIN_PX);
  const height = Math.max(1, stage.height - GUTTER.top - 2 * MARGIN_PX);
  const scale = Math.min(width / image.width, height / image.height);
  const x = GUTTER.left + MARGIN_PX + (width - scale * image.width) / 2;
  return [scale, 0, 0, scale, x, GUTTER.top + MARGIN_PX];
}

export function viewOf({ stage, chosen }: ViewState, image: Size): View {
  const alike = (side: keyof Size): boolean =>
    chosen !== null && Math.abs(chosen.image[side] / image[side] - 1) < SAME_SIZE;
  return chosen && alike('width') && alike('height') ? chosen.view : fitted(stage, image);
}

function currentImage(): Size {
  const { current } = useProject.getState();
  return current ? geometryOf(current.frame).size : { width: 1, height: 1 };
}

export const currentView = (): View => viewOf(useView.getState(), currentImage());

export const uprightAt = (screen: ScreenPoint): UprightPoint =>
  transform(inverse(currentView()), screen);

/** Some of the image always stays in sight. */
function choose(scale: number, x: number, y: number): void {
  const image = currentImage();
  const { width, height } = useView.getState().stage;
  const kept = (offset: number, length: number, low: number, high: number): number =>
    clamp(offset, low + KEPT_IN_SIGHT_PX - scale * length, high - KEPT_IN_SIGHT_PX);
  const view: View = [
    scale,
    0,
    0,
    scale,
    kept(x, image.width, GUTTER.left, width),
    kept(y, image.height, GUTTER.top, height),
  ];
  useView.setState({ chosen: { view, image } });
}

export function panBy(dx: number, dy: number): void {
  const [scale, , , , x, y] = currentView();
  choose(scale, x + dx, y + dy);
}

/** Zooms about a screen point, or about the middle of the stage. */
export function zoomBy(factor: number, about?: ScreenPoint): void {
  const { stage } = useView.getState();
  const [scale, , , , x, y] = currentView();
  const next = clamp(scale * factor, fitted(stage, currentImage())[0] / 2, MOST_ZOOM);
  const pivot = about ?? { x: stage.width / 2, y: stage.height / 2 };
  const ratio = next / scale;
  choose(next, pivot.x - (pivot.x - x) * ratio, pivot.y - (pivot.y - y) * ratio);
}

export const fitView = (): void => useView.setState({ chosen: null });

/** Pans just enough to bring a point into sight, clear of the edges if the image goes on there. */
export function reveal(point: UprightPoint): void {
  const { stage } = useView.getState();
  const view = currentView();
  const at = transform(view, point);
  const first = transform(view, { x: 0, y: 0 });
  const { width, height } = currentImage();
  const last = transform(view, { x: width, y: height });
  const needed = (key: 'x' | 'y', low: number, high: number): number =>
    clamp(
      at[key],
      low + clamp(at[key] - first[key], 0, KEPT_IN_SIGHT_PX),
      high - clamp(last[key] - at[key], 0, KEPT_IN_SIGHT_PX),
    ) - at[key];
  const [dx, dy] = [needed('x', GUTTER.left, stage.width), needed('y', GUTTER.top, stage.height)];
  if (dx !== 0 || dy !== 0) panBy(dx, dy);
}
