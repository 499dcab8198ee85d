import { FieldError, notify, propertiesOf, readFields, type Field } from '#src/cms/fields/field.ts';
import { file, text } from '#src/cms/fields/index.ts';
import { outsideUrl } from '#src/cms/html/embeds.ts';
import { ownMediaPath } from '#src/cms/media.ts';
import { isPlayable, videoFile } from '#src/video/fields.ts';
import { hostedVideoAt, type HostedVideo } from '#src/video/hosted.ts';
import { problems } from '#src/video/video.problems.ts';

export type VideoSource =
  | { kind: 'file'; href: string; captions?: string | undefined }
  | ({ kind: 'hosted' } & HostedVideo)
  | { kind: 'link'; href: string };

const fields = {
  videoAddress: text({
    name: 'YouTube or Vimeo',
    description: 'Paste the video’s address or its embed code. Or pick a file below.',
  }),
  videoFile: videoFile({ name: 'File', description: 'An MP4 from Media.' }),
  captions: file({ description: 'For a file with speech: a .vtt file in this language.' }),
};

/** The properties `videoAddress`, `videoFile` and `captions`. One of the first two is required. */
export function videoSource(): Field<VideoSource> {
  return {
    properties: () => propertiesOf(fields),
    read(properties, _, reading) {
      const { videoAddress, videoFile: picked, captions } = readFields(fields, properties, reading);
      const source: VideoSource | undefined = picked
        ? { kind: 'file', href: picked.href }
        : sourceAt(videoAddress ?? '');
      if (!source)
        throw new FieldError('videoAddress', 'names no video', { problem: problems.noSource() });
      if (picked && videoAddress) notify(reading, 'videoAddress', problems.twoSources());
      if (source.kind === 'link')
        notify(reading, 'videoAddress', problems.linked({ url: source.href }));
      if (source.kind === 'file' && captions?.extension === 'vtt')
        return { ...source, captions: captions.href };
      if (captions) notify(reading, 'captions', problems.notCaptions({ name: captions.name }));
      return source;
    },
  };
}

/** An address, alone or within an embed code or a message. */
function sourceAt(pasted: string): VideoSource | undefined {
  const inside = /\bsrc=["“']([^"”']+)/i.exec(pasted) ?? /\s(https?:\/\/\S+)/i.exec(` ${pasted}`);
  const address = (inside?.[1] ?? pasted).replaceAll('&amp;', '&');
  const own = ownMediaPath(address);
  if (own && isPlayable(own.replace(/.*\./, '').toLowerCase())) return { kind: 'file', href: own };
  const url = outsideUrl(address);
  const video = url && hostedVideoAt(url);
  return video ? { kind: 'hosted', ...video } : url && { kind: 'link', href: url.href };
}
