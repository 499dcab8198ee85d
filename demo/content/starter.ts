import { bookingBar, contactPage, homePage, type DemoSite } from './builders/index.ts';
import { pageHero } from './builders/modules.ts';
import type { Site } from '#src/sites/site.ts';

/** Two pages for a site that nobody has written demo content for, so that it answers like the rest. */
export function starterSite({ key, name }: Site): DemoSite {
  const picture = 'savoy-signature/sea1';
  const summary = [
    'Um novo hotel, ainda sem conteúdo.',
    'A new hotel, with no content yet.',
  ] as const;
  return {
    key,
    descriptor: ['um novo hotel', 'a new hotel'],
    tagline: summary,
    picture,
    address: {
      streetAddress: 'Rua do Exemplo, 1',
      postalCode: '9000-000',
      locality: 'Funchal',
      phone: '+351 291 000 000',
    },
    pages: [
      homePage({
        summary,
        picture,
        modules: [pageHero({ title: name, subtitle: summary, picture }), bookingBar('inline')],
      }),
      contactPage({
        summary: ['Fale com a nossa equipa.', 'Talk to our team.'],
        picture,
        title: ['Escreva-nos', 'Write to us'],
        intro: ['Respondemos no próprio dia.', 'We answer the same day.'],
        questions: [{ ask: ['Quando abre?', 'When do you open?'], answer: ['Em breve.', 'Soon.'] }],
      }),
    ],
  };
}
