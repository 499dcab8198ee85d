import pMap from 'p-map';

/** `concurrency` at a time, including jobs that are added on the way. The first failure stops it. */
export async function inParallel<Job>(
  jobs: Iterable<Job>,
  concurrency: number,
  work: (job: Job) => Promise<void>,
): Promise<void> {
  for (let done = 0, wave = [...jobs]; wave.length > 0; wave = [...jobs].slice(done)) {
    done += wave.length;
    await pMap(wave, (job) => work(job), { concurrency });
  }
}
