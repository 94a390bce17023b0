// The reading settings in a teacher's words.
/** @import {Choice, Described, Work} from '../core/types.js' */
import { state } from '../core/store.js';
import { inWords } from '../rules/kinds.js';

/** Every setting, as the server describes it. */
export function described() {
  return state.desk?.work?.reading.described ?? [];
}

/** @param {string} id @returns {Described} */
export function descriptionOf(id) {
  return (
    described().find((each) => each.id === id) ?? { id, topic: '', takes: 'value', label: id, hint: '', choices: [] }
  );
}

/** Its values with their labels, for a list to pick from. @param {Described} setting @returns {[string, string][]} */
export function optionsOf({ choices }) {
  return choices.map(({ value, label }) => [value, label]);
}

/** @param {Choice} choice */
export function describe({ setting, value }) {
  const { label, choices, takes } = descriptionOf(setting);
  if (takes === 'switch') return label;
  if (setting === 'rule') return inWords(value).text + (value.startsWith('prefer ') ? ', if possible' : '');
  const shown = choices.find((choice) => choice.value === value)?.label ?? value;
  return `${label}: ${['same', 'column', 'rename'].includes(setting) ? shown.replace(/=(?=[^=]*$)/, ' → ') : shown}`;
}

/** @param {Work} work @param {...string} settings */
export function given(work, ...settings) {
  return work.settings.filter((choice) => settings.includes(choice.setting));
}
