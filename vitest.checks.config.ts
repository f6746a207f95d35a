import { defineConfig } from 'vitest/config';

// These tests read reference data in ../shared, which is not part of the repository.
export default defineConfig({ test: { include: ['checks/**/*.test.ts'], testTimeout: 60_000 } });
