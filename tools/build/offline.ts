import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from '../../src/cli/serve/policy.ts';

/** In the page itself, so that it holds on any static host. The development server needs none. */
export const contentSecurityPolicy = (): Plugin => ({
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
});

/** The manifest, and a service worker that stores every file. src/ui/shell/offline registers it. */
export const offlineApp = (): Plugin[] =>
  VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Ionowave',
      short_name: 'Ionowave',
      background_color: '#ffffff',
      theme_color: '#0b62a8',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      ],
    },
    workbox: {
      globPatterns: ['**/*.{html,js,css,svg,png,txt}'],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      // The app is one page: other pages of the same host are not its to answer.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
    },
  });
