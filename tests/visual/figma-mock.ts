// `GET /v1/images/:key`, with the answers that https://github.com/figma/rest-api-spec lists.
import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';

/** The frames of the one file, `KEY`. */
const FRAMES = { '1:2': [1440, 900], '1:3': [375, 812], '1:4': [1440, 620] };

export async function startFigmaMock() {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, mock.api);
    const query = Object.fromEntries(searchParams);
    const token = request.headers['x-figma-token'];
    mock.requests.push({ pathname, token, ...query });
    const refuse = (status, err, headers = {}) =>
      response.writeHead(status, headers).end(JSON.stringify({ status, err }));

    if (pathname === '/rendered') {
      const [width, height] = FRAMES[query.id].map((side) => side * Number(query.scale));
      const blank = sharp({ create: { width, height, channels: 4, background: 'white' } });
      return response.end(await blank.png().toBuffer());
    }
    if (token !== mock.token) return refuse(403, 'Invalid token');
    if (mock.limits.length > 0)
      return refuse(429, 'Rate limit exceeded', { 'Retry-After': mock.limits.shift() });
    if (pathname !== '/v1/images/KEY') return refuse(404, 'Not found');
    const images = query.ids
      .split(',')
      .map((id) => [id, FRAMES[id] ? `${mock.api}/rendered?id=${id}&scale=${query.scale}` : null]);
    response.end(JSON.stringify({ err: null, images: Object.fromEntries(images) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const mock = {
    api: `http://127.0.0.1:${server.address().port}`,
    token: 'a-token-for-the-mock',
    requests: [],
    /** The `Retry-After` of each of the next calls, which are refused. */
    limits: [],
    close: () => server.close().closeAllConnections(),
  };
  return mock;
}
