import { t } from '../../../core/language/translate';
import { isGroundMode } from '../../../core/physics/trace';
import { hasMarkers } from '../../../project/derived/geometry';
import { isTraceKind } from '../../../project/derived/points';
import type { Frame } from '../../../project/schema';
import type { TermName } from '../../widgets/glossary';
import { isByHand } from '../../state/byHand';
import { useProject } from '../../state/project';
import { suggestedMarker } from './actions';
import { markerValue } from './axes';
import { isMarkerTool, useEditor } from './editor';
import { KINDS } from '../../figures/ionogram/kinds';

/** What a click will do, and the term in it that a newcomer may not know. */
export function useHint(frame: Frame): { text: string; term?: TermName } {
  const { tool, typedMarker, aids } = useEditor();
  const sounder = useProject((state) => state.project.settings.sounder);
  if (tool === 'select')
    return { text: t('Drag a box around points. Shift adds to the selection.') };
  if (tool === 'shift')
    return { text: t('Drag sideways to slide the frequency markers, or up and down for depth.') };
  if (isMarkerTool(tool)) {
    const value = markerValue(tool, typedMarker[tool] ?? suggestedMarker(frame, tool, sounder));
    return {
      text: t('Click the {value} line, or first type another value (F2).', { value }),
      term: tool === 'depth' ? 'virtualDepth' : undefined,
    };
  }
  if (frame.image && !hasMarkers(frame) && frame.points.length === 0)
    return {
      text: t('Calibrate first: mark the axes with MHz and km, or find the markers in Auto.'),
    };
  const mode = tool.slice(-1);
  if (isTraceKind(tool) && aids.follow && !isByHand(frame)) {
    const text = t('Click two or three points of the {mode} trace, and the rest follows.', {
      mode,
    });
    return { text, term: 'modes' };
  }
  if (isTraceKind(tool)) {
    const text = t('Click along the upper edge of the {mode} trace, as far as its cusp.', { mode });
    return { text, term: 'cusp' };
  }
  if (isGroundMode(tool))
    return {
      text: t('Click along the upper edge of the {mode} ground echo, beyond the cusp.', { mode }),
    };
  if (tool.startsWith('cutoff'))
    return { text: t('Click where the {mode} trace leaves depth 0.', { mode }), term: 'cutoff' };
  const { name, symbol } = KINDS[tool];
  return {
    text: t('{name}: click the {symbol} spike.', { name: t(name), symbol }),
    term: 'resonance',
  };
}
