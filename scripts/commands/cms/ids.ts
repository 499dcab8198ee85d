import { createHash } from 'node:crypto';

/** Every Umbraco installs its media types under these keys. */
export const MEDIA_TYPES = {
  folder: 'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d',
  image: 'cc07b313-0843-4aa8-bbda-871c8da728c8',
  file: '4c52d8ab-54e6-40cd-999c-7a5f24903e4d',
  video: 'f6c515bb-653c-4bdc-821c-987729ebe327',
  vector: 'c4b1efcf-a9d5-41c4-9621-e9d273b52a9c',
};

/** A GUID that follows from a name, so a thing has the same key in every environment. */
export function idOf(...name: string[]): string {
  const hex = createHash('sha256')
    .update(['savoy-edge', ...name].join('/'))
    .digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

export const DATA_TYPE_FOLDER = idOf('folder', 'data-type');
