import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList({
  summary: [
    'As ofertas dos sete hotéis, num só lugar.',
    'The offers of all seven hotels, in one place.',
  ],
  picture: 'sea2',
});
