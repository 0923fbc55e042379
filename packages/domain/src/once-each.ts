/** Making an Intl formatter takes far longer than using it, so one is kept for each time zone or number of decimals. */
export function onceEach<Key, Made>(make: (key: Key) => Made): (key: Key) => Made {
  const kept = new Map<Key, Made>();
  return (key) => {
    const made = kept.get(key) ?? make(key);
    kept.set(key, made);
    return made;
  };
}
