// The ways in for files: a drop, the file picker and the clipboard.

export interface GivenFile {
  file: File;
  /** With its folders, if a folder was given. */
  path: string;
}

const isHidden = (name: string): boolean => /^(\.|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i.test(name);

async function filesUnder(entry: FileSystemEntry): Promise<GivenFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: GivenFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (children.length === 0) return found;
    for (const child of children)
      if (!isHidden(child.name)) found.push(...(await filesUnder(child)));
  }
}

/** Call this during the event: afterwards the transfer is empty. */
export async function transferredFiles(transfer: DataTransfer): Promise<GivenFile[]> {
  const lists = [...transfer.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [{ file, path: file.name }] : [];
  });
  return (await Promise.all(lists)).flat();
}

export const pickFiles = (what: 'files' | 'folder'): Promise<GivenFile[]> =>
  new Promise((resolve) => {
    const input = document.createElement('input');
    Object.assign(input, { type: 'file', multiple: true, webkitdirectory: what === 'folder' });
    input.addEventListener('cancel', () => resolve([]));
    input.addEventListener('change', () => {
      const given = [...(input.files ?? [])].map((file) => ({
        file,
        path: file.webkitRelativePath || file.name,
      }));
      resolve(given.filter(({ path }) => !path.split('/').some(isHidden)));
    });
    input.click();
  });
