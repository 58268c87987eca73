import { Module } from "@nestjs/common";
import { LoggerModule } from "nestjs-pino";
import { InvoicesController } from "./invoices/invoices.controller";
import { InvoicesService } from "./invoices/invoices.service";
import { MailService } from "./mail/mail.service";

@Module({
  imports: [LoggerModule.forRoot()],
  controllers: [InvoicesController],
  providers: [InvoicesService, MailService],
})
export class AppModule {}
