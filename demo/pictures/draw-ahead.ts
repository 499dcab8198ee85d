// Run as a process of its own by `npm start`. It uses only time that nothing else wants.
import { constants, setPriority } from 'node:os';

// First, since a thread takes the priority of the one that starts it.
setPriority(constants.priority.PRIORITY_LOW);
process.once('disconnect', () => process.exit());

const { demoContent } = await import('../content/index.ts');
const { inOrderOfNeed } = await import('./order-of-need.ts');
const { storedPicture } = await import('./stored.ts');
for (const drawing of inOrderOfNeed(demoContent())) await storedPicture(drawing);
process.exit();
