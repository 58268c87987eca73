import { createLogger, type Logger } from "@shop/logger";

const log = createLogger("checkout");

export async function checkOut(cart: string, pay: () => Promise<void>): Promise<void> {
  log.info("checking out cart %s", cart);
  try {
    await pay();
  } catch (error) {
    log.error("payment failed", error); // reported by argument-count
    log.error(error, "payment for cart %s failed", cart);
  }
}

export function noteDiscount(requestLog: Logger, code: string, share: number): void {
  requestLog.info("code %s takes off %.1f%%", code, share); // reported by valid-format
}
