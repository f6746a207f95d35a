export interface Example {
  /** Of its project. */
  name: string;
  fileName: string;
  /** The two lines of its card on the start screen. */
  label: string;
  note: string;
}

export const LAKE: Example = {
  name: 'Simulated lake',
  fileName: 'simulated-lake.png',
  label: 'Open the example',
  note: 'Drawn from simulated counts, not a real site',
};

const OLD_SCAN: Example = {
  name: 'Simulated scan',
  fileName: 'simulated-scan.png',
  label: 'Open an old scan',
  note: 'Simulated too, with random names and values',
};

export const EXAMPLES: readonly Example[] = [LAKE, OLD_SCAN];

export function exampleUrl({ fileName }: Example): string {
  return `${import.meta.env.BASE_URL}example/${fileName}`;
}

export async function fetchExample(example: Example): Promise<Blob> {
  const response = await fetch(exampleUrl(example)).catch(() => null);
  if (!response?.ok) throw new Error('The example could not be loaded from the server.');
  return response.blob();
}
