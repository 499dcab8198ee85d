import { randomUUID } from 'node:crypto';

export function block(contentType: string, properties: object) {
  return { content: { id: randomUUID(), contentType, properties } };
}
