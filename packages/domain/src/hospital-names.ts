/** A hospital's name, or its code if it has none. */
export type NameOf = (code: string) => string;

/** Stored hospitals have a `code`, which a plan or a forecast calls their `id`. */
type Named = { name: string } & ({ code: string } | { id: string });

export function hospitalNames(hospitals: readonly Named[]): NameOf {
  const names = new Map(hospitals.map((one) => ["code" in one ? one.code : one.id, one.name]));
  return (code) => names.get(code) ?? code;
}

/** The models know hospitals only by their codes, which their messages put in double quotes. */
export function withHospitalNames(message: string, nameOf: NameOf): string {
  return message.replace(/"([^"]+)"/g, (_, code: string) => `“${nameOf(code)}”`);
}
