import { messageOf } from '../../core/inputError';
import { applySetup, writeSetup } from '../../formats/setup';
import { edit, settledDocument } from '../store/project';
import { notify, notifyError } from '../ui';
import { download } from './files';

export function saveSetup(): void {
  const document = settledDocument();
  download(writeSetup(document), `${document.name}.setup.json`, 'application/json');
}

export async function loadSetup(file: File): Promise<void> {
  try {
    const loaded = applySetup(await file.text(), settledDocument());
    edit('Load set-up', (draft) => Object.assign(draft, loaded));
    notify(`Loaded the frame, axes and columns of “${file.name}”.`);
  } catch (error) {
    notifyError(`Cannot load “${file.name}”. ${messageOf(error)}`);
  }
}
