import { startTransition, useEffect, useState } from "react";
import { useApiClient } from "./api.tsx";

interface Unsaved<Edits> {
  edits: Edits | undefined;
  keep(edits: Edits): void;
  /** Called during a save, it takes effect with the saved page, so the old figures never flash back. */
  forget(): void;
  /** Rises each time that edits are forgotten. As a key, it resets boxes that keep their own text. */
  round: number;
}

/** A reload or a closed window would lose the edits, so the browser asks first. */
function useWarningOnLeaving(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [unsaved]);
}

/**
 * Makes a hook that holds one kind of form's edits while its reader looks at other pages. `subject` says what they are
 * edits of. They are filed under the API client, and so go with it on signing out or changing health system.
 */
export function unsavedEdits<Edits>(): (subject: string) => Unsaved<Edits> {
  const filed = new WeakMap<object, ReadonlyMap<string, Edits | undefined>>();
  return function useUnsaved(subject) {
    const client = useApiClient();
    const [bySubject, setBySubject] = useState(filed.get(client));
    const [round, setRound] = useState(0);
    const edits = bySubject?.get(subject);
    useWarningOnLeaving(Boolean(edits));
    const keep = (next: Edits | undefined): void => {
      filed.set(client, new Map(filed.get(client)).set(subject, next));
      setBySubject(filed.get(client));
    };
    const forget = (): void =>
      startTransition(() => {
        keep(undefined);
        setRound((last) => last + 1);
      });
    return { edits, keep, forget, round };
  };
}
