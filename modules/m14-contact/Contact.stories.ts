import { headingJson, type Stories } from '#src/page/story.ts';

const recipients = 'reception@example.com';

export const stories = {
  Default: {
    properties: {
      title: headingJson('Write to us'),
      intro: 'Reception answers within a day.',
      successMessage: 'Thank you. You will hear from us soon.',
      recipients,
    },
  },
  MinimalContent: { properties: { recipients } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
