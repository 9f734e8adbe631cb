// Serves a folder on loopback, and prints its address. A file named NAME.status gives NAME that status.
//
// Usage: node serve.mjs FOLDER

import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';

const server = http.createServer((request, response) => {
  const file = path.join(process.argv[2], new URL(request.url ?? '', 'http://127.0.0.1').pathname);
  if (fs.existsSync(`${file}.status`)) response.writeHead(Number(fs.readFileSync(`${file}.status`, 'utf8'))).end();
  else if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) response.end(fs.readFileSync(file));
  else response.writeHead(404).end();
});
server.listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`);
});
