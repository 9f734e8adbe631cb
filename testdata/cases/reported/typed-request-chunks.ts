import type { IncomingMessage } from 'node:http';

export function payload(incoming: IncomingMessage): Promise<string> {
  return new Promise((done) => {
    let sofar = '';
    incoming.on('data', (part: Buffer) => {
      sofar += part; // NOTE
    });
    incoming.on('end', () => done(sofar));
  });
}
