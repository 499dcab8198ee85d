import { blocksJson, headingJson, linkJson, pictureJson, type Stories } from '#src/page/story.ts';

const slides = (
  [
    [
      'sea',
      'Funchal, Madeira',
      'Above the <em>Atlantic</em>',
      'The city on one side, the sea on the other.',
    ],
    ['pool', 'Spa', 'Water, light and quiet', 'A whole floor given to rest.'],
    ['table', 'Dining', 'Supper on the terrace', 'The catch of the day, as the lamps come on.'],
  ] as const
).map(([scene, label, title, caption], index) => ({
  label: headingJson(label, 'p'),
  title: headingJson(title, index === 0 ? 'h1' : 'h2'),
  caption,
  cta: linkJson('Discover', `https://example.com/${scene}`),
  ...pictureJson(scene),
}));

export const stories = {
  Default: { properties: { slides: blocksJson('heroSlide', ...slides) } },
  WithoutAutoplay: { properties: { slides: blocksJson('heroSlide', ...slides), autoplay: false } },
  EightSlides: {
    properties: { slides: blocksJson('heroSlide', ...slides, ...slides, ...slides.slice(0, 2)) },
  },
  MinimalContent: { properties: { slides: blocksJson('heroSlide', pictureJson('sea')) } },
  EmptyState: { properties: { slides: blocksJson('heroSlide') }, hidden: true },
} satisfies Stories;
