import type { Job } from './job.js';

/** Rewrites the commands of every function. It runs before the JSON files are moved. */
export function upgradeFunctions(_job: Job): void {}
