import { teaserFields } from '../../cms/content-types.ts';
import type { PageSummary } from '../../cms/fields/pages.ts';
import type { Children } from '../../load/children.ts';
import { diningDetailPage } from '../../content-model/documents.ts';

const { cuisine, openingHours } = diningDetailPage.fields;
const fields = { ...teaserFields, cuisine, openingHours };

export const VENUES: Children<typeof fields> = { contentType: diningDetailPage.alias, fields };

export interface DiningList {
  venues: PageSummary<typeof fields>[];
}
