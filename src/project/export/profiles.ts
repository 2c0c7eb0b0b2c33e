import { surroundingsOf } from '../../core/context/surroundings';
import { isoTime } from '../../core/place';
import { fail, ok } from '../../core/result';
import { inversionJson, profileJson } from '../../formats/json/inversion';
import { recordsCsv } from '../../formats/table/records';
import { tabulatedOf } from '../derived/series';
import { stampedJson, stampOf } from './provenance';
import { absentees, hasProfile, resultOf, type Export, type Snapshot } from './snapshot';
import { pointRecords } from './traces';

const profilesCsv = ({ project, pass }: Snapshot): string =>
  recordsCsv(
    pass.flatMap((each) => {
      const { frame } = each.entry;
      const stamp = stampOf(project, frame);
      const { profile = [], quality, flags = [] } = resultOf(each) ?? {};
      const doubts = { quality, flags: flags.join(' ') };
      const samples = profileJson(profile);
      return samples.map((sample) => ({ id: frame.name, ...sample, ...stamp, ...doubts }));
    }),
  );

function profilesJson({ project, pass }: Snapshot): string {
  const soundings = pass.flatMap((each) => {
    const { frame, place } = each.entry;
    const inversion = resultOf(each);
    if (!inversion || !place || tabulatedOf(frame)) return [];
    const json = inversionJson(frame.name, inversion, surroundingsOf(place));
    const points = pointRecords(each);
    return {
      ...json,
      points: json.points.map((point, i) => ({ ...point, ...points[i] })),
      time: isoTime(place.timeMs),
      lat: place.latDeg,
      lon: place.lonDeg,
      alt_km: place.altKm,
      simulated: frame.simulated,
    };
  });
  return stampedJson(project, { soundings });
}

export function profilesFile(snapshot: Snapshot, format: 'csv' | 'json'): Export {
  if (!snapshot.pass.some(hasProfile)) return fail({ code: 'no_profiles' });
  const content = (format === 'csv' ? profilesCsv : profilesJson)(snapshot);
  return ok({ content, notes: absentees(snapshot) });
}
