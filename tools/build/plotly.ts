import type { Plugin } from 'vite';

const NOTHING = '\0no-map-styles';

/** Plotly's core asks for the style sheet of its maps even when, as here, no map is registered. */
export const withoutMapStyles = (): Plugin => ({
  name: 'without-map-styles',
  enforce: 'pre',
  resolveId: { filter: { id: /^maplibre-gl\/.*\.css$/ }, handler: () => NOTHING },
  load: { filter: { id: /no-map-styles$/ }, handler: () => '' },
});
