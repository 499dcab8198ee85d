import { checked, heading, lines, required, text } from '../cms/fields/index.ts';
import { recipientProblems } from './recipients.ts';

/** What every form module lets an editor set. */
export const formFields = {
  title: heading(),
  intro: text({ multiline: true }),
  successMessage: text({ tab: 'Settings', multiline: true }),
  recipients: checked(
    required(lines({ tab: 'Settings', description: 'Email addresses, one on each line.' })),
    recipientProblems,
  ),
};
