// Compares a zone's rules with those we want, and changes ours one at a time.
import { messageOf } from '#src/log.ts';
import {
  PlanRefusal,
  readRuleset,
  rehearse,
  write,
  type Phase,
  type Ruleset,
  type Write,
  type Zone,
  type ZoneRule,
} from './cloudflare-api.ts';
import { REF_PREFIX, type Rule, type Wanted } from './wanted-rules.ts';

type Change =
  | { kind: 'create'; rule: Rule }
  | { kind: 'update'; rule: Rule; id: string }
  | { kind: 'delete'; rule: ZoneRule; id: string };

export interface ZoneChanges {
  phase: Phase;
  ruleset: Ruleset | undefined;
  changes: Change[];
  /** The plan, for a person to read. */
  lines: string[];
}

const isOurs = ({ ref }: ZoneRule): boolean => ref?.startsWith(REF_PREFIX) ?? false;

/** Writes nothing: it asks Cloudflare about each change with `dry_run`. */
export async function planChanges(zone: Zone, wanted: Wanted): Promise<ZoneChanges> {
  const { phase, slots } = wanted;
  const ruleset = await readRuleset(zone, phase);
  const present = ruleset?.rules ?? [];
  const others = present.filter((rule) => !isOurs(rule)).length;
  const standing = wanted.rules.flatMap(
    ({ rule }) => present.find(({ ref }) => ref === rule.ref) ?? [],
  );
  const stale = present.filter((rule) => isOurs(rule) && !standing.includes(rule));
  let free = slots - others - standing.length;

  const changes: Change[] = [];
  const lines: string[] = [];
  for (const { rule, otherwise } of wanted.rules) {
    const found = standing.find(({ ref }) => ref === rule.ref);
    if (found && covers(found, rule)) {
      lines.push(`= keep ${rule.ref}: ${rule.description}`);
      continue;
    }
    const change: Change = found
      ? { kind: 'update', rule, id: found.id }
      : { kind: 'create', rule };
    const refusal =
      !found && free <= 0
        ? `the plan allows ${slots} in all, and other projects have ${others}`
        : await refusalOf(zone, writeOf(standIn(change, stale), phase, ruleset));
    if (refusal) {
      lines.push(`! cannot ${change.kind} ${rule.ref}: ${refusal}`, `    ${otherwise}`);
      continue;
    }
    if (!found) free -= 1;
    changes.push(change);
    lines.push(`${found ? '~' : '+'} ${change.kind} ${rule.ref}: ${rule.description}`);
    lines.push(`    ${rule.expression}`);
  }
  // With a wrong CF_PLAN every new rule is refused, and the old ones are all that we have.
  if (wanted.rules.length === 0 || standing.length + changes.length > 0) {
    changes.unshift(...stale.map((rule): Change => ({ kind: 'delete', rule, id: rule.id })));
    lines.unshift(...stale.map(({ ref }) => `- delete ${ref}: it is no longer wanted`));
  } else {
    lines.push(...stale.map(({ ref }) => `= keep ${ref}: nothing can take its place`));
  }
  lines.push(...wanted.notes, `Rules of other projects, left alone: ${others}.`);
  const ourLast = present.findLastIndex((rule) => standing.includes(rule));
  if (phase === 'http_request_cache_settings' && ourLast !== -1 && ourLast < present.length - 1)
    lines.push('Some come after ours, and so win wherever they match our hosts too.');
  return { phase, ruleset, changes, lines };
}

export async function applyChanges(zone: Zone, plan: ZoneChanges): Promise<void> {
  let { ruleset } = plan;
  for (const [done, change] of plan.changes.entries()) {
    try {
      ruleset = await write(zone, writeOf(change, plan.phase, ruleset));
    } catch (error) {
      throw new Error(
        `Could not ${change.kind} ${change.rule.ref}. ${messageOf(error)}\n` +
          `${done} of ${plan.changes.length} changes are made. Run it again to go on from there.`,
        { cause: error },
      );
    }
  }
}

/** A rule that is about to be deleted still fills its slot, so the new one is tried in its place. */
function standIn(change: Change, [stale]: ZoneRule[]): Change {
  if (change.kind !== 'create' || !stale?.ref) return change;
  return { kind: 'update', id: stale.id, rule: { ...change.rule, ref: stale.ref } };
}

async function refusalOf(zone: Zone, rehearsed: Write): Promise<string | undefined> {
  try {
    await rehearse(zone, rehearsed);
    return undefined;
  } catch (error) {
    if (!(error instanceof PlanRefusal)) throw error;
    const unscoped = ' Without our hosts in it, the rule would act on other projects too.';
    return `Cloudflare says "${error.message}".${/host/.test(error.message) ? unscoped : ''}`;
  }
}

function writeOf(change: Change, phase: Phase, ruleset: Ruleset | undefined): Write {
  if (!ruleset) {
    const body = { name: 'default', kind: 'zone', phase, rules: [change.rule] };
    return { method: 'POST', path: '/rulesets', body };
  }
  const path = `/rulesets/${ruleset.id}/rules`;
  if (change.kind === 'create') return { method: 'POST', path, body: change.rule };
  // A PATCH replaces the whole rule, so it carries every field.
  if (change.kind === 'update')
    return { method: 'PATCH', path: `${path}/${change.id}`, body: change.rule };
  return { method: 'DELETE', path: `${path}/${change.id}` };
}

/** Cloudflare adds fields of its own to what it is sent, and may reorder a list. */
function covers(actual: unknown, wanted: unknown): boolean {
  if (Array.isArray(wanted))
    return Array.isArray(actual) && actual.toSorted().join() === wanted.toSorted().join();
  if (typeof wanted !== 'object' || wanted === null) return actual === wanted;
  return (
    typeof actual === 'object' &&
    actual !== null &&
    Object.entries(wanted).every(([key, value]) => covers(Reflect.get(actual, key), value))
  );
}
