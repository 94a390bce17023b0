// What the browser prints: the teams' names and nothing private, whatever the step, unless the teacher asks for more.
/** @import {Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { redraw } from '../core/store.js';
import { alphabetical, toggle } from './controls.js';

const PRINT = matchMedia('print');
let printing = false;
let asShown = false;

/** @param {boolean} now */
function setPrinting(now) {
  printing = now;
  redraw();
}

addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));
PRINT.addEventListener('change', redraw);

export function printChoice() {
  return toggle(
    'Print the steps as they look',
    'With wishes, facts and scores. Otherwise your browser’s Print gives only who is in which team.',
    asShown,
    (on) => {
      asShown = on;
      // The style sheet hides every step from the printer unless this is set.
      document.body.classList.toggle('print-all', on);
      redraw();
    },
  );
}

/** Drawn only for the printer, since it would slow every edit. @param {Work | null} work */
export function printSheet(work) {
  if (asShown || !(printing || PRINT.matches)) return null;
  const teams = work?.board?.teams.map(({ name, place, members }) =>
    h(
      'section',
      {},
      h('h2', {}, name, place && !name.includes(place) && ` · ${place}`),
      alphabetical(members.map((member) => member.name)).map((person) => h('p', {}, person)),
    ),
  );
  return h(
    'div',
    { class: 'printed' },
    h('h1', {}, work?.title || 'Teams'),
    teams ? h('div', {}, teams) : h('p', {}, 'There are no teams to print yet.'),
  );
}
