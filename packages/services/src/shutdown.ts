/** Resolves on Ctrl-C, on a service manager's signal, or when the launcher that forked this process is gone. */
export function untilAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    // The listeners stay, because one Ctrl-C can arrive twice: from the terminal, and passed on by a parent.
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
  });
}
