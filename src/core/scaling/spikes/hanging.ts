import { columnMeans, extremeWithin, withoutPeaks } from '../../raster/plane';
import { ROW_KM, type Strip } from './strip';

/** A line may lean by one column in this many rows, 120 km, and still count as one line. */
const BAND_ROWS = 8;
/** A marker is no wider than this. */
const THIN_COLUMNS = 4;
/** A column's own level is one that it stays above in all but this share of its length. */
const QUIET_SHARE = 0.2;
const USUAL_SHARE = 0.4;
/** Over this level, of the strongest signal, a marker or interference hides any spike. */
const BLIND_LEVEL = 0.55;
/** A spike rings while it is this far from its column's own level to the strongest signal. */
const RINGING_LEVEL = 0.33;

/** What hangs from the top of each column of a strip. */
export interface Hanging {
  /** Signal summed from the top for as long as it rings: a saturated spike's length. */
  inkKm: Float32Array;
  /** 1 where no spike could be seen. */
  blind: Uint8Array;
  /** The column's usual level, which a spike or an echo leaves alone and interference does not. */
  usual: Float32Array;
}

/** Each column's level that this share of the bands stay under. */
function quietLevels(bands: Float32Array[], share: number): Float32Array {
  const column = new Float32Array(bands.length);
  return bands[0].map((_, x) => {
    for (let i = 0; i < bands.length; i++) column[i] = bands[i][x];
    return column.sort()[Math.round(share * (bands.length - 1))];
  });
}

/** The level that runs the whole way down from each column, straight or leaning. */
function lastingLevels(bands: Float32Array[]): Float32Array {
  const downward = (levels: Float32Array[]): Float32Array =>
    levels.reduceRight((below, band) =>
      extremeWithin(below, 1, 1).map((level, x) => Math.min(level, band[x])),
    );
  // A wedge that tapers into a thin line is still a wedge, so what is broad must stay broad.
  const broad = bands.map((band) => withoutPeaks(band, THIN_COLUMNS / 2));
  const [anyLine, broadLine] = [downward(bands), downward(broad)];
  return quietLevels(bands, QUIET_SHARE).map((straight, x) =>
    Math.max(straight, broad[0][x] > BLIND_LEVEL ? broadLine[x] : anyLine[x]),
  );
}

export function hangingOf(strip: Strip): Hanging {
  const { width, height, values } = strip;
  const bands = Array.from({ length: Math.floor(height / BAND_ROWS) }, (_, i) =>
    columnMeans(strip, { start: i * BAND_ROWS, end: (i + 1) * BAND_ROWS }),
  );
  const lasting = lastingLevels(bands);
  const blind = Uint8Array.from(lasting, (level) => Number(level > BLIND_LEVEL));
  const inkKm = lasting.map((own, x) => {
    if (blind[x]) return 0;
    let [ink, excess, mostExcess, inkAtMost] = [0, 0, 0, 0];
    // Once the ringing has clearly stopped, what comes below is an echo.
    for (let y = 0; y < height && excess > mostExcess - 1; y++) {
      const level = Math.max(0, (values[y * width + x] - own) / (1 - own));
      ink += level;
      excess += level - RINGING_LEVEL;
      if (excess > mostExcess) [mostExcess, inkAtMost] = [excess, ink];
    }
    return inkAtMost * ROW_KM;
  });
  // A wedge that straddles a marker is one wedge.
  for (let start = 1; start < width; start++) {
    if (!blind[start] || blind[start - 1]) continue;
    const end = blind.indexOf(0, start);
    if (end > 0) inkKm.fill(Math.min(inkKm[start - 1], inkKm[end]), start, end);
  }
  return { inkKm, blind, usual: quietLevels(bands, USUAL_SHARE) };
}
