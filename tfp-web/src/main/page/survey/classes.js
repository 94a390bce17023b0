// The first screen: begin a class, or open or delete one.
/** @import {Shelf} from '../core/types.js' */
import { h } from '../core/dom.js';
import { goTo } from '../core/steps.js';
import { act, redraw, remembered, state, tell, upload } from '../core/store.js';
import { count } from '../core/words.js';
import { button, card, hint, row } from '../parts/controls.js';
import { dropZone } from '../parts/drop.js';
import { icon } from '../parts/icons.js';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const shelfAt = remembered('classes');
let visit = 0;

addEventListener('hashchange', () => visit++);

export function classesScreen() {
  const shelf = /** @type {Shelf | null} */ (shelfAt(`${visit} ${state.desk?.work?.id}`));
  return h(
    'main',
    { class: 'narrow', key: 'classes' },
    h(
      'div',
      { class: 'welcome' },
      h('h1', { tabindex: -1 }, 'Form teams from what your class told you'),
      h('p', {}, 'tfp finds the best teams, and shows what every change would cost. Nothing leaves this computer.'),
    ),
    dropZone(
      { id: 'class-file', label: 'Choose a file: a survey or a saved work', class: 'large' },
      (file) => begin(upload('class', file)),
      icon('upload'),
      h('strong', {}, 'Drop your survey here'),
      h(
        'span',
        {},
        'An export from Google Forms, Microsoft Forms or Qualtrics, any table of wishes or scores, or just a list of names. CSV, Excel or a saved .tfp file.',
      ),
      h('span', { class: 'button primary' }, 'Choose a file'),
    ),
    h(
      'p',
      { class: 'centred' },
      'Just looking? ',
      button('Open the example class', () => begin(act('example')), { class: 'link' }),
      ', or ',
      button('one with projects', () => begin(act('example', { places: true })), { class: 'link' }),
    ),
    shelf !== null &&
      shelf.classes.length > 0 &&
      card(
        'Your classes',
        h('ul', { class: 'lines' }, shelf.classes.map(shelved)),
        hint(`Kept in ${shelf.folder}, where only you can read them.`),
      ),
  );
}

/** Deletes a work, once the teacher has confirmed it. @param {string} id @param {string} name */
export async function deleteWork(id, name) {
  const sure = confirm(`Delete ${name}, with its answers and its teams, from this computer? This cannot be undone.`);
  if (sure && (await act('delete', { id }))) {
    visit++;
    tell(`Deleted ${name}.`);
    goTo('classes');
    redraw();
  }
}

/** @param {Promise<boolean>} opening */
async function begin(opening) {
  if (await opening) goTo(state.desk?.work?.board ? 'teams' : 'class');
}

/** @param {Shelf['classes'][number]} entry */
function shelved({ id, survey, title, teams, published, savedAt }) {
  const name = (title || survey) ?? 'A file that cannot be read';
  return h(
    'li',
    { key: id },
    h(
      'div',
      {},
      h('strong', {}, name),
      hint(`${teams ? count(teams, published ? 'published team' : 'team') : 'No teams yet'} · ${WHEN.format(savedAt)}`),
    ),
    row(
      button('Open', () => begin(act('open', { id })), { 'aria-label': `Open ${name}` }),
      h(
        'a',
        { href: `?class=${id}`, target: '_blank', class: 'button quiet', 'aria-label': `New tab for ${name}` },
        'New tab',
      ),
      button('Delete', () => deleteWork(id, name), { class: 'quiet danger', 'aria-label': `Delete ${name}` }),
    ),
  );
}
