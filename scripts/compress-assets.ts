// Puts a gzipped copy beside each of the workbench's scripts and style sheets, for the server to send as it is.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

for (const name of readdirSync("dist/web/assets").filter((file) => /\.(js|css)$/.test(file))) {
  writeFileSync(`dist/web/assets/${name}.gz`, gzipSync(readFileSync(`dist/web/assets/${name}`)));
}
