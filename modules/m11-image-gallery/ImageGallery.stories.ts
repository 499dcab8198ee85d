import { blocksJson, headingJson, pictureJson, type Stories } from '#src/page/story.ts';

const images = (
  [
    ['room', 'Morning in the suite'],
    ['sea', 'The bay at dusk'],
    ['pool', 'Beside the pool'],
    ['garden', 'Under the palms'],
    ['table', 'A table for two'],
  ] as const
).map(([scene, caption]) => ({ caption, ...pictureJson(scene) }));

const header = { label: headingJson('Gallery', 'p'), title: headingJson('A closer <em>look</em>') };

export const stories = {
  Default: { properties: { ...header, images: blocksJson('galleryImage', ...images.slice(0, 3)) } },
  FivePictures: { properties: { ...header, images: blocksJson('galleryImage', ...images) } },
  MinimalContent: { properties: { images: blocksJson('galleryImage', pictureJson('sea')) } },
  EmptyState: { properties: { ...header, images: blocksJson('galleryImage') }, hidden: true },
} satisfies Stories;
