import { defineMapper } from '#src/cms/content-types.ts';
import { heading, responsiveImage, text } from '#src/cms/fields/index.ts';
import { videoSource } from './video-source.ts';

export const mapper = defineMapper({
  id: 'M12',
  alias: 'videoPlayer',
  name: 'Video',
  icon: 'icon-video',
  description: 'A film from Media, YouTube or Vimeo, which loads when a guest clicks its poster.',
  fields: {
    label: heading(),
    title: heading(),
    video: videoSource(),
    caption: text({
      multiline: true,
      description: 'Shown under the film. Say what it shows, for guests who cannot see it.',
    }),
    image: responsiveImage(),
  },
  thirdParties: ({ video }) => (video.kind === 'hosted' ? [video.provider] : []),
});
