// The choices made about reading, and the rarer ones on offer.
/** @import {Described, Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { button, field, folded, select, toggle } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { described, descriptionOf, optionsOf, describe, given } from './settings.js';

const OF_STEP_TWO = ['rules', 'sizes'];

/** Each can be taken back. @param {Work} work */
export function choicesMade(work) {
  const made = work.settings.filter(({ setting }) => !OF_STEP_TWO.includes(descriptionOf(setting).topic));
  const chips = made.map((choice) =>
    h(
      'li',
      { class: 'chip' },
      describe(choice),
      button(icon('close'), () => changeSettings([], [choice], false), {
        class: 'quiet',
        'aria-label': `Take back ${describe(choice)}`,
      }),
    ),
  );
  return made.length > 0 && h('ul', { class: 'chips', 'aria-label': 'Your choices' }, chips);
}

/** @param {Work} work */
export function moreOptions(work) {
  const offered = described().filter(({ topic }) => topic === 'reading');
  const fields = offered.filter(({ takes }) => takes === 'value').map((setting) => settingField(work, setting, false));
  const switches = offered
    .filter(({ takes }) => takes === 'switch')
    .map(({ id, label }) =>
      toggle(label, '', given(work, id).length > 0, (on) => set(work, id, on ? 'true' : '', false)),
    );
  return folded('More ways to read the file', h('div', { class: 'fields' }, fields), switches);
}

/** @param {Work} work @param {Described} setting @param {boolean} mustRead as for `changeSettings` */
export function settingField(work, setting, mustRead) {
  const props = {
    value: given(work, setting.id)[0]?.value ?? '',
    onchange: (/** @type {Event} */ event) => set(work, setting.id, valueOf(event).trim(), mustRead),
  };
  return field(
    setting.label,
    setting.choices.length > 0
      ? select(props, [['', 'Automatic'], ...optionsOf(setting)])
      : h('input', { ...props, placeholder: setting.hint }),
  );
}

/** @param {Work} work @param {string} setting @param {string} value @param {boolean} mustRead */
function set(work, setting, value, mustRead) {
  return changeSettings(value ? [{ setting, value }] : [], given(work, setting), mustRead);
}
