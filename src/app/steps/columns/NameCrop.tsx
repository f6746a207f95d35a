import { type ReactElement, useEffect, useRef } from 'react';
import { stageInputs } from '../../../core/pipeline/pipeline';
import type { RgbaImage } from '../../../core/raster/image';
import { clamp } from '../../../core/space';
import { median } from '../../../core/statistics';
import { useTask } from '../../engine';
import { useDocument } from '../../store/project';
import styles from '../lists.module.css';

const LINE_HEIGHT_PX = 18;
const MOST_LINES = 2.2;

interface Crop {
  image: RgbaImage;
  /** Its height against that of the usual name, so that one of two lines stays legible. */
  lines: number;
}

/** The printed names, turned upright, by column id. */
export function useNameCrops(): (columnId: string) => Crop | undefined {
  const document = useDocument((whole) => whole);
  const boxes = document.columns.flatMap(({ id, nameBox }) => (nameBox ? [[id, nameBox] as const] : []));
  const params = boxes.length > 0 ? { boxes: Object.fromEntries(boxes) } : null;
  const images = useTask('nameCrops', params, stageInputs.ink(document)).result;
  const usual = median(boxes.map(([, { height }]) => height));
  return (columnId) => {
    const [image, box] = [images?.[columnId], params?.boxes[columnId]];
    return image && box && { image, lines: clamp(box.height / usual, 1, MOST_LINES) };
  };
}

export function NameCrop({ crop, label }: { crop: Crop | undefined; label: string }): ReactElement | null {
  const canvas = useRef<HTMLCanvasElement>(null);
  const image = crop?.image;
  useEffect(() => {
    if (image)
      canvas.current
        ?.getContext('2d')
        ?.putImageData(new ImageData(new Uint8ClampedArray(image.data), image.width), 0, 0);
  }, [image]);
  if (!crop) return null;
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={label}
      className={styles.crop}
      style={{ height: LINE_HEIGHT_PX * crop.lines }}
      width={crop.image.width}
      height={crop.image.height}
    />
  );
}
