import { InvalidArgumentError } from 'commander';
import { createServer, type AddressInfo } from 'node:net';

/** The port itself if it is free; for 0, any free one. */
export function claimPort(port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer()
      .once('error', (cause) =>
        reject(new Error(`Port ${port} is in use. Choose another with --port.`, { cause })),
      )
      .listen(port, '127.0.0.1', () => {
        // A listening TCP server always has an AddressInfo.
        const { port: free } = server.address() as AddressInfo;
        server.close(() => resolve(free));
      });
  });
}

export function parsePort(text: string): number {
  const port = Number(text);
  if (Number.isInteger(port) && port >= 1 && port <= 65_534) return port;
  throw new InvalidArgumentError('A port is a whole number from 1 to 65534.');
}
