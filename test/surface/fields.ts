// A format as one line for each field and each type that it may have, and what makes a change to it a break.
const LOWER_LIMITS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
const UPPER_LIMITS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];

function limitsOf(schema) {
  const limits = [...LOWER_LIMITS, ...UPPER_LIMITS, "default"].filter(
    (name) => name in schema && Math.abs(schema[name]) !== Number.MAX_SAFE_INTEGER,
  );
  return limits.map((name) => `${name}=${JSON.stringify(schema[name])}`);
}

/** One of several kinds of object is known by its constant, as in `overrides[]<open>`. */
function variantOf({ properties = {} }) {
  const tag = Object.values(properties).find((property) => "const" in property);
  return tag ? `<${tag.const}>` : "";
}

/** `use` is "reads" for what others write, and "writes" for what others read. `schema` is a JSON Schema. */
export function* fieldLines(use, path, schema, required = true) {
  const { anyOf, oneOf, ...shared } = schema;
  if (anyOf ?? oneOf) {
    for (const one of anyOf ?? oneOf) yield* fieldLines(use, path + variantOf(one), { ...shared, ...one }, required);
    return;
  }
  const values = "const" in schema ? [schema.const] : schema.enum;
  const types = values?.map((value) => JSON.stringify(value)) ?? [schema.format ?? schema.type ?? "anything"].flat();
  const facts = [required ? "required" : "optional", ...(use === "reads" ? limitsOf(schema) : [])];
  for (const type of types) yield [use, path, type, facts.join(" ")].join(" | ");

  for (const [name, property] of Object.entries(schema.properties ?? {}))
    yield* fieldLines(use, `${path}.${name}`, property, schema.required?.includes(name) ?? false);
  if (schema.items) yield* fieldLines(use, `${path}[]`, schema.items);
  if (schema.additionalProperties?.type) yield* fieldLines(use, `${path}.*`, schema.additionalProperties);
}

function parse(line) {
  const [use, path, type, facts] = line.split(" | ");
  const [presence, ...limits] = facts.split(" ");
  const required = presence === "required";
  return { use, path, type, required, limits: Object.fromEntries(limits.map((limit) => limit.split("="))) };
}

function* tightenings(old, now) {
  if (now.required && !old.required) yield "is now required, but older files leave it out";
  if (now.limits.default !== old.limits.default) yield "has another default, so older files would change their meaning";
  const narrower = [
    ...LOWER_LIMITS.filter((name) => Number(now.limits[name]) > Number(old.limits[name] ?? -Infinity)),
    ...UPPER_LIMITS.filter((name) => Number(now.limits[name]) < Number(old.limits[name] ?? Infinity)),
  ];
  for (const name of narrower) yield `has a tighter ${name}, which older files may not meet`;
}

function* lostPromises(old, current) {
  const samePath = current.filter(({ use, path }) => use === old.use && path === old.path);
  const now = samePath.find(({ type }) => type === old.type);
  if (samePath.length === 0)
    yield old.use === "reads" ? "has gone, but older files have it" : "has gone, but programs read it";
  else if (old.use === "reads")
    yield* now ? tightenings(old, now) : [`can no longer be ${old.type}, as in older files`];
  else if (old.required && now && !now.required) yield "may now be absent, but programs count on it";
}

function* surprises(now, promised) {
  const at = (wanted) => promised.filter(({ use, path }) => use === now.use && path === wanted);
  const known = at(now.path);
  if (now.use === "writes" && known.length > 0 && !known.some(({ type }) => type === now.type))
    yield `may now be ${now.type}, which programs do not expect`;
  const parent = /^(.*)\.\w+$/.exec(now.path)?.[1];
  if (now.use === "reads" && now.required && known.length === 0 && at(parent).length > 0)
    yield "is new and required, but older files do not have it";
}

/** Why files or programs made for the `promised` lines would fail with the `current` ones. */
export function breaks(promisedLines, currentLines) {
  const [promised, current] = [promisedLines.map(parse), currentLines.map(parse)];
  const about = ({ path }, reasons) => [...reasons].map((reason) => `${path} ${reason}`);
  return [
    ...new Set([
      ...promised.flatMap((old) => about(old, lostPromises(old, current))),
      ...current.flatMap((now) => about(now, surprises(now, promised))),
    ]),
  ];
}
