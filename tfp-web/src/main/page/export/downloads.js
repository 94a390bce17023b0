// Fetches an export and hands it to the browser.
import { ask, redraw, say, state } from '../core/store.js';

export const exporting = {
  loginColumn: '',
  course: '',
  /** The latest file, and what its user should know. */
  latest: { form: '', name: '', notes: /** @type {string[]} */ ([]) },
};

/** @param {string} form @param {string} name */
export async function download(form, name) {
  const { loginColumn, course } = exporting;
  const file = /** @type {{text: string, notes: string[]} | null} */ (
    await ask('export', { form, loginColumn, course })
  );
  if (!file) return;
  const link = document.createElement('a');
  // Never a type that a browser would open as a page of this origin.
  link.href = URL.createObjectURL(new Blob([file.text], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  exporting.latest = { form, name, notes: file.notes };
  state.problem = '';
  redraw();
  say([`Downloaded ${name}.`, ...file.notes].join(' '));
}
