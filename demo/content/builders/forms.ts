import type { Copy, Drafts } from './draft.ts';
import { block, blocks, heading, lines, text, type Block } from './values.ts';

interface Invitation {
  title: Copy;
  intro: Copy;
}

function form(mailbox: string, { title, intro }: Invitation, thanks: Copy): Drafts {
  return {
    title: heading(title, 'h2'),
    intro: text(intro),
    successMessage: text(thanks),
    recipients: ({ site }) => `${mailbox}.${site}@example.com`,
  };
}

export function newsletter(invitation: Invitation): Block {
  const thanks: Copy = [
    'Subscrição recebida. Até breve.',
    'You are on the list. We will write soon.',
  ];
  return block('newsletter', form('newsletter', invitation, thanks));
}

export function contactForm(invitation: Invitation): Block {
  const thanks: Copy = [
    'Mensagem recebida. Respondemos no prazo de um dia.',
    'We have your message and will reply within a day.',
  ];
  return block('contact', form('reception', invitation, thanks));
}

function field(fieldName: string, fieldType: string, caption: Copy, more: Drafts = {}): Block {
  const properties = { fieldName, fieldType, caption: text(caption), mandatory: false };
  return block('formField', { ...properties, ...more });
}

const EVENT_FIELDS = [
  field('name', 'text', ['Nome', 'Name'], { mandatory: true }),
  field('email', 'email', 'Email', { mandatory: true }),
  field('phone', 'phone', ['Telefone', 'Telephone'], {
    helpText: text(['Com o indicativo do país.', 'With the country code.']),
  }),
  field('occasion', 'select', ['Ocasião', 'Occasion'], {
    mandatory: true,
    options: lines([
      ['Casamento', 'Wedding'],
      ['Reunião ou congresso', 'Meeting or conference'],
      ['Jantar privado', 'Private dinner'],
      ['Outra celebração', 'Another celebration'],
    ]),
  }),
  field('eventDate', 'date', ['Data pretendida', 'Preferred date']),
  field('details', 'longText', ['O que tem em mente?', 'What do you have in mind?'], {
    helpText: text(['Número de convidados, horário, ideias.', 'Numbers, timings, ideas.']),
  }),
  field('needsRooms', 'checkbox', [
    'Os convidados precisam de alojamento',
    'Guests will need rooms',
  ]),
  field(
    'consent',
    'consent',
    [
      'Aceito que os meus dados sejam usados para responder a este pedido.',
      'I agree to my details being used to answer this enquiry.',
    ],
    { mandatory: true },
  ),
];

export function eventForm(invitation: Invitation): Block {
  return block('form', {
    ...form('events', invitation, [
      'Pedido recebido. Enviamos uma proposta em dois dias úteis.',
      'We have your enquiry and will send a proposal within two working days.',
    ]),
    fields: blocks(EVENT_FIELDS),
    submitText: text(['Pedir proposta', 'Request a proposal']),
  });
}
