/** offline.py puts this in front of service_worker.js: each file's address, with its integrity hash. */
declare const DEPLOYMENT: { version: string; files: Record<string, string> };
