import { env, InferenceSession, Tensor } from 'onnxruntime-web/wasm';
import { expect, test } from 'vitest';
import { seededRandom } from '../core/testing/random';
import { withFastConvolutions } from './fastConvolutions';
import { loadRecogniserFiles } from './recogniserFiles';

test('the rewritten model gives every character the chance that the published one does', async () => {
  const { runtime, model } = await loadRecogniserFiles();
  Object.assign(env.wasm, { wasmBinary: runtime, numThreads: 1 });
  const pixels = Float32Array.from({ length: 3 * 48 * 40 }, seededRandom(1));
  const chancesOf = async (bytes: Uint8Array) => {
    const session = await InferenceSession.create(bytes, { logSeverityLevel: 3, graphOptimizationLevel: 'disabled' });
    const outputs = await session.run({ x: new Tensor('float32', pixels, [1, 3, 48, 40]) });
    return Object.values(outputs)[0].data as Float32Array;
  };
  const fast = withFastConvolutions(model, 48);
  expect(fast.length).toBeGreaterThan(model.length);
  const [published, rewritten] = [await chancesOf(model), await chancesOf(fast)];
  expect(rewritten).toHaveLength(published.length);
  const worst = published.reduce((most, chance, i) => Math.max(most, Math.abs(rewritten[i] / chance - 1)), 0);
  expect(worst).toBeLessThan(1e-2);
});
