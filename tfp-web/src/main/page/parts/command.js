import { h } from '../core/dom.js';
import { complain, tell } from '../core/store.js';
import { button } from './controls.js';

/** A command line, with a button that copies it. @param {string} line */
export function command(line) {
  const copy = () =>
    navigator.clipboard.writeText(line).then(
      () => tell('Copied.'),
      () => complain('The browser would not copy it. Select the command and copy it yourself.'),
    );
  return h('div', { class: 'command' }, h('code', {}, line), button('Copy', copy, { class: 'small' }));
}
