import { teaserFields } from '#src/cms/content-types.ts';
import type { PageSummary } from '#src/cms/fields/pages.ts';
import type { Children } from '#src/load/children.ts';
import { diningDetailPage } from '#src/content-model/documents.ts';

const { cuisine, openingHours } = diningDetailPage.fields;
const fields = { ...teaserFields, cuisine, openingHours };

export const VENUES: Children<typeof fields> = { contentType: diningDetailPage.alias, fields };

export interface DiningList {
  venues: PageSummary<typeof fields>[];
}
