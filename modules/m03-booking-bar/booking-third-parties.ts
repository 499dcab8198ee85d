import type { PageContext } from '#src/page/context.ts';
import type { ThirdParty } from '#src/page/third-party.ts';

/** For any module with a booking form. The widget loads when the guest first uses the form. */
export function bookingThirdParties(_: unknown, { site }: PageContext): ThirdParty[] {
  const { navarino } = site.booking;
  if (!navarino) return [];
  const { origin } = new URL(navarino.scriptUrl);
  return [
    { name: 'Navarino', consent: 'action', origins: { script: [origin], connect: [origin] } },
  ];
}
