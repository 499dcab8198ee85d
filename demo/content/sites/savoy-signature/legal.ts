import { contentPage, richText } from '#demo/content/builders/index.ts';

export const privacy = contentPage({
  key: 'privacy',
  hidden: true,
  name: ['Privacidade', 'Privacy'],
  summary: ['Que dados pedimos, e para quê.', 'Which details we ask for, and why.'],
  picture: 'garden2',
  modules: [
    richText({
      title: ['Os seus <em>dados</em>', 'Your <em>details</em>'],
      body: [
        [
          'Este texto é um exemplo, escrito para um site de demonstração. Não é uma política de privacidade.',
          'This text is an example, written for a demo site. It is not a privacy policy.',
        ],
        { subheading: ['Formulários', 'Forms'] },
        [
          'O que escreve num formulário serve apenas para lhe respondermos. Pode [pedir-nos](contact) que o apaguemos.',
          'What you write in a form is used only to answer you. You may [ask us](contact) to delete it.',
        ],
        { subheading: 'Cookies' },
        [
          'Os cookies de estatística e de marketing dependem do seu consentimento, que pode retirar a qualquer momento.',
          'Analytics and marketing cookies depend on your consent, which you may withdraw at any time.',
        ],
      ],
    }),
  ],
});

export const terms = contentPage({
  key: 'terms',
  hidden: true,
  name: ['Termos e condições', 'Terms and conditions'],
  summary: ['As regras de utilização deste site.', 'The rules for using this site.'],
  picture: 'sea2',
  modules: [
    richText({
      title: ['Sobre este <em>site</em>', 'About this <em>site</em>'],
      body: [
        [
          'Este site é uma demonstração. Os quartos, restaurantes, serviços e contactos que descreve são fictícios, e nada nele constitui uma oferta.',
          'This site is a demo. The rooms, restaurants, services and contact details it describes are invented, and nothing in it is an offer.',
        ],
        { subheading: ['Reservas', 'Bookings'] },
        [
          'A barra de reservas abre um motor externo, com condições próprias. Consulte também a página de [privacidade](privacy).',
          'The booking bar opens an outside booking engine, which has its own terms. See also our [privacy](privacy) page.',
        ],
      ],
    }),
  ],
});
