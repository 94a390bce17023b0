// Who is in the class, in step 1.
/** @import {Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { alphabetical, button, folded, hint } from '../parts/controls.js';
import { takingPart } from '../survey/taking-part.js';
import { addPerson, editPerson } from './forms.js';

/** @param {Work} work */
export function peopleCard(work) {
  const names = alphabetical(work.reading.people).map((name) =>
    h(
      'li',
      {},
      button(name, () => editPerson(name), { class: 'chip' }),
    ),
  );
  return h(
    'section',
    { class: 'card' },
    h(
      'div',
      { class: 'row apart' },
      h('h2', {}, 'People'),
      button('Add a person', () => addPerson(work)),
    ),
    folded(
      'Everyone in the class',
      hint('Click someone to rename or remove them.'),
      h('ul', { class: 'chips' }, names),
    ),
    takingPart(work),
  );
}
