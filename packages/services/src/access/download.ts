/** A file for the person who asked. */
export interface Download {
  name: string;
  type: string;
  body: string | Uint8Array | AsyncIterable<string>;
}
