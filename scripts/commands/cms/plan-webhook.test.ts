import { expect, test } from 'vitest';
import { after, modelOf, NEW, summaries } from '#tests/planned-umbraco.ts';
import { describePlan } from './plan.ts';
import { planPush } from './push.ts';

const model = modelOf({});
const site = 'https://www.example.com/savoypalacehotel/pt';

test('the webhook of an Umbraco without the composer needs a token, which no plan shows', () => {
  expect(describePlan(planPush(model, NEW, { site }))).toContain('until WEBHOOK_TOKEN is set');
  const plan = planPush(model, NEW, { site, token: 'hush' });
  expect(describePlan(plan)).not.toMatch(/hush|until WEBHOOK_TOKEN/);
  expect(after(plan).webhooks).toMatchObject([
    {
      url: 'https://www.example.com/api/webhooks/umbraco',
      headers: { Authorization: 'Bearer hush' },
    },
  ]);
});

test('the webhook is enabled and widened in place, and another host gets its own', () => {
  const installed = after(planPush(model, NEW, { site }));
  installed.webhooks[0].enabled = false;
  installed.events.push('Umbraco.ContentMoved');
  expect(summaries(planPush(model, installed, { site }))).toEqual([
    'update webhook https://www.example.com/api/webhooks/umbraco: enable it; send Umbraco.ContentMoved',
  ]);
  expect(summaries(planPush(model, installed, { site: 'https://qa.example.com' }))).toEqual([
    'create webhook https://qa.example.com/api/webhooks/umbraco',
  ]);
});
