/** Enough lines under way to keep two recognisers busy, and few enough that a cancelled job leaves little behind. */
const LINES_UNDER_WAY = 3;

/** Reads the items a few at a time, and answers in their order. Nothing more is begun once one has failed. */
export async function readTogether<Item, Reading>(
  items: readonly Item[],
  read: (item: Item, index: number) => Promise<Reading>,
): Promise<Reading[]> {
  const readings: Reading[] = [];
  let next = 0;
  const readOn = async (): Promise<void> => {
    while (next < items.length) {
      const index = next++;
      readings[index] = await read(items[index], index);
    }
  };
  await Promise.all(Array.from({ length: LINES_UNDER_WAY }, readOn)).finally(() => (next = items.length));
  return readings;
}
