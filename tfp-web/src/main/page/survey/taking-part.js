// Leaves people out, by name or by an answer.

import { h, valueOf } from '../core/dom.js';
import { changeSettings } from '../core/store.js';
import { alphabetical, field, folded, hint, select } from '../parts/controls.js';

/** @import {Attribute, Work} from '../core/types.js' */

const MOST_VALUES = 30;

/** Each choice joins the chips above, where it can be taken back. @param {Work} work */
export function takingPart({ reading: { people, attributes } }) {
  /** @param {string} label @param {string} setting @param {(string | [string, string])[]} options */
  const list = (label, setting, options) => {
    const onchange = (/** @type {Event} */ event) => changeSettings([{ setting, value: valueOf(event) }]);
    return (
      options.length > 0 &&
      field(label, select({ value: '', onchange, key: people.length }, [['', 'Choose…'], ...options]))
    );
  };
  const answers = attributes.filter(
    ({ choices }) => choices.length > 1 && choices.length < Math.min(people.length, MOST_VALUES),
  );
  return (
    people.length > 0 &&
    folded(
      'Leave people out',
      h(
        'div',
        { class: 'fields' },
        list('Leave out', 'without', alphabetical(people)),
        list('Keep only those with', 'only', answers.flatMap(optionsOf)),
      ),
      hint('Wishes for those who are left out are dropped.'),
    )
  );
}

/** @param {Attribute} attribute @returns {[string, string][]} */
function optionsOf({ header, choices }) {
  return choices.map((value) => [`${header}=${value}`, `${header}: ${value}`]);
}
