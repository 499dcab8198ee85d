import { defineProblems, type Problem } from '../notices/problem.ts';
import { fileNameOf, isResizable, isTooLarge, mediaBaseOf, type ImageSource } from './media.ts';

export const problems = defineProblems('media', {
  unknownBase: {
    severity: 'error',
    pt: 'O ficheiro {url} não aparece, porque o site não conhece esse endereço. Peça a quem gere o site que defina UMBRACO_CDN_URL como {base}.',
    en: 'The file {url} is left out, because the site does not know that address. Ask whoever runs the site to set UMBRACO_CDN_URL to {base}.',
  },
  unusable: {
    severity: 'error',
    pt: 'O ficheiro «{url}» não aparece, porque não está na biblioteca de multimédia. Carregue-o e escolha-o de novo.',
    en: 'The file "{url}" is left out, because it is not in the media library. Upload it and pick it again.',
  },
  tooLarge: {
    severity: 'warning',
    pt: 'A imagem {name} passa de 20 MB ou de 100 megapíxeis, por isso não é reduzida e os hóspedes descarregam-na inteira. Substitua-a por uma com 2560 px de largura.',
    en: 'The picture {name} is over 20 MB or 100 megapixels, so it is not resized and guests download all of it. Replace it with one that is 2560 px wide.',
  },
  rareFormat: {
    severity: 'warning',
    pt: 'A imagem {name} está num formato que os navegadores podem não mostrar. Substitua-a por um JPEG, PNG ou WebP.',
    en: 'The picture {name} is in a format that browsers may not show. Replace it with a JPEG, PNG or WebP.',
  },
  unshareable: {
    severity: 'warning',
    pt: 'As redes sociais não mostram a imagem {name} quando a página é partilhada. Use um JPEG, PNG ou WebP até 20 MB.',
    en: 'Social networks cannot show the picture {name} when the page is shared. Use a JPEG, PNG or WebP of up to 20 MB.',
  },
});

/** For a picked or linked file that has no path of ours. Its query may be a signature. */
export function unservedFile(address: string): Problem {
  const url = address.replace(/[?#].*/s, '');
  const base = mediaBaseOf(url);
  return base ? problems.unknownBase({ url, base }) : problems.unusable({ url });
}

/** For a picture that is served, but that guests would wait for or not see. */
export function poorPicture(source: ImageSource): Problem | undefined {
  const name = fileNameOf(source.path);
  if (/\.(tiff?|hei[cf]|psd)$/i.test(name)) return problems.rareFormat({ name });
  return isResizable(name) && isTooLarge(source) ? problems.tooLarge({ name }) : undefined;
}
