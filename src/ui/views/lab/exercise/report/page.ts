import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { language } from '../../../../../core/language/translate';
import { VERSION } from '../../../../../core/version';
import type { Markup } from '../../../../../formats/report/markup';
import { pageHtml } from '../../../../../formats/report/page';
import { download } from '../../../../state/download';
import layout from '../../../../widgets/styles/layout.css?inline';
import tokens from '../../../../widgets/styles/tokens.css?inline';
import chart from '../../chart/chart.css?inline';
import report from './report.css?inline';

/** React writes all that a student or a link gave as text, never as markup. */
function markupOf(content: ReactNode): Markup {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(content));
  const page = holder.cloneNode(true) as HTMLElement;
  root.unmount();
  // With no script, a figure's button could do nothing.
  for (const button of page.querySelectorAll('figcaption button')) button.remove();
  return { markup: page.innerHTML };
}

/** One page with no script, which asks for no other file. */
export function downloadPage(title: string, name: string, content: ReactNode): void {
  const head = { title, language: language(), generator: `Ionowave ${VERSION}` };
  const style = { markup: [tokens, layout, chart, report].join('\n') };
  const html = pageHtml(head, style, markupOf(content));
  download(new Blob([html], { type: 'text/html' }), `${name}.html`);
}
