import { markup, type Markup } from './markup';
import { STYLE } from './style';

export type Facts = readonly (readonly [name: string, value: string])[];

export interface ReportTable {
  header: readonly string[];
  /** A row's remarks go under it, across the table. */
  rows: readonly { cells: readonly string[]; remarks?: readonly string[] }[];
}

export interface Chapter {
  title: string;
  figures?: readonly Markup[];
  /** The facts stand beside the figures, not under them. */
  beside?: boolean;
  facts?: Facts;
  tables?: readonly ReportTable[];
  text?: string;
  warnings?: readonly string[];
}

interface Head {
  title: string;
  language: string;
  generator: string;
}

export interface Report extends Head {
  lead: string;
  warnings: readonly string[];
  chapters: readonly Chapter[];
}

/** The page may load nothing and run nothing, whatever it holds. */
const POLICY = markup`default-src 'none'; style-src 'unsafe-inline'; img-src data:`;

const warningsHtml = (warnings: readonly string[]): Markup[] =>
  warnings.map((warning) => markup`<p class="warning">${warning}</p>\n`);

const factsHtml = (facts: Facts): Markup =>
  markup`<dl>${facts.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>\n`;

function tableHtml({ header, rows }: ReportTable): Markup {
  const bodies = rows.map(({ cells, remarks = [] }) => {
    const under = remarks.map(
      (remark) => markup`<tr class="remarks"><td colspan="${header.length}">${remark}</td></tr>`,
    );
    return markup`<tbody><tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>${under}</tbody>\n`;
  });
  const names = header.map((name) => markup`<th scope="col">${name}</th>`);
  return markup`<table><thead><tr>${names}</tr></thead>\n${bodies}</table>\n`;
}

function chapterHtml(chapter: Chapter): Markup {
  const { title, figures = [], beside, facts, tables = [], text, warnings = [] } = chapter;
  const drawn = figures.map((figure) => markup`<figure>${figure}</figure>\n`);
  const listed = facts ? factsHtml(facts) : null;
  return markup`<section class="${figures.length > 0 ? 'whole' : ''}"><h2>${title}</h2>
${beside ? markup`<div class="beside">${listed}${drawn}</div>` : [drawn, listed]}
${text !== undefined && markup`<p>${text}</p>`}
${tables.map(tableHtml)}${warningsHtml(warnings)}</section>\n`;
}

/** One HTML file that needs no other. */
export const pageHtml = (
  { title, language, generator }: Head,
  style: Markup,
  body: Markup,
): string =>
  markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="${generator}">
<title>${title}</title>
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`.markup;

export function reportHtml({ lead, warnings, chapters, ...head }: Report): string {
  const body = markup`<main>
<h1>${head.title}</h1>
<p class="lead">${lead}</p>
${warningsHtml(warnings)}${chapters.map(chapterHtml)}</main>`;
  return pageHtml(head, STYLE, body);
}
