/** One month's coefficients, each map as [solar level][place function][time harmonic]. */
export interface MonthMaps {
  ursi: number[];
  ccir: number[];
  m3000: number[];
}

// Spelt out, because that is the one form of lazy import that every bundler and Node can follow.
const IMPORTS: (() => Promise<{ default: MonthMaps }>)[] = [
  () => import('../tables/month01.json'),
  () => import('../tables/month02.json'),
  () => import('../tables/month03.json'),
  () => import('../tables/month04.json'),
  () => import('../tables/month05.json'),
  () => import('../tables/month06.json'),
  () => import('../tables/month07.json'),
  () => import('../tables/month08.json'),
  () => import('../tables/month09.json'),
  () => import('../tables/month10.json'),
  () => import('../tables/month11.json'),
  () => import('../tables/month12.json'),
];

// Results rather than promises, so that a failed download is not remembered here.
const loaded = new Map<number, MonthMaps>();

/** The maps of a month counted from January = 0; −1 and 12 wrap round. */
export async function loadMonthMaps(month: number): Promise<MonthMaps> {
  const index = (month + 12) % 12;
  const maps = loaded.get(index) ?? (await IMPORTS[index]()).default;
  loaded.set(index, maps);
  return maps;
}
