const express = require("express");
const pinoHttp = require("pino-http");
const logger = require("./lib/logger");
const handleError = require("./middleware/handle-error");

const app = express();
app.use(express.json());
app.use(pinoHttp({ logger }));
app.use("/rooms", require("./routes/rooms"));
app.use(handleError);

const port = process.env.PORT || 3000;
app.listen(port, "127.0.0.1", () => {
  logger.info("listening on port", port); // reported by argument-count
  logger.info({ port }, "ready in %d ms", performance.now());
  console.log("Open", `http://localhost:${port}/rooms/sea%20view`);
});

process.on("unhandledRejection", (reason) => {
  logger.fatal("unhandled rejection", reason); // reported by argument-count
});
