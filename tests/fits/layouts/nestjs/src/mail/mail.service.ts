import { Injectable, ServiceUnavailableException } from "@nestjs/common";
import { PinoLogger } from "nestjs-pino";

@Injectable()
export class MailService {
  constructor(private readonly logger: PinoLogger) {
    logger.setContext(MailService.name);
  }

  async send(to: string, subject: string): Promise<void> {
    this.logger.info("sending %s to %s", subject); // reported by argument-count
    this.logger.info("mail", { to, subject }); // reported by argument-count
    if (!process.env.SMTP_URL) throw new ServiceUnavailableException("no mail server is set");
    this.logger.info("sent %s to %s", subject, to);
  }
}
