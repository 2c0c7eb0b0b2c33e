import { describe, expect, it } from 'vitest';
import { distance, inertialKm } from './inertial';
import { describeOrbitProblem } from './messages';
import { epochWarning, parseTle } from './tle';
import { checksum } from './tleLines';

// Vanguard 1, the first verification case of Vallado and others (2006).
const ONE = '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753';
const TWO = '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667';
const DAY_MS = 86_400_000;

const edited = (line, from, to) => {
  const text = line.replace(from, to).slice(0, 68);
  return text + checksum(text);
};
const vanguard = parseTle(`${ONE}\n${TWO}`).value;

describe('parseTle', () => {
  // Positions and sidereal angles are from Python's sgp4 2.27.
  it.each([
    [0, 7022.4653, -1400.083, 0.04, 3.46917234],
    [360, -7154.0312, -3783.1768, -3536.1941, 5.04426937],
    [4320, -9060.4737, 4658.7095, 813.6867, 3.52078072],
  ])('gives the reference position after %i minutes', (minutes, x, y, z, sidereal) => {
    const timeMs = Date.parse('2000-06-27T18:50:19.734Z') + minutes * 60_000;
    const position = vanguard.positionAt(timeMs).value;
    expect(distance(inertialKm({ ...position, timeMs }), { x, y, z })).toBeLessThan(0.01);
    expect(Math.sin(Math.atan2(y, x) - sidereal - (position.lonDeg * Math.PI) / 180)).toBeCloseTo(
      0,
      5,
    );
  });

  it('takes a name, blank lines and the spaces of a web page', () => {
    const pasted = `\ufeff\r\n 0 VANGUARD 1  \r\n\r\n\t${ONE.replaceAll(' ', '\u00a0')} \r\n  ${TWO}\n\n`;
    expect(parseTle(pasted).value).toMatchObject({ name: 'VANGUARD 1', epochMs: vanguard.epochMs });
    expect(vanguard.name).toBeNull();
  });

  it.each([
    ['', /this text has 0/],
    [`${TWO}\n${ONE}`, /Line 1 .* must start with/],
    [`${ONE}\n${TWO.replace(/ +/g, ' ')}`, /Line 2 .* has 67 characters/],
    [`${ONE}\n${TWO.replace('34.2', '35.2')}`, /ends in “7”, but its checksum is 8/],
    [`${ONE}\n${edited(TWO, '00005', '00006')}`, /different satellites, 00005 and 00006/],
    [`${ONE}\n${TWO.replace('10.82', '1O.82')}`, /not a valid mean motion/],
    [`${ONE}\n${TWO.replace('34.2', '34,2')}`, /not a valid inclination/],
    [`${edited(ONE, '00179', '01366')}\n${TWO}`, /not a valid epoch/],
    [`${ONE}\n${edited(TWO, '1859667 331.7664  19', '6859667 331.7664   0')}`, /no orbit above/],
    [`${ONE}\n${edited(TWO, '10.82419157', ' 0.00000000')}`, /no orbit above/],
  ])('names the fault of %j', (text, sentence) => {
    expect(describeOrbitProblem(parseTle(text).problem)).toMatch(sentence);
  });

  it.each([1, -1])('warns, then refuses, away from the epoch (direction %i)', (sign) => {
    const at = (days) => vanguard.epochMs + sign * days * DAY_MS;
    expect(epochWarning(vanguard, at(4))).toBeNull();
    expect(describeOrbitProblem(epochWarning(vanguard, at(6)))).toContain(
      `6.0 days ${sign > 0 ? 'after' : 'before'}`,
    );
    expect(vanguard.positionAt(at(29)).ok).toBe(true);
    expect(vanguard.positionAt(at(31)).problem.code).toBe('too_far_from_epoch');
    expect(vanguard.positionAt(NaN).problem.code).toBe('invalid_time');
  });

  it('never brings a decayed satellite back', () => {
    const low = edited(edited(TWO, '1859667', '0001000'), '10.824', '16.024');
    const orbit = parseTle(`${edited(ONE, '28098-4', '28098-1')}\n${low}`).value;
    const flying = Array.from(
      { length: 720 },
      (_, hour) => orbit.positionAt(orbit.epochMs + hour * 3_600_000).ok,
    );
    expect(flying.indexOf(false)).toBeGreaterThan(0);
    expect(flying.lastIndexOf(true)).toBe(flying.indexOf(false) - 1);
  });
});
