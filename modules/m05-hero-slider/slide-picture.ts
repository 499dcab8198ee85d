import type { Field, Fields } from '#src/cms/fields/field.ts';
import { requiredUnless, responsiveImage, type Picture } from '#src/cms/fields/index.ts';
import { defineProblems } from '#src/notices/problem.ts';

const problems = defineProblems('heroSlider', {
  noPicture: {
    severity: 'error',
    pt: 'Este destaque não tem imagem, por isso o texto aparece sobre um fundo liso. Escolha uma imagem.',
    en: 'This slide has no picture, so its words stand on a plain background. Pick a picture.',
  },
});

/** Umbraco cannot insist on one of two pickers, so a slide that has any of its `words` does without. */
export function slidePicture(words: Fields): Field<Picture | undefined> {
  const picture = requiredUnless(responsiveImage(), words);
  return {
    properties: picture.properties,
    read(source, alias, reading, path) {
      const found = picture.read(source, alias, reading, path);
      if (found) return found;
      const problem = problems.noPicture();
      reading.report(path, problem.message.en, { problem, property: 'imageDesktop' });
      return undefined;
    },
  };
}
