// A question that takes over the page until it is answered: a name to give, or a step to confirm.
/** @import {Child} from '../core/dom.js' */
import { fieldsOf, h } from '../core/dom.js';
import { redraw, state } from '../core/store.js';
import { sentence } from '../core/words.js';
import { button, callout, field } from './controls.js';

/**
 * @typedef {object} Dialog
 * @property {string} title
 * @property {Child} content
 * @property {string} label of the button that goes ahead
 * @property {(get: (field: string) => string) => Promise<boolean>} submit tells whether it was done
 * @property {Child} [other] another thing to do
 */

/** @type {Dialog | null} */
let open = null;

/** @param {Dialog} dialog */
export function openDialog(dialog) {
  open = dialog;
  state.problem = '';
  redraw();
  document.querySelector('dialog')?.showModal();
  document.querySelector('dialog')?.querySelector('input')?.select();
}

export function closeDialog() {
  // Through the browser first, which gives the focus back.
  document.querySelector('dialog')?.close();
  open = null;
  state.problem = '';
  redraw();
}

export function hasDialog() {
  return open !== null;
}

/** @param {string} value */
export function nameField(value) {
  return field(
    'Name',
    h('input', { name: 'name', initial: value, required: true, autocomplete: 'off', maxlength: 200 }),
  );
}

/** A refusal is shown inside, and what was typed stays. */
export function dialog() {
  if (!open) return null;
  const { title, content, label, submit, other } = open;
  const onsubmit = async (/** @type {Event} */ event) => {
    const get = fieldsOf(event);
    if (state.pending === 0 && (await submit(get))) closeDialog();
  };
  return h(
    'dialog',
    { 'aria-labelledby': 'dialog-title', oncancel: closeDialog, key: title },
    h(
      'form',
      { class: 'stack', onsubmit },
      h('h2', { id: 'dialog-title' }, title),
      content,
      h('div', { role: 'alert' }, state.problem && callout('bad', sentence(state.problem))),
      h('div', { class: 'row' }, h('button', { class: 'primary' }, label), button('Cancel', closeDialog), other),
    ),
  );
}
