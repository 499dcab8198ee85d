import { createElement, Fragment } from 'react';
import { captured } from '../captured.js';

export default async function Page() {
  const { body, reads } = captured();
  await Promise.all(
    reads.map(async ({ url, headers }) => {
      const answer = await fetch(url, { headers, cache: 'no-store' });
      if (answer.status !== 200) throw new Error(`The CMS answered ${answer.status} to ${url}.`);
      await answer.json();
    }),
  );
  return createElement(Fragment, null, ...body);
}
