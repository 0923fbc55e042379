const MOST_OF_A_KIND = 25;

/** Only the first few of each kind are kept; the rest are counted. */
export class Warnings {
  readonly #kinds = new Map<string, { shown: string[]; hidden: number }>();

  add(kind: string, message: string, most = MOST_OF_A_KIND): void {
    const warnings = this.#kinds.get(kind) ?? { shown: [], hidden: 0 };
    this.#kinds.set(kind, warnings);
    if (warnings.shown.includes(message)) return;
    if (warnings.shown.length < most) warnings.shown.push(message);
    else warnings.hidden++;
  }

  list(fileName: string): string[] {
    return [...this.#kinds.values()].flatMap(({ shown, hidden }) =>
      hidden ? [...shown, `${fileName}: and ${hidden} more like the last`] : shown,
    );
  }
}
