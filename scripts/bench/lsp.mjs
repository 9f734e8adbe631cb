// Times the language server as an editor sees it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gnuTime, median, watchMemory } from './measure.mjs';

/** @typedef {{id?: number, method?: string, params?: {uri?: string, version?: number}}} Message */

/**
 * Splits a stream into the messages of the protocol.
 * @param {AsyncIterable<Buffer>} stream
 * @returns {AsyncGenerator<Message>}
 */
async function* messages(stream) {
  let pending = Buffer.alloc(0);
  for await (const chunk of stream) {
    pending = Buffer.concat([pending, chunk]);
    for (let headerEnd; (headerEnd = pending.indexOf('\r\n\r\n')) >= 0;) {
      const start = headerEnd + 4;
      const end = start + Number(/Content-Length: (\d+)/i.exec(pending.toString('latin1', 0, headerEnd))?.[1]);
      if (end > pending.length) break;
      yield JSON.parse(pending.toString('utf8', start, end));
      pending = pending.subarray(end);
    }
  }
}

/**
 * Opens each file in turn in one server, and edits it. Returns, in milliseconds from an edit to its
 * diagnostics, the median and the highest of the files' medians; the median time to open one; and the
 * server's peak memory in MiB.
 * @param {string} binary
 * @param {string[]} paths
 * @param {number} edits
 * @param {string} scratch
 * @param {string} root the folder that is open
 */
export async function timeChanges(binary, paths, edits, scratch, root) {
  const { args, peak } = watchMemory([binary, 'lsp'], scratch);
  const server = spawn(gnuTime, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  // The server stops when its input does.
  const patience = setTimeout(() => server.stdin.destroy(), 600_000);
  const incoming = messages(server.stdout);

  /** @param {object} message */
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  /** @param {(message: Message) => boolean} wanted */
  const receive = async (wanted) => {
    for (;;) {
      const { done, value } = await incoming.next();
      if (done) throw new Error('the language server stopped without answering');
      if (wanted(value)) return;
    }
  };
  /** @type {(method: string, textDocument: {uri: string, version: number} & Record<string, unknown>, rest?: object) => Promise<number>} */
  const timeToDiagnostics = async (method, textDocument, rest) => {
    const start = performance.now();
    send({ method, params: { textDocument, ...rest } });
    await receive(({ params }) => params?.uri === textDocument.uri && params.version === textDocument.version);
    return performance.now() - start;
  };

  try {
    send({ id: 1, method: 'initialize', params: { rootUri: pathToFileURL(root).href, capabilities: {} } });
    await receive((message) => message.id === 1);
    send({ method: 'initialized', params: {} });
    const [openings, medians] = /** @type {number[][]} */ ([[], []]);
    for (const path of paths) {
      const [uri, text] = [pathToFileURL(path).href, readFileSync(path, 'utf8')];
      openings.push(await timeToDiagnostics('textDocument/didOpen', { uri, text, version: 0, languageId: 'javascript' }));
      const times = [];
      for (let version = 1; version <= edits; version++) {
        const contentChanges = [{ text: `${text}\nconsole.log(${version} + {});\n` }];
        times.push(await timeToDiagnostics('textDocument/didChange', { uri, version }, { contentChanges }));
      }
      medians.push(median(times));
      send({ method: 'textDocument/didClose', params: { textDocument: { uri } } });
    }
    send({ id: 2, method: 'shutdown' });
    await receive((message) => message.id === 2);
    send({ method: 'exit' });
    await ended;
    return { time: median(medians), slowest: Math.max(...medians), opening: median(openings), peak: peak() };
  } finally {
    clearTimeout(patience);
    server.stdin.destroy();
  }
}
