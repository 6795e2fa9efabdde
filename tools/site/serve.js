// Serves build/site until it is stopped. PORT chooses the port; if that is taken, a free one is used.
import { fileURLToPath } from "node:url";
import { serve } from "./server.js";

const site = fileURLToPath(new URL("../../build/site", import.meta.url));
const { url } = await serve(site, Number(process.env.PORT ?? 8080)).catch(() => serve(site, 0));
console.log(`Snapyard is at ${url}  (Ctrl+C stops it)`);
