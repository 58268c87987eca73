import Fastify from "fastify";
import depot from "./plugins/depot.js";
import parcels from "./routes/parcels.js";

const server = Fastify({ logger: true });
server.register(depot, { capacity: 500 });
server.register(parcels, { prefix: "/parcels" });

try {
  const address = await server.listen({ port: Number(process.env.PORT ?? 3000) });
  server.log.info("serving parcels at", address); // reported by argument-count
} catch (err) {
  server.log.error(err);
  process.exit(1);
}
