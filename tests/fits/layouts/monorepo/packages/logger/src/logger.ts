import { pino, type Logger } from "pino";

export const logger = pino({ base: { product: "shop" } });

export function createLogger(name: string): Logger {
  return logger.child({ name });
}
