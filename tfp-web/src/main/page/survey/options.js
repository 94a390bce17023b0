// The choices made about reading, and the rarer ones on offer.
/** @import {Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { button, field, folded, select, toggle } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { SETTINGS, describe, given } from './settings.js';

const VALUES = ['scores', 'scale', 'blank', 'empty-seat', 'shape', 'sheet', 'encoding', 'separator', 'decimal'];
const SWITCHES = ['mutual', 'normalize', 'ignore-unknown'];
const OF_STEP_TWO = ['rule', 'team-size', 'team-sizes', 'team-count'];

/** Each can be taken back. @param {Work} work */
export function choicesMade(work) {
  const made = work.settings.filter(({ setting }) => !OF_STEP_TWO.includes(setting));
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
  /** @param {string} setting @param {string} value */
  const set = (setting, value) => changeSettings(value ? [{ setting, value }] : [], given(work, setting), false);
  const fields = VALUES.map((setting) => {
    const { label, options, example } = SETTINGS[setting] ?? { label: setting };
    const listed =
      setting === 'shape' ? work.reading.shapes.map((id) => options?.find(([known]) => known === id) ?? id) : options;
    const props = {
      value: given(work, setting)[0]?.value ?? '',
      onchange: (/** @type {Event} */ event) => set(setting, valueOf(event).trim()),
    };
    return field(
      label,
      listed ? select(props, [['', 'Automatic'], ...listed]) : h('input', { ...props, placeholder: example }),
    );
  });
  const switches = SWITCHES.map((setting) =>
    toggle(describe({ setting, value: '' }), '', given(work, setting).length > 0, (on) =>
      set(setting, on ? 'true' : ''),
    ),
  );
  return folded('More ways to read the file', h('div', { class: 'fields' }, fields), switches);
}
