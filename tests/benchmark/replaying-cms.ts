import { once } from 'node:events';
import { createServer } from 'node:http';
import { createDemoCms } from '#demo/cms/demo-cms.ts';

const SENT = ['start-item', 'accept-language'];

/** The demo CMS's answers from memory, so that its own cost hides as little as possible. */
export async function replayingCms({ port = 0, content = undefined } = {}) {
  const cms = await createDemoCms({ content });
  const answers = new Map();
  let recording;
  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const key = `${request.url} ${SENT.map((name) => request.headers[name])}`;
    const read = () => ({
      url: url + request.url,
      headers: Object.fromEntries(
        SENT.flatMap((name) => (request.headers[name] ? [[name, request.headers[name]]] : [])),
      ),
    });
    if (!answers.has(key)) {
      const answer = await cms.fetch(new Request(read().url, read()));
      const body = Buffer.from(await answer.arrayBuffer());
      answers.set(key, {
        status: answer.status,
        headers: { ...Object.fromEntries(answer.headers), 'content-length': body.length },
        body,
      });
    }
    const { status, headers, body } = answers.get(key);
    if (recording) await recording({ ...read(), bytes: body.length });
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    /** The reads that `work` causes. A round is held until no more arrive, and then answered. */
    async record(work, { holdMs = 200 } = {}) {
      const rounds = [];
      let held;
      recording = (read) => {
        if (!held) {
          rounds.push([]);
          held = new Promise((resolve) => setTimeout(resolve, holdMs)).then(
            () => (held = undefined),
          );
        }
        rounds.at(-1).push(read);
        return held;
      };
      await work();
      recording = undefined;
      return rounds;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
