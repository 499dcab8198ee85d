import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('site', {
  unknownType: {
    severity: 'error',
    pt: 'O site não conhece o tipo de documento «{type}», por isso os hóspedes recebem «página não encontrada». Crie a página com outro tipo ou peça a um programador que acrescente este.',
    en: 'The site does not know the document type "{type}", so guests get "page not found". Make the page with another type, or ask a developer to add this one.',
  },
  secondHome: {
    severity: 'error',
    pt: 'Os hóspedes nunca veem esta página inicial, porque o hotel usa «{name}». Anule a publicação de uma delas ou ponha esta em primeiro lugar, logo abaixo do hotel.',
    en: 'Guests never see this home page, because the hotel uses "{name}". Unpublish one of them, or put this one first, directly below the hotel.',
  },
  misplacedHome: {
    severity: 'error',
    pt: 'Uma página inicial só é mostrada quando está logo abaixo do hotel. Mova-a para lá.',
    en: 'A home page is shown only when it is directly below its hotel. Move it there.',
  },
  noHome: {
    severity: 'error',
    pt: 'O hotel não tem página inicial publicada nesta língua, por isso o seu endereço dá «página não encontrada». Publique uma logo abaixo do hotel.',
    en: 'The hotel has no published home page in this language, so its address gives "page not found". Publish one directly below the hotel.',
  },
  reservedAddress: {
    severity: 'error',
    pt: 'Os hóspedes nunca veem esta página, porque o site reserva o endereço {path} para si. Dê outro nome à página.',
    en: 'Guests never see this page, because the site keeps the address {path} for itself. Give the page another name.',
  },
  takenAddress: {
    severity: 'error',
    pt: 'Os hóspedes nunca veem esta página, porque «{name}» tem o mesmo endereço. Dê outro nome a uma delas.',
    en: 'Guests never see this page, because "{name}" has the same address. Give one of them another name.',
  },
  unavailable: {
    severity: 'error',
    pt: 'Não foi possível construir esta página. Se voltar a acontecer, avise quem gere o site: o registo tem a causa, em «page.failed» ou «cms.failed».',
    en: 'This page could not be made. If it happens again, tell whoever runs the site: the log has the cause, under "page.failed" or "cms.failed".',
  },
  menuFull: {
    severity: 'warning',
    pt: 'O menu lê no máximo {max} páginas, por isso faltam-lhe {names}. Mova algumas páginas para o terceiro nível ou anule a sua publicação.',
    en: 'The menu reads {max} pages at most, so it lacks {names}. Move some pages down to the third level, or unpublish them.',
  },
  unknownLabel: {
    severity: 'warning',
    pt: 'O site não tem nenhum texto com a chave «{key}», por isso nada muda. Copie a chave de /api/dictionary.',
    en: 'The site has no label with the key "{key}", so this changes nothing. Copy the key from /api/dictionary.',
  },
  repeatedLabel: {
    severity: 'warning',
    pt: 'A chave «{key}» aparece mais do que uma vez, e só a última conta. Apague as outras.',
    en: 'The key "{key}" is there more than once, and only the last counts. Delete the others.',
  },
});
