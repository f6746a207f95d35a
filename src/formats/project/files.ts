/** The bytes of a project's added files, or of those among them that are `wanted`. */
export async function bytesOfFiles(
  files: Record<string, Blob>,
  wanted = Object.keys(files),
): Promise<Record<string, Uint8Array<ArrayBuffer>>> {
  const entries = wanted.map(async (id) => [id, new Uint8Array(await files[id].arrayBuffer())] as const);
  return Object.fromEntries(await Promise.all(entries));
}

export function blobsOfFiles(files: Record<string, Uint8Array> = {}): Record<string, Blob> {
  return Object.fromEntries(
    Object.entries(files).map(([id, bytes]) => [id, new Blob([bytes as Uint8Array<ArrayBuffer>])]),
  );
}
