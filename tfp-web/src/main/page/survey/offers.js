// The reader's cures, as buttons and small forms.
/** @import {Choice, Offer} from '../core/types.js' */
import { fieldsOf, h } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { capital } from '../core/words.js';
import { button, field, select } from '../parts/controls.js';
import { editPlaces } from '../places/table.js';
import { descriptionOf, optionsOf, describe } from './settings.js';

/** The settings of these topics have a better place on the page than a text field. */
const CHOSEN_ELSEWHERE = ['names', 'columns', 'lists', 'rules'];

/** @param {Offer[]} all */
export function offers(all) {
  const shown = all.map(offer).filter((each) => each !== null);
  return shown.length > 0 && h('div', { class: 'offers' }, shown);
}

/** @param {Offer} offer */
function offer({ purpose, changes, replaced }) {
  const open = changes.find((change) => change.value === '');
  if (!open)
    return wide(capital(purpose), changes.map(describe).join(' · '), () => changeSettings(changes, replaced, false));
  const { id, takes, label, topic } = descriptionOf(open.setting);
  if (id === 'places') return wide(capital(purpose), 'Type the places and their seats', editPlaces);
  if (takes === 'file') {
    return wide(capital(purpose), `Add a ${label.toLowerCase()}`, () => document.getElementById(`${id}-file`)?.click());
  }
  return CHOSEN_ELSEWHERE.includes(topic) ? null : form(purpose, changes, open);
}

/** @param {string} when @param {string} what @param {() => unknown} take */
function wide(when, what, take) {
  return button([h('strong', {}, when), h('small', {}, what)], take, { class: 'offer' });
}

/** @param {string} purpose @param {Choice[]} changes @param {Choice} open the one whose value is the teacher's to give */
function form(purpose, changes, open) {
  const setting = descriptionOf(open.setting);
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
      `${capital(purpose)}: ${setting.label.toLowerCase()}`,
      setting.choices.length > 0
        ? select({ name: 'value' }, optionsOf(setting))
        : h('input', { name: 'value', required: true, placeholder: setting.hint }),
    ),
    h('button', {}, 'Apply'),
  );
}
