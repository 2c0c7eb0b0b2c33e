// Runs the product's readers and writers for the cross-checks: requests in, answers out, as JSON.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Result } from '../../src/core/result';
import type { Section } from '../../src/core/section/types';
import { readCdf } from '../../src/formats/cdf/read';
import { timesMs } from '../../src/formats/cdf/time';
import { applyMapping, type Mapping } from '../../src/formats/mat/mapping';
import { readMat } from '../../src/formats/mat/read';
import { sectionMat } from '../../src/formats/mat/section';
import { openMat, tracesMat, type TracedFrame } from '../../src/formats/mat/traces';
import { sectionNetcdf } from '../../src/formats/netcdf/section';
import type { Provenance } from '../../src/formats/provenance';

interface Request {
  action: keyof typeof ACTIONS;
  path: string;
  mapping: Partial<Mapping>;
  frames: TracedFrame[];
  section: Section;
  provenance: Provenance;
}

const answer = (result: Result<unknown, unknown>): unknown =>
  result.ok ? result.value : { problem: result.problem };

const ACTIONS = {
  readCdf({ path }: Request): unknown {
    const cdf = readCdf(readFileSync(path));
    if (!cdf.ok) return answer(cdf);
    const times = Array.from(cdf.value.variables, ([name, v]) => [name, timesMs(v)] as const);
    return { ...cdf.value, timesMs: new Map(times) };
  },
  readMat: ({ path }: Request) => answer(readMat(readFileSync(path))),
  openMat({ path, mapping }: Request): unknown {
    const opened = openMat(readFileSync(path), 'file');
    if (!opened.ok || opened.value.kind === 'frames') return answer(opened);
    const { candidates, suggestion } = opened.value;
    return answer(applyMapping(candidates, { ...suggestion, ...mapping } as Mapping, 'file'));
  },
  tracesMat: (r: Request) => writeFileSync(r.path, tracesMat(r.frames, r.provenance)),
  sectionMat: (r: Request) => writeFileSync(r.path, sectionMat(r.section, r.provenance)),
  sectionNetcdf: (r: Request) => writeFileSync(r.path, sectionNetcdf(r.section, r.provenance)),
};

/** Typed arrays travel as their bytes, so that no digit, NaN or 64-bit integer is lost. */
function plain(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value) as unknown;
  if (!ArrayBuffer.isView(value)) return value;
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  const dtype = value.constructor.name.replace(/^Big|Array$/g, '').toLowerCase();
  return { dtype, base64: bytes.toString('base64') };
}

const requests = JSON.parse(readFileSync(0, 'utf8')) as Request[];
process.stdout.write(
  JSON.stringify(
    requests.map((r) => ACTIONS[r.action](r)),
    plain,
  ),
);
