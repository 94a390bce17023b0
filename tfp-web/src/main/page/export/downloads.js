// Fetches an export and hands it to the browser.
import { ask, redraw, state, tell } from '../core/store.js';

export const exporting = {
  loginColumn: '',
  course: '',
  title: '',
  namesOnly: false,
  /** The latest file, and what its user should know. */
  latest: { form: '', name: '', notes: /** @type {string[]} */ ([]) },
};

export function handoutTitle() {
  return exporting.title.trim() || (state.desk?.work?.title ?? '');
}

/** @param {string} form @param {string} name */
export async function download(form, name) {
  const { loginColumn, course, namesOnly } = exporting;
  const title = handoutTitle();
  const file = /** @type {{text: string, base64: string | null, notes: string[]} | null} */ (
    await ask('export', { form, loginColumn, course, title, namesOnly })
  );
  if (!file) return;
  const content = file.base64 ? Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0)) : file.text;
  const link = document.createElement('a');
  // Never a type that a browser would open as a page of this origin.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  exporting.latest = { form, name, notes: file.notes };
  state.problem = '';
  redraw();
  tell(`Downloaded ${name}.`, ...file.notes);
}
