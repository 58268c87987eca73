import { Injectable } from "@nestjs/common";
import { InjectPinoLogger, PinoLogger } from "nestjs-pino";
import { MailService } from "../mail/mail.service";

@Injectable()
export class InvoicesService {
  constructor(
    @InjectPinoLogger(InvoicesService.name) private readonly logger: PinoLogger,
    private readonly mail: MailService,
  ) {}

  async issue(id: string, total: number) {
    this.logger.info({ id }, "issuing an invoice over %d", total);
    this.logger.info("invoice %s comes to %.2f", id, total); // reported by valid-format
    try {
      await this.mail.send("accounts", `Invoice ${id}`);
    } catch (error) {
      this.logger.error("could not mail the invoice", error); // reported by argument-count
      this.logger.error({ err: error }, "could not mail invoice %s", id);
    }
    return { id, total };
  }
}
