import { InputError } from '../../inputError';
import { holdsFractions, type Plane, type Samples, type SampleType, typeOf } from '../trees/plane';
import type { ProfileEntry, Stack } from './profiles';

function subtract(a: Plane, b: Plane): Plane {
  const small = [a, b].every(({ data }) => data.BYTES_PER_ELEMENT <= 2);
  const data = new (small ? Int32Array : Float64Array)(a.data.length);
  for (let i = 0; i < data.length; i++) data[i] = a.data[i] - b.data[i];
  return { ...a, data };
}

/** Each image less the next in its stack, in a signed type: Pesaresi and Benediktsson (2001). */
export function differential(stacks: readonly Stack[]): Stack[] {
  return stacks.map(({ description, images }) => {
    const profiles = description.profiles
      .slice(1)
      .map((next, i): ProfileEntry => ({ operation: 'differential', profiles: [description.profiles[i], next] }));
    return {
      description: { ...description, profiles },
      images: images.slice(1).map((next, i) => subtract(images[i], next)),
    };
  });
}

/** Removes the images whose entry meets the condition. A stack that is left empty stays. */
export function strip(stacks: readonly Stack[], condition: (entry: ProfileEntry) => boolean): Stack[] {
  return stacks.map(({ description, images }) => {
    const kept = description.profiles.map((entry) => !condition(entry));
    return {
      description: { ...description, profiles: description.profiles.filter((_, i) => kept[i]) },
      images: images.filter((_, i) => kept[i]),
    };
  });
}

/** Whether the entry is that of an unfiltered image. */
export function isCopy({ operation }: ProfileEntry): boolean {
  return operation.startsWith('copy');
}

function commonType(arrays: readonly Samples[]): SampleType {
  if (new Set(arrays.map(typeOf)).size === 1) return typeOf(arrays[0]);
  return arrays.some(holdsFractions) ? Float64Array : Int32Array;
}

/**
 * All images in one array of shape (count, height, width), in a type that holds them all. `allocate` lets that array be
 * part of a file, which saves a copy.
 */
export function vectorize(
  stacks: readonly Stack[],
  allocate = (shape: number[], Type: SampleType): Samples => new Type(shape[0] * shape[1] * shape[2]),
): { shape: [number, number, number]; data: Samples } {
  const images = stacks.flatMap((stack) => stack.images);
  if (images.length === 0) throw new InputError('The profiles have no image left.');
  const [{ width, height }] = images;
  if (images.some((image) => image.width !== width || image.height !== height)) {
    throw new InputError('Profiles of pictures of different sizes cannot be joined.');
  }
  const shape: [number, number, number] = [images.length, height, width];
  const data = allocate(shape, commonType(images.map((image) => image.data)));
  images.forEach((image, i) => data.set(image.data, i * width * height));
  return { shape, data };
}
