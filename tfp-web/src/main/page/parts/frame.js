// What surrounds every step: the bar with the steps and undo, and the messages.
/** @import {Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { STEPS } from '../core/steps.js';
import { act, answered, complain, quit, redraw, settled, state, tell } from '../core/store.js';
import { sentence } from '../core/words.js';
import { button, callout } from './controls.js';
import { hasDialog, nameField, openDialog } from './dialog.js';
import { icon } from './icons.js';

let dismissedMove = '';

/** @param {Work | null} work @param {string} step */
export function bar(work, step) {
  const open = step === 'classes' ? null : work;
  return h(
    'header',
    { class: 'bar' },
    h(
      'div',
      { class: 'brand' },
      h('img', { src: 'logo.svg', alt: '', width: 28, height: 28 }),
      h('strong', {}, 'tfp'),
      open && className(open),
      open && !open.unsaved && !state.gone && h('span', { class: 'saved' }, icon('check'), 'Saved'),
    ),
    open && steps(open, step),
    h(
      'div',
      { class: 'tools' },
      open && historyButton('undo', 'Undo', open.undoing),
      open && historyButton('redo', 'Redo', open.redoing),
      open && h('a', { href: '#classes', class: 'button quiet' }, 'All classes'),
      button('Quit', quit, { class: 'quiet' }),
    ),
  );
}

/** @param {Work | null} work */
export function messages(work) {
  const dismiss = button(icon('close'), () => complain(''), { class: 'quiet square', 'aria-label': 'Dismiss' });
  return h(
    'div',
    { class: 'messages', role: 'alert' },
    state.problem && !hasDialog() && h('div', { class: 'problem' }, callout('bad', sentence(state.problem)), dismiss),
    work?.unsaved && callout('bad', work.unsaved),
    work?.whyMoved && work.whyMoved !== dismissedMove && movedNotice(work.whyMoved),
  );
}

/** @param {string} whyMoved */
function movedNotice(whyMoved) {
  const dismiss = () => {
    dismissedMove = whyMoved;
    redraw();
  };
  const close = button(icon('close'), dismiss, { class: 'quiet square', 'aria-label': 'Dismiss' });
  return h('div', { class: 'problem' }, callout('warn', whyMoved), close);
}

export function stopped() {
  return h(
    'main',
    { class: 'narrow stopped', key: 'stopped' },
    h('img', { src: 'logo.svg', alt: '', width: 48, height: 48 }),
    h('h1', {}, 'tfp has stopped'),
    h('p', { role: 'alert' }, 'Start tfp again, and it opens your work where you left off. You can close this tab.'),
  );
}

/** @param {'undo' | 'redo'} action */
export async function travel(action) {
  // Once earlier actions are answered, so that the step that is named is the one that is taken.
  await settled();
  const step = state.desk?.work?.[action === 'undo' ? 'undoing' : 'redoing'];
  if (step) await answered(act(action), `${action === 'undo' ? 'Undid' : 'Redid'} ${step}.`);
  else tell(`There is nothing to ${action}.`);
}

/** @param {Work} work */
function className({ title, survey }) {
  const rename = () =>
    openDialog({
      title: 'Name this class',
      label: 'Rename',
      content: nameField(title),
      submit: (get) => answered(act('name-class', { name: get('name') }), `This class is now ${get('name')}.`),
    });
  return button([h('span', {}, title || survey), icon('edit')], rename, {
    class: 'quiet title',
    'aria-label': `Rename the class: ${title || survey}`,
  });
}

/** @param {Work} work @param {string} current */
function steps(work, current) {
  return h(
    'nav',
    { 'aria-label': 'Steps' },
    STEPS.map(({ id, title }, index) => {
      const closed = work.reading.question !== null && id !== 'class';
      return h(
        'a',
        closed
          ? { role: 'link', 'aria-disabled': true }
          : { href: `#${id}`, 'aria-current': id === current ? 'step' : null },
        h('span', { class: 'step-number', 'aria-hidden': true }, index + 1),
        title,
      );
    }),
  );
}

/** Never disabled outright, which would drop the keyboard's focus. @param {'undo' | 'redo'} action @param {string} label @param {string | null} step */
function historyButton(action, label, step) {
  return button(icon(action), () => travel(action), {
    class: 'quiet square',
    'aria-label': label,
    'aria-disabled': !step,
    title: step ? `${label} ${step}` : label,
  });
}
