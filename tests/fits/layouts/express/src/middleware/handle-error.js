const logger = require("../lib/logger");

module.exports = function handleError(err, req, res, next) {
  if (res.headersSent) return next(err);
  logger.error(`${req.method} ${req.path} failed`, err); // reported by argument-count
  logger.error(err, "request failed");
  res.status(500).json({ message: err.message });
};
