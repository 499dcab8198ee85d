import { defineProblems } from '../notices/problem.ts';

export const problems = defineProblems('video', {
  notVideo: {
    severity: 'error',
    pt: 'O ficheiro {name} não é reproduzido, porque nem todos os navegadores leem esse formato. Exporte-o como MP4 (H.264).',
    en: 'The file {name} is not played, because not every browser reads its format. Export it as an MP4 (H.264).',
  },
  loopTooLarge: {
    severity: 'error',
    pt: 'O vídeo de fundo {name} tem {size} MB e o limite é {max} MB, por isso só aparece a imagem. Encurte-o ou comprima-o.',
    en: 'The background video {name} is {size} MB and the limit is {max} MB, so only the picture is shown. Shorten or compress it.',
  },
  loopWithoutPicture: {
    severity: 'error',
    pt: 'O vídeo de fundo não é reproduzido sem uma imagem, que aparece primeiro e para quem evita movimento. Escolha uma imagem.',
    en: 'The background video is not played without a picture, which is shown first and to guests who avoid motion. Pick a picture.',
  },
  noSource: {
    severity: 'error',
    pt: 'Este módulo não aparece, porque não tem vídeo. Escolha um ficheiro, ou cole o endereço de um vídeo do YouTube ou do Vimeo.',
    en: 'This module is not shown, because it has no video. Pick a file, or paste the address of a video on YouTube or Vimeo.',
  },
  linked: {
    severity: 'warning',
    pt: '«{url}» não é um vídeo do YouTube nem do Vimeo, por isso a imagem é só uma ligação. Abra o vídeo e copie o endereço em Partilhar.',
    en: '"{url}" is not a video on YouTube or Vimeo, so the poster is only a link to it. Open the video, and copy its address from Share.',
  },
  twoSources: {
    severity: 'warning',
    pt: 'Há um ficheiro e um endereço, e só o ficheiro é reproduzido. Retire um deles.',
    en: 'There is a file and an address, and only the file is played. Remove one of them.',
  },
  notCaptions: {
    severity: 'error',
    pt: 'As legendas {name} não aparecem. Têm de ser um ficheiro .vtt, e o vídeo um ficheiro de Media.',
    en: 'The captions {name} are not shown. They must be a .vtt file, and the video a file from Media.',
  },
});
