/** The browser needs the address only until the download has started. */
const KEEP_ADDRESS_MS = 60_000;

export function download(content: string | Blob, fileName: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

export function chooseFile(accept: string, onChosen: (file: File) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => {
    if (input.files?.[0]) void onChosen(input.files[0]);
  });
  input.click();
}
