// Prints the benchmark tables of docs/performance.md. An argument keeps only the tables whose title matches it.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const folder = new URL("tables/", import.meta.url);
const tables = {};
for (const file of readdirSync(folder).sort()) Object.assign(tables, (await import(new URL(file, folder))).default);

console.log(`${cpus()[0].model}, ${cpus().length} cores; wasm under Node ${process.versions.node}`);
for (const [title, table] of Object.entries(tables)) {
  if (!new RegExp(process.argv[2] ?? "", "i").test(title)) continue;
  const [head, ...rows] = await table();
  console.log(
    `\n## ${title}\n\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
}
