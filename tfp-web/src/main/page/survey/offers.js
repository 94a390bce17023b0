// The reader's cures, as buttons and small forms.
/** @import {Choice, Offer} from '../core/types.js' */
import { fieldsOf, h } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { capital } from '../core/words.js';
import { button, field, select } from '../parts/controls.js';
import { SETTINGS, describe } from './settings.js';

/** These have a better place on the page than a text field. */
const CHOSEN_ELSEWHERE = ['same', 'column', 'name-column', 'question', 'avoid-question', 'rule'];

/** @param {Offer[]} all */
export function offers(all) {
  const shown = all.map(offer).filter((each) => each !== null);
  return shown.length > 0 && h('div', { class: 'offers' }, shown);
}

/** @param {Offer} offer */
function offer({ purpose, changes }) {
  const open = changes.find((change) => change.value === '');
  if (!open) return wide(capital(purpose), changes.map(describe).join(' · '), () => changeSettings(changes, [], false));
  if (open.setting === 'roster') {
    return wide(capital(purpose), 'Add a roster', () => document.getElementById('roster-file')?.click());
  }
  return CHOSEN_ELSEWHERE.includes(open.setting) ? null : form(purpose, changes, open);
}

/** @param {string} when @param {string} what @param {() => unknown} take */
function wide(when, what, take) {
  return button([h('strong', {}, when), h('small', {}, what)], take, { class: 'offer' });
}

/** @param {string} purpose @param {Choice[]} changes @param {Choice} open the one whose value is the teacher's to give */
function form(purpose, changes, open) {
  const { label, options, example } = SETTINGS[open.setting] ?? { label: open.setting };
  const onsubmit = (/** @type {Event} */ event) => {
    const value = fieldsOf(event)('value');
    changeSettings(
      changes.map((change) => (change === open ? { ...open, value } : change)),
      [],
      false,
    );
  };
  return h(
    'form',
    { class: 'row ends', onsubmit, key: open.setting },
    field(
      `${capital(purpose)}: ${label.toLowerCase()}`,
      options
        ? select({ name: 'value' }, options)
        : h('input', { name: 'value', required: true, placeholder: example }),
    ),
    h('button', {}, 'Apply'),
  );
}
