/** How a result was made: the version, the method, the model settings, whether it is simulated. */
export type Provenance = Readonly<Record<string, string | number>>;
