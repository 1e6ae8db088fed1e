import type { Job } from './job.js';

export function upgradeData(_job: Job): void {}
