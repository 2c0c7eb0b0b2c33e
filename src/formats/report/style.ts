import { markup } from './markup';

export const STYLE = markup`
@page { margin: 16mm 15mm; }
body { max-width: 180mm; margin: 24px auto; padding: 0 12px; background: #fff; color: #1b2733;
  font: 9.5pt/1.4 Helvetica, Arial, sans-serif; font-variant-numeric: tabular-nums; }
h1 { margin: 0; font-size: 17pt; overflow-wrap: anywhere; }
h2 { margin: 18pt 0 6pt; border-bottom: 0.75pt solid #84909c; font-size: 12pt; break-after: avoid; }
p { margin: 4pt 0; overflow-wrap: anywhere; }
figure { margin: 4pt 0; break-inside: avoid; }
figure > svg { display: block; max-width: 100%; height: auto; }
figcaption, dt, thead, .remarks, .lead { color: #556270; }
.beside { display: flex; flex-wrap: wrap; gap: 0 6mm; }
.beside > figure { flex: none; width: 78mm; }
.beside > dl { flex: 1 1 70mm; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 1.5pt 10pt; align-content: start;
  margin: 4pt 0; break-inside: avoid; }
dd { margin: 0; }
table { width: 100%; margin: 6pt 0; border-collapse: collapse; font-size: 8pt; }
th, td { padding: 1.5pt 3pt; text-align: right; vertical-align: top; }
td { white-space: nowrap; }
th { font-weight: normal; vertical-align: bottom; }
tr > :first-child { text-align: left; white-space: normal; overflow-wrap: anywhere; }
tbody { border-top: 0.5pt solid #d9dfe5; break-inside: avoid; }
.remarks td { padding-left: 14pt; }
.warning { padding: 3pt 7pt; border-left: 2.5pt solid #b8500a; background: #fdf3dc; break-inside: avoid; }
@media print {
  body { margin: 0; padding: 0; }
  .whole { break-inside: avoid; }
}
`;
