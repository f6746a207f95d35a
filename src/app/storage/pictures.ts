import type { Cover, FileKey, StoredPicture } from './connection';

type Entry = [string | FileKey, Cover | ArrayBuffer];

/** The little that is used of the store of pictures. */
interface Store {
  get(key: string): Promise<unknown>;
  getAll(keys: IDBKeyRange): Promise<unknown[]>;
  getAllKeys(keys: IDBKeyRange): Promise<unknown[]>;
}

export function filesOf(id: string): IDBKeyRange {
  // A list sorts after every text.
  return IDBKeyRange.bound([id, ''], [id, []]);
}

export async function pictureEntries(id: string, { file, added, thumbnail, page }: StoredPicture): Promise<Entry[]> {
  const files = Object.entries({ '': file, ...added }).map(
    async ([name, blob]): Promise<Entry> => [[id, name], await blob.arrayBuffer()],
  );
  return [...(await Promise.all(files)), [id, { thumbnail: await thumbnail.arrayBuffer(), page }]];
}

function asBlob(stored: unknown): Blob | undefined {
  if (stored instanceof Blob) return stored;
  // Bytes that come out of a database need not be of this page's class.
  return Object.prototype.toString.call(stored) === '[object ArrayBuffer]'
    ? new Blob([stored as ArrayBuffer])
    : undefined;
}

/** Whatever is missing or damaged is left out. Without `withBytes` the files are empty, and only say that they are there. */
export async function readPicture(store: Store, id: string, withBytes: boolean): Promise<Partial<StoredPicture>> {
  const [stored, keys, contents] = await Promise.all([
    store.get(id),
    store.getAllKeys(filesOf(id)),
    withBytes && store.getAll(filesOf(id)),
  ]);
  const cover = (stored ?? {}) as Partial<Cover>;
  const files = (keys as FileKey[]).flatMap(([, name], index) => {
    const blob = contents ? asBlob(contents[index]) : new Blob();
    return blob ? [[name, blob] as const] : [];
  });
  const { '': file = asBlob(cover.file), ...added } = Object.fromEntries(files);
  return { file, added, thumbnail: asBlob(cover.thumbnail), page: cover.page };
}
