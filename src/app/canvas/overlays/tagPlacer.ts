import type { Column } from '../../../core/document/document';
import { textBounds } from '../../../core/page/textBox';
import { type Box, overlap, type Point } from '../../../core/space';
import type { Label, Pen } from '../pen';

/** A tag gives way in steps of so many screen pixels, but not so far that it loses its line. */
const STEP_PX = 6;
const MOST_STEPS = 30;

export type PlaceTag = (text: string, at: Point, label: Label) => void;

/** Draws tags clear of the printed names and of each other. Each slides along its line, to the side on which it lies. */
export function tagPlacer(pen: Pick<Pen, 'tag' | 'tagBox' | 'viewport'>, columns: readonly Column[]): PlaceTag {
  const taken: Box[] = columns.flatMap(({ nameBox }) => (nameBox ? textBounds(nameBox) : []));
  return (text, at, label) => {
    const places = Array.from({ length: MOST_STEPS }, (_, step) => {
      const away = (step * STEP_PX) / pen.viewport.zoom;
      return { x: at.x + label.side[0] * away, y: at.y + label.side[1] * away };
    });
    const boxAt = (place: Point): Box => pen.tagBox(text, place, label.side);
    const place = places.find((one) => !taken.some((box) => overlap(box, boxAt(one)))) ?? at;
    taken.push(boxAt(place));
    pen.tag(text, place, label);
  };
}
