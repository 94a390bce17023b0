// What stands above the cards: finding someone, adding someone, and locking all.
/** @import {Board, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { redraw } from '../core/store.js';
import { button, row } from '../parts/controls.js';
import { addPerson } from '../people/forms.js';
import { toggleLock } from './moves.js';

let sought = '';

/** Without case or accents. @param {string} text */
function plain(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

/** Tells the names that match what was typed; null if nothing was. */
export function search() {
  const wanted = plain(sought);
  return wanted ? (/** @type {string} */ name) => plain(name).includes(wanted) : null;
}

/** @param {string} text */
export function seek(text) {
  sought = text;
  redraw();
}

/** @param {Work} work @param {Board} board @param {import('../core/dom.js').Child} more */
export function boardTools(work, board, more) {
  const label = board.allocation ? 'Find a person or place' : 'Find a person';
  const placed = board.teams.filter(({ waiting }) => !waiting).flatMap(({ members }) => members);
  const oninput = (/** @type {Event} */ event) => {
    seek(valueOf(event));
    document.querySelector('.found')?.scrollIntoView({ block: 'nearest' });
  };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key === 'Escape') seek('');
    if (event.key === 'Enter') /** @type {HTMLElement | null} */ (document.querySelector('.found .person'))?.focus();
  };
  return h(
    'div',
    { class: 'board-tools' },
    h('input', { value: sought, oninput, onkeydown, placeholder: label, 'aria-label': label }),
    row(
      button('Add a person', () => addPerson(work), { class: 'small' }),
      button(placed.every(({ locked }) => locked) ? 'Unlock all' : 'Lock all', () => toggleLock(placed, 'everyone'), {
        class: 'small',
      }),
      more,
    ),
  );
}

/** The keys take the place of the rest while the keyboard is in use. @param {Work} work */
export function howToMove({ reading }) {
  const hasPlaces = reading.places.length > 0;
  return h(
    'div',
    { class: 'how hint' },
    h(
      'p',
      { class: 'by-pointer' },
      'Click someone for their best swaps, or drag them. Brackets give what is allowed',
      reading.hasScores ? ', and fractions the wishes met.' : '.',
    ),
    h(
      'p',
      { id: 'how-to-move', class: 'by-keys' },
      `Arrows to go, Enter to pick up and to swap, M to move, L to lock, ${hasPlaces ? 'P to pin, ' : ''}Esc to put back.`,
    ),
  );
}
