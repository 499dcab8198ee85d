// Sends errors to Application Insights after the response, so a guest never waits for it.
import { messageOf, type LogFields } from '#src/log.ts';
import { rawSetting } from '../settings.ts';
import { envelopeOf, parseConnectionString, type Insights } from './insights-format.ts';

export interface Background {
  waitUntil: (work: Promise<unknown>) => void;
}

const SETTING = 'APPLICATIONINSIGHTS_CONNECTION_STRING';
const GATHER_MS = 200;
/** Two tries fit in the 30 s that `waitUntil` allows. */
const TIMEOUT_MS = 10_000;
const RETRY_MS = 1000;
const RETRIED = [408, 429, 500, 502, 503, 504];
/** Ingestion is billed by volume, and in a CMS outage every miss is an error. */
const MAX_EACH_MINUTE = 60;

/** One post for each invocation's errors: a promise cannot be shared between invocations. */
const batches = new WeakMap<Background, object[]>();
const counted = { minute: 0, events: new Map<unknown, number>() };

export function reportToInsights(env: object, background: Background, line: LogFields): void {
  const connectionString = rawSetting(env, SETTING);
  if (!connectionString || !isWithinAllowance(line.event)) return;
  const insights = parseConnectionString(connectionString);
  if (!insights) return complain(`${SETTING} has no InstrumentationKey, or a bad endpoint.`);
  const envelope = envelopeOf(line, insights, `savoy-edge-${rawSetting(env, 'ENVIRONMENT')}`);
  const gathering = batches.get(background);
  if (gathering) {
    gathering.push(envelope);
    return;
  }
  const batch = [envelope];
  batches.set(background, batch);
  background.waitUntil(
    pause(GATHER_MS).then(() => {
      batches.delete(background);
      return send(insights, batch);
    }),
  );
}

/** For each event, so that a flood of one kind cannot hide another. */
function isWithinAllowance(event: unknown): boolean {
  const minute = Math.floor(Date.now() / 60_000);
  if (minute !== counted.minute) counted.events.clear();
  counted.minute = minute;
  const count = (counted.events.get(event) ?? 0) + 1;
  counted.events.set(event, count);
  return count <= MAX_EACH_MINUTE;
}

async function send(insights: Insights, batch: object[], mayRetry = true): Promise<void> {
  let problem: string;
  let passing = true;
  try {
    const response = await fetch(insights.trackUrl, {
      method: 'POST',
      headers: { 'Content-Type': 'application/x-json-stream' },
      body: batch.map((envelope) => JSON.stringify(envelope)).join('\n'),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    if (response.status === 200) return;
    problem = `Application Insights answered ${response.status}.`;
    passing = RETRIED.includes(response.status);
  } catch (error) {
    problem = `Application Insights could not be reached: ${messageOf(error)}`;
  }
  if (!passing || !mayRetry) return complain(problem);
  await pause(RETRY_MS);
  return send(insights, batch, false);
}

/** Not through the log, whose errors lead back here. */
function complain(problem: string): void {
  console.warn(JSON.stringify({ level: 'warn', event: 'telemetry.failed', problem }));
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
