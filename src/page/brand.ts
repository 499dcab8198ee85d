// A hotel's logos and icon, which editors pick on its root.
import { notify, type Field, type Values } from '../cms/fields/field.ts';
import { file, picture, type MediaFile } from '../cms/fields/index.ts';
import { defineProblems } from '../notices/problem.ts';

const problems = defineProblems('brand', {
  notIcon: {
    severity: 'error',
    pt: 'O ficheiro {name} não é usado como ícone. Escolha um PNG, SVG ou ICO quadrado, até {max} KB.',
    en: 'The file {name} is not used as the icon. Pick a square PNG, SVG or ICO of up to {max} KB.',
  },
});

/** It is sent as it was uploaded, to every guest. */
const MAX_ICON_KB = 200;

function favicon(): Field<MediaFile | undefined> {
  const picked = file({
    tab: 'Images',
    name: 'Icon',
    description: 'On the browser’s tab. A square PNG of 192 px suits every browser and phone.',
  });
  return {
    properties: picked.properties,
    read(source, alias, reading, path) {
      const icon = picked.read(source, alias, reading, path);
      if (!icon) return undefined;
      const { name, extension, bytes = 0 } = icon;
      if (/^(png|svg|ico)$/.test(extension) && bytes <= MAX_ICON_KB * 1000) return icon;
      notify(reading, path, problems.notIcon({ name, max: MAX_ICON_KB }));
      return undefined;
    },
  };
}

export const brandFields = {
  logo: picture({
    description: 'In the header: an SVG or a PNG with no margin. Without one, the name is shown.',
  }),
  logoAlt: picture({
    name: 'Logo for dark backgrounds',
    description: 'In the footer. Without one, the name is shown there.',
  }),
  favicon: favicon(),
};

export type Brand = Values<typeof brandFields>;
