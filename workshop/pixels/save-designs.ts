import { chooseStories } from '../catalogue.ts';
import { loadEntries } from '../load-entries.ts';
import { writeInProject } from './baselines.ts';
import { downloadDesigns } from './figma.ts';

/** True if every frame arrived. One that did not leaves its old baseline in place. */
export async function saveDesigns(stories: readonly string[], scale: 1 | 2): Promise<boolean> {
  const entries = chooseStories(await loadEntries(), stories).filter(({ figma }) => figma);
  if (entries.length === 0) {
    console.log(
      'No story names a Figma frame. Give one `figma: { fileKey, nodeId, mobileNodeId }`.',
    );
    return stories.length === 0;
  }
  const { FIGMA_TOKEN: token, FIGMA_API_URL: api = 'https://api.figma.com' } = process.env;
  if (!token)
    throw new Error('Set FIGMA_TOKEN to a personal access token with the scope file_content:read.');
  const downloads = await downloadDesigns(entries, { api, token, scale });
  for (const download of downloads) {
    if ('png' in download) {
      writeInProject(download.path, download.png);
      console.log(`Saved ${download.path}`);
    } else console.error(`FAILED ${download.story}: ${download.failure}`);
  }
  return downloads.every((download) => 'png' in download);
}
