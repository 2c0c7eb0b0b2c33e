import { phrase, t } from '../../core/language/translate';

/** The columns of a series that Ionowave works out. Any other goes by its name, with no unit. */
const OWN = new Map([
  ['topside_tec_tecu', { label: phrase('Topside content'), unit: phrase('TECU') }],
  ['scale_height_km', { label: phrase('Scale height at the peak'), unit: phrase('km') }],
]);

export function columnLabel(name: string): string {
  const own = OWN.get(name);
  return own ? t(own.label) : name;
}

export function columnUnit(name: string): string {
  const own = OWN.get(name);
  return own ? t(own.unit) : '';
}
