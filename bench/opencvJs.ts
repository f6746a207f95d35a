import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

interface Mat {
  data: Uint8Array;
  delete(): void;
}

/** The little of OpenCV.js that we time. */
export interface OpenCv {
  Mat: new (rows?: number, columns?: number, type?: number) => Mat;
  CV_8UC1: number;
  connectedComponentsWithStats(image: Mat, labels: Mat, stats: Mat, centres: Mat, connectivity: number): number;
}

/** It has a package of its own, so that its 12 MB are no part of an ordinary install. */
const FOLDER = join(import.meta.dirname, 'peers/node_modules/@techstark/opencv-js');

let loading: Promise<{ cv: OpenCv }> | undefined;

/** Wrapped, because the module has a `then` of its own and a promise would wait on it for ever. */
export async function loadOpenCvJs(): Promise<{ cv: OpenCv } | null> {
  if (!existsSync(FOLDER)) return null;
  loading ??= new Promise((resolve) => {
    const cv = createRequire(import.meta.url)(FOLDER) as OpenCv & { onRuntimeInitialized(): void };
    cv.onRuntimeInitialized = () => resolve({ cv });
  });
  return loading;
}
