import audit from "@shop/audit";
import { logger } from "@shop/logger";

export function restock(article, count) {
  logger.info("restocking", article); // reported by argument-count
  logger.info({ article }, "ordered %d more", count);
  audit.info("restocked %s", article); // reported by no-ignored-format
  audit.info("restocked", { article, count });
}
