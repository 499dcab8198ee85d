import type { ThirdParty } from '../page/third-party.ts';

/** From Google's guide to reCAPTCHA under a content security policy. It loads when a form is sent. */
export const RECAPTCHA: ThirdParty = {
  name: 'reCAPTCHA',
  consent: 'action',
  origins: {
    script: ['https://www.google.com/recaptcha/', 'https://www.gstatic.com/recaptcha/'],
    connect: ['https://www.google.com/recaptcha/'],
    frame: ['https://www.google.com/recaptcha/', 'https://recaptcha.google.com/recaptcha/'],
  },
};
