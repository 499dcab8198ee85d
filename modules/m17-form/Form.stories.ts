import { blocksJson, headingJson, type Stories } from '#src/page/story.ts';

const recipients = 'events@example.com';
const email = { fieldName: 'email', caption: 'Email', fieldType: 'email', mandatory: true };

const properties = {
  title: headingJson('Plan an occasion'),
  intro: 'Tell us what you have in mind, and we will send a proposal.',
  successMessage: 'We have your enquiry and will reply within two working days.',
  submitText: 'Request a proposal',
  recipients,
  fields: blocksJson(
    'formField',
    { fieldName: 'name', caption: 'Name', fieldType: 'text', mandatory: true },
    email,
    {
      fieldName: 'phone',
      caption: 'Telephone',
      fieldType: 'phone',
      helpText: 'With the country code.',
    },
    {
      fieldName: 'occasion',
      caption: 'Occasion',
      fieldType: 'select',
      options: 'Wedding\nMeeting',
    },
    { fieldName: 'eventDate', caption: 'Preferred date', fieldType: 'date' },
    { fieldName: 'details', caption: 'Details', fieldType: 'longText' },
    { fieldName: 'needsRooms', caption: 'Guests will need rooms', fieldType: 'checkbox' },
    {
      fieldName: 'consent',
      caption: 'I agree to my details being used to answer this enquiry.',
      fieldType: 'consent',
      mandatory: true,
    },
  ),
};

export const stories = {
  Default: { properties },
  MinimalContent: { properties: { recipients, fields: blocksJson('formField', email) } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
