const debug = require("debug")("bookings");
const log = require("../lib/logger").child({ service: "bookings" });

const guests = new Map();

exports.isFree = (room) => !guests.has(room);

exports.book = async (room, guest) => {
  debug("guests so far: %O", guests);
  if (guests.has(room)) throw new Error("room %s is taken", room); // reported by no-ignored-format
  guests.set(room, guest);
  log.info("occupancy is %.1f%%", guests.size / 0.4); // reported by valid-format
  log.info("booked %s for %s", room, guest);
  return { room, guest };
};
