// Feeds one outsized answer to the CMS client and a rich text field, and prints what was said of it.
import { CmsClient } from '#src/cms/client.ts';
import { richText } from '#src/cms/fields/index.ts';
import { readValue } from '../reading.ts';

const DEEP = 100_000;
const item = (body: string) => `{"id":"a","contentType":"contentPage","name":"A","createDate":"",
  "updateDate":"","route":{"path":"/a/","startItem":{"id":"r","path":"r"}},"properties":{"body":${body}}}`;
const nested = (open: string, close: string) => open.repeat(DEEP) + close.repeat(DEEP);
const asJson = (elements: string) => item(`{"tag":"#root","elements":[${elements}]}`);

const ANSWERS = {
  endless: () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) }),
  'long markup': () => item(`{"markup":"${'<p>a</p>'.repeat(900_000)}"}`),
  'deep markup': () => item(`{"markup":"${'<b>'.repeat(DEEP)}"}`),
  'deep JSON': () => asJson(nested('{"tag":"b","elements":[', ']}')),
  'long JSON': () => asJson(Array(600_000).fill('{"tag":"p"}').join()),
  'deep blocks': () => item(nested('{"items":[{"content":{"properties":{"a":[', ']}}}]}')),
};

const cms = new CmsClient({
  url: 'http://cms.invalid',
  fetch: async () => new Response(ANSWERS[process.argv[2]]()),
});
try {
  const { value } = await cms.itemByPath('/a', { root: 'r', culture: 'en-GB' });
  console.log(readValue(richText(), value.properties.body).reports.join());
} catch (error) {
  console.log(String(error));
}
