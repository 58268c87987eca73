import { format } from "node:util";

export function warn(template: string, ...values: unknown[]): void {
  process.stderr.write(format("warning: " + template + "\n", ...values));
}
