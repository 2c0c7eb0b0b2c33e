/** A field that grows as a dipole's does, at a constant angle to the vertical. */
export const dipoleField = (fhSatMhz: number, thetaDeg: number) => {
  const cos2 = Math.cos((thetaDeg * Math.PI) / 180) ** 2;
  const cube = (x: number): number => x * x * x;
  return { fhMhz: (z: number) => fhSatMhz * cube(7300 / (7300 - z)), cos2Theta: () => cos2 };
};

/** An α-Chapman topside. */
export const chapmanProfile = (foF2Mhz: number, peakDepthKm: number, scaleHeightKm: number) => ({
  fn2: (z: number) => {
    const y = (peakDepthKm - z) / scaleHeightKm;
    return foF2Mhz ** 2 * Math.exp((1 - y - Math.exp(-y)) / 2);
  },
  kinksKm: [],
  bottomKm: peakDepthKm,
});
