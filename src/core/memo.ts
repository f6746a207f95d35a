/** Equal in content. Identical parts, which are most of them here, cost nothing to compare. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (ArrayBuffer.isView(a)) {
    const [left, right] = [a, b] as unknown as ArrayLike<number>[];
    if (left.length !== right.length) return false;
    for (let i = 0; i < left.length; i++) if (!Object.is(left[i], right[i])) return false;
    return true;
  }
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length && entries.every(([key, value]) => isSame(value, Reflect.get(b, key)))
  );
}

/** Computes once for each object, and keeps the result for as long as that lives. Results must not be changed. */
export function oncePer<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}

/** Keeps the latest result under each name, for as long as its inputs stay the same. Results must not be changed. */
export class Memo {
  private readonly slots = new Map<string, { inputs: unknown; value: unknown; used: boolean }>();

  /** `inputs` are plain data and typed arrays, and must hold all that `compute` depends on. */
  get<T>(name: string, inputs: unknown, compute: () => T): T {
    const slot = this.slots.get(name);
    const value = slot && isSame(slot.inputs, inputs) ? (slot.value as T) : compute();
    this.slots.set(name, { inputs, value, used: true });
    return value;
  }

  /** Forgets what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [name, slot] of this.slots) {
      if (slot.used) slot.used = false;
      else this.slots.delete(name);
    }
  }
}
