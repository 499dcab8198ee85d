import { messageOf } from '#src/log.ts';

/** For an import that needs the development dependencies, which an installed package lacks. */
export async function developmentOnly<Exports>(loading: Promise<Exports>): Promise<Exports> {
  try {
    return await loading;
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'ERR_MODULE_NOT_FOUND'))
      throw error;
    throw new Error(
      `This command needs a clone of the project, after npm ci. ${messageOf(error)}`,
      { cause: error },
    );
  }
}
