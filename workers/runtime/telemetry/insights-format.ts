// Application Insights' wire format, as Microsoft's own Node SDK writes it.
import type { LogFields } from '#src/log.ts';

const SEVERITY_ERROR = 3;
const MAX_VALUE_LENGTH = 8192;

export interface Insights {
  key: string;
  trackUrl: string;
}

/** Nothing for a string without a key, or with an endpoint that is no URL. */
export function parseConnectionString(text: string): Insights | undefined {
  const parts = new Map(
    text.split(';').map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [name.trim().toLowerCase(), value.join('=').trim()];
    }),
  );
  const key = parts.get('instrumentationkey');
  const host = [parts.get('location'), 'dc', parts.get('endpointsuffix')].filter(Boolean).join('.');
  const endpoint =
    parts.get('ingestionendpoint') ??
    `https://${parts.get('endpointsuffix') ? host : 'dc.services.visualstudio.com'}`;
  if (!key || !/^https?:/.test(endpoint) || !URL.canParse(endpoint)) return undefined;
  return { key, trackUrl: `${endpoint.replace(/\/+$/, '')}/v2.1/track` };
}

/** A log line as an exception, so that the Failures view groups it by event. */
export function envelopeOf(line: LogFields, { key }: Insights, role: string): object {
  const properties = Object.fromEntries(
    Object.entries(line).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value).slice(0, MAX_VALUE_LENGTH)] as const],
    ),
  );
  const { event, problem, requestId } = properties;
  return {
    ver: 1,
    name: `Microsoft.ApplicationInsights.${key.replaceAll('-', '')}.Exception`,
    time: new Date().toISOString(),
    iKey: key,
    sampleRate: 100,
    tags: { 'ai.cloud.role': role, 'ai.operation.id': requestId },
    data: {
      baseType: 'ExceptionData',
      baseData: {
        ver: 2,
        severityLevel: SEVERITY_ERROR,
        exceptions: [{ typeName: event, message: problem || event, hasFullStack: false }],
        properties,
      },
    },
  };
}
