const said = new Set<string>();

/** For what the user should know although it is no fault in the linted file. It goes to stderr, once a process. */
export function warnOnce(message: string): void {
  if (!said.has(message)) process.emitWarning(`eslint-plugin-printf: ${message}`);
  said.add(message);
}
