export default async function parcels(fastify) {
  fastify.get("/:id", async (request, reply) => {
    const parcel = fastify.depot.get(request.params.id);
    if (parcel) return parcel;
    request.log.warn("parcel %s is not in depot %s", request.params.id); // reported by argument-count
    return reply.code(404).send();
  });

  fastify.put("/:id", async (req) => {
    const log = req.log.child({ parcel: req.params.id });
    try {
      fastify.depot.set(req.params.id, { to: req.body.address.city });
      log.info("bound for %s", req.body.address.city);
    } catch (error) {
      log.error("could not store the parcel", error); // reported by argument-count
      req.log.error({ err: error }, "could not store the parcel");
    }
    return { stored: fastify.depot.has(req.params.id) };
  });
}
