// What the console and doctor both say of the enquiries.
import type { Overview, State } from '#workers/forms/enquiry.ts';
import { troubleOf } from '#workers/forms/send.ts';

export const CONSOLE_PATH = '/ops/enquiries';

export const WORDS: Record<State, { name: string; action: string }> = {
  queued: { name: 'Waiting to be emailed', action: 'Retry now' },
  held: { name: 'Held for review', action: 'Release and email' },
  sent: { name: 'Emailed', action: 'Resend' },
};

export function problemsOf({
  refused,
  untold,
  moveProblem,
}: Overview): { found: string; remedy: string }[] {
  const problems = refused.map((refusal) => ({
    found: troubleOf(refusal),
    remedy: 'Correct the form’s recipients in the CMS, or lift the suppression in Email Service.',
  }));
  if (untold > 0) {
    problems.push({
      found: `No recipient could be told of ${untold} of the held enquiries.`,
      remedy: 'They are kept until one is, or until you release or delete them.',
    });
  }
  if (moveProblem) {
    problems.push({
      found: `Some enquiries may still be in their former location, and are not listed: ${moveProblem}`,
      remedy: 'The move is tried again each minute.',
    });
  }
  return problems;
}
