import fp from "fastify-plugin";

async function depot(fastify, options) {
  const shelf = new Map();
  fastify.decorate("depot", shelf);
  fastify.log.info("depot opened", { capacity: options.capacity }); // reported by argument-count
  fastify.log.info({ capacity: options.capacity }, "depot opened");

  fastify.addHook("onResponse", async (request, reply) => {
    request.log.info("answered in %.2f ms", reply.elapsedTime); // reported by valid-format
    reply.log.info("%d parcels on the shelf", shelf.size);
  });
}

export default fp(depot, { name: "depot" });
