/** @import {Job} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act } from '../core/store.js';

/**
 * The button that starts a run of the side panel, and stops it while it runs.
 * @param {Job | null} job
 * @param {Job['kind']} kind
 * @param {string} label
 * @param {(() => unknown) | null} start null to submit the form round it
 */
export function runButton(job, kind, label, start) {
  const running = job?.kind === kind;
  const stop = (/** @type {Event} */ event) => {
    event.preventDefault();
    act('stop');
  };
  return h(
    'div',
    { class: 'row' },
    h(
      'button',
      { class: running ? '' : 'primary', disabled: job?.kind === 'solve', onclick: running ? stop : start },
      running ? 'Stop' : label,
    ),
    running && [h('span', { class: 'spinner' }), h('span', { class: 'hint' }, `Looking… ${Math.floor(job.seconds)} s`)],
  );
}
