import { FileUp, FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Action } from '../actions';
import { isTextEntry } from '../actions/registry';
import { chooseFile } from '../export/files';
import { loadSetup } from '../export/setupFile';
import { useProject } from '../store/project';
import { notify } from '../ui';
import { openFile } from './session';

export const OPEN_PICTURE: Action = {
  id: 'open-picture',
  label: 'Open a picture…',
  icon: FolderOpen,
  keys: ['Mod+O'],
  // Files are told apart by their content, so the picker hides none for its name.
  run: () => chooseFile('', openFile),
};

export const OPEN_PROJECT: Action = {
  id: 'open-project',
  label: 'Open a project file…',
  icon: FileUp,
  run: OPEN_PICTURE.run,
};

async function receive([file, ...others]: FileList): Promise<void> {
  const isSetup = /\.json$/i.test(file.name) && useProject.getState().id !== null;
  await (isSetup ? loadSetup(file) : openFile(file));
  if (others.length > 0) notify(`One file at a time: only “${file.name}” was used.`);
}

/** Takes files dropped or pasted anywhere on the page. Returns whether one is being dragged over it. */
export function useIncomingFiles(): boolean {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    function over(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    }
    function take(event: Event, data: DataTransfer | null): void {
      setDragging(false);
      if (!data?.files.length) return;
      event.preventDefault();
      void receive(data.files);
    }
    function paste(event: ClipboardEvent): void {
      // Office programs put a picture of copied text on the clipboard beside the text itself.
      const types = event.clipboardData?.types ?? [];
      const isText = types.includes('text/plain') && (isTextEntry(event.target) || types.includes('text/html'));
      if (!isText) take(event, event.clipboardData);
    }

    const listening = new AbortController();
    const options = { signal: listening.signal };
    window.addEventListener('dragover', over, options);
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setDragging(false), options);
    window.addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    window.addEventListener('paste', paste, options);
    return () => listening.abort();
  }, []);

  return dragging;
}
