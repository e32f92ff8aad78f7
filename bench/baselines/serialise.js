// Answers every request by serialising a result that is already finished.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { argv, stdout } from "node:process";

const result = JSON.parse(readFileSync(argv[2], "utf8"));

const server = createServer((request, response) => {
  request
    .resume()
    .on("end", () => response.setHeader("content-type", "application/json").end(JSON.stringify(result)));
}).listen(0, "127.0.0.1", () => stdout.write(`http://127.0.0.1:${server.address().port}\n`));
