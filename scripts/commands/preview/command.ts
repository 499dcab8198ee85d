import { Command, InvalidArgumentError, Option } from 'commander';
import * as v from 'valibot';
import { CULTURES } from '#workers/freshness/catalogue/entry.ts';
import { previewLink } from '#workers/render/preview/preview-link.ts';
import { urlOption } from '#scripts/remote/worker-client.ts';
import { readLocalSettings } from '#scripts/stack/local-settings.ts';

export const command = new Command('preview')
  .description('Print a link that shows a page’s draft for an hour. Needs PREVIEW_SECRET.')
  .argument('<id>', 'the page’s GUID, from its Info tab in Umbraco', parseGuid)
  .addOption(new Option('--culture <code>', 'its language').choices(CULTURES).default(CULTURES[0]))
  .addOption(urlOption())
  .action(async (id: string, { culture, url }: { culture: string; url: string }) => {
    const { PREVIEW_SECRET } = readLocalSettings();
    if (!PREVIEW_SECRET)
      throw new Error(
        "PREVIEW_SECRET is not set. Put that Worker's own in the environment or .dev.vars.",
      );
    console.log(await previewLink(url, { id, culture }, PREVIEW_SECRET));
  });

function parseGuid(text: string): string {
  if (!v.is(v.pipe(v.string(), v.uuid()), text))
    throw new InvalidArgumentError('It is not a GUID.');
  return text;
}
