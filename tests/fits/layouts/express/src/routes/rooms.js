const { Router } = require("express");
const bookings = require("../services/bookings");

const router = Router();

router.get("/:name", (req, res) => {
  req.log.info("showing room %s", req.params.name);
  req.log.info("query", req.query); // reported by argument-count
  res.json({ free: bookings.isFree(req.params.name) });
});

router.post("/:name", async (req, res) => {
  req.log.info({ body: req.body }, "booking a room");
  req.log.info("guest %s wants room %s", req.body.guest); // reported by argument-count
  res.status(201).json(await bookings.book(req.params.name, req.body.guest));
});

module.exports = router;
