import pino from "pino";
import { sprintf } from "sprintf-js";
import VError from "verror";
import { warn } from "./log.js";

interface Order {
  id: string;
  customer: { name: string };
  total: number;
}

const log = pino();

export function receipt(order: Order, seconds: number, error: Error): string {
  console.log("priced in %.2f s", seconds);
  log.error("payment failed", error);
  warn("order %s of %s is late", order.id);
  if (order.total < 0) throw new Error("bad total in %s", order.id as never);
  if (!order.id) throw new VError("no id for " + order.customer.name);
  return sprintf("%s owes %.2f", order.customer, order.total);
}
