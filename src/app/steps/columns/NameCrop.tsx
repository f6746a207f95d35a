import { type ReactElement, useEffect, useRef } from 'react';
import { stageInputs } from '../../../core/project/pipeline';
import type { RgbaImage } from '../../../core/raster/image';
import { useTask } from '../../engine';
import { useDocument } from '../../store/project';
import styles from '../lists.module.css';

/** The printed names, turned upright, by column id. */
export function useNameCrops(): Partial<Record<string, RgbaImage>> {
  const document = useDocument((whole) => whole);
  const boxes = document.columns.flatMap(({ id, nameBox }) => (nameBox ? [[id, nameBox] as const] : []));
  const params = boxes.length > 0 ? { boxes: Object.fromEntries(boxes) } : null;
  return useTask('nameCrops', params, stageInputs.ink(document)).result ?? {};
}

export function NameCrop({ crop, label }: { crop: RgbaImage | undefined; label: string }): ReactElement | null {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (crop)
      canvas.current?.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(crop.data), crop.width), 0, 0);
  }, [crop]);
  if (!crop) return null;
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={label}
      className={styles.crop}
      width={crop.width}
      height={crop.height}
    />
  );
}
