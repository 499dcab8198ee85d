import { checked, heading, lines, required, text } from '../cms/fields/index.ts';
import { recipientProblems } from './recipients.ts';

/** What every form module lets an editor set. */
export const formFields = {
  title: heading(),
  intro: text({ multiline: true, name: 'Introduction' }),
  successMessage: text({
    tab: 'Settings',
    multiline: true,
    name: 'Thank-you message',
    description: 'Shown once the form is sent.',
  }),
  recipients: checked(
    required(
      lines({
        tab: 'Settings',
        name: 'Send answers to',
        description: 'Email addresses, one on each line.',
      }),
    ),
    recipientProblems,
  ),
};
