import { Body, Controller, Logger, Param, Post } from "@nestjs/common";
import { InvoicesService } from "./invoices.service";

@Controller("invoices")
export class InvoicesController {
  private readonly logger = new Logger(InvoicesController.name);

  constructor(private readonly invoices: InvoicesService) {}

  @Post(":id")
  async issue(@Param("id") id: string, @Body("total") total: number) {
    this.logger.log("issuing invoice %s", id);
    try {
      return await this.invoices.issue(id, total);
    } catch (error) {
      this.logger.error("could not issue the invoice", (error as Error).stack);
      throw error;
    }
  }
}
