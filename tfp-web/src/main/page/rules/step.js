// Step 2: sizes, requests, rules, and what matters most.
/** @import {Choice, RuleCheck, Work} from '../core/types.js' */
import { classes, h, valueOf } from '../core/dom.js';
import { act, changeSettings, redraw, state, upload } from '../core/store.js';
import { goTo } from '../core/steps.js';
import { capital, listed } from '../core/words.js';
import { button, card, field, folded, heading, hint, row, select, toggle } from '../parts/controls.js';
import { dropZone } from '../parts/drop.js';
import { icon } from '../parts/icons.js';
import { placeSettings } from '../places/card.js';
import { descriptionOf, given } from '../survey/settings.js';
import { formTeams } from '../teams/verdict.js';
import { builder } from './builder.js';
import { conflictNotice, conflictOf } from './conflict.js';
import { inWords } from './kinds.js';
import { sizes } from './sizes.js';

const WISHES_EACH = 'wishes-each ';

/** @type {[string, string][]} */
const AIMS = [
  ['0.01', 'Stability above all'],
  ['0.5', 'Both alike'],
  ['0.99', 'Satisfaction above all'],
];

/** @type {[string, string][]} */
const LIMITS = [
  ['10', '10 seconds'],
  ['60', '1 minute'],
  ['600', '10 minutes'],
];

/** @param {Work} work */
export function rulesStep(work) {
  const conflict = conflictOf(work);
  const rules = given(work, 'rule').filter(({ value }) => !value.startsWith(WISHES_EACH));
  const { asked, hasScores, hasChoices } = work.reading;
  return h(
    'main',
    { class: 'narrow', key: 'rules' },
    heading(
      'Say what you want',
      work.files.places
        ? 'Nothing more is needed. You can come back and add rules.'
        : 'Only the sizes are needed. You can come back and add the rest.',
      work.revision
        ? h('a', { href: '#teams', class: 'button primary' }, 'Back to the teams')
        : button('Form teams', formTeams, { class: 'primary' }),
    ),
    h('div', { class: 'pair' }, sizes(work), requests(work)),
    placeSettings(work),
    card(
      'Rules',
      h('div', { role: 'status' }, conflict && conflictNotice(work, conflict)),
      rules.length > 0 &&
        h(
          'ul',
          { class: 'lines rules' },
          rules.map((rule) => line(rule, conflict)),
        ),
      builder(work),
      asked.length > 0 &&
        folded(
          'Everything that is asked for',
          h(
            'ul',
            { class: 'bullets' },
            asked.map((text) => h('li', {}, capital(text))),
          ),
        ),
    ),
    h('div', { class: 'pair' }, (hasScores || hasChoices) && aim(work), earlierTeams(work)),
  );
}

/** @param {Choice} rule @param {RuleCheck | null} conflict */
function line(rule, conflict) {
  const { text, must, bends } = inWords(rule.value);
  const blamed = conflict?.blamed.includes(rule.value);
  const flipped = { setting: 'rule', value: must ? `prefer ${rule.value}` : rule.value.replace(/^prefer /, '') };
  return h(
    'li',
    { class: classes({ blamed }) },
    h('div', {}, text, blamed && h('span', { class: 'tag bad' }, 'In conflict')),
    row(
      bends &&
        select(
          {
            value: must ? 'must' : 'may',
            'aria-label': `How firm: ${text}`,
            onchange: () => changeSettings([flipped], [rule]),
          },
          [
            ['must', 'Must hold'],
            ['may', 'If possible'],
          ],
        ),
      button(icon('close'), () => changeSettings([], [rule]), {
        class: 'quiet square',
        'aria-label': `Remove: ${text}`,
      }),
    ),
  );
}

/** @param {Work} work */
function requests(work) {
  const each = given(work, 'rule').filter(({ value }) => value.startsWith(WISHES_EACH));
  const amount = each[0]?.value.slice(WISHES_EACH.length) ?? '';
  const setEach = (/** @type {string} */ wishes) =>
    changeSettings(wishes ? [{ setting: 'rule', value: WISHES_EACH + wishes }] : [], each);
  const ignoring = given(work, 'no-avoid');
  const strict = given(work, 'strict-avoid');
  const hasAvoid = work.reading.hasAvoidList || ignoring.length + strict.length > 0;
  return (
    (work.reading.hasScores || hasAvoid) &&
    card(
      'Wishes',
      work.reading.hasScores &&
        toggle('A wish for everyone', 'Wherever possible, everyone is with someone they wanted.', amount !== '', (on) =>
          setEach(on ? '1' : ''),
        ),
      amount !== '' &&
        h(
          'label',
          { class: 'row indented' },
          'Wishes each',
          select({ value: amount, onchange: (/** @type {Event} */ event) => setEach(valueOf(event)) }, [
            ...new Set(['1', '2', '3', amount]),
          ]),
        ),
      hasAvoid &&
        toggle(
          'Respect the avoid lists',
          'Wherever possible, nobody is with someone they asked to avoid.',
          ignoring.length === 0,
          (on) => changeSettings(on ? [] : [{ setting: 'no-avoid', value: 'true' }], ignoring),
        ),
      hasAvoid &&
        toggle(
          descriptionOf('strict-avoid').label,
          'Rather no teams than someone with a person they asked to avoid.',
          strict.length > 0,
          (on) => changeSettings(on ? [{ setting: 'strict-avoid', value: 'true' }] : [], strict),
        ),
    )
  );
}

/** @param {Work} work */
function aim({ alpha, seconds, reading }) {
  /** @param {[string, string][]} options @param {'alpha' | 'seconds'} name @param {number} value @param {string} other */
  const choice = (options, name, value, other) =>
    select(
      {
        value,
        onchange: (/** @type {Event} */ event) => act('aim', { alpha, seconds, [name]: Number(valueOf(event)) }),
      },
      options.some(([id]) => Number(id) === value) ? options : [...options, [String(value), other]],
    );
  const wanted = [...(reading.hasScores ? ['teammates'] : []), ...(reading.hasChoices ? ['places'] : [])];
  return card(
    'What matters most',
    h(
      'div',
      { class: 'row ends' },
      reading.hasScores && field('Aim for', choice(AIMS, 'alpha', alpha, 'As saved')),
      field('Search for up to', choice(LIMITS, 'seconds', seconds, `${seconds} seconds`)),
    ),
    hint(
      `Satisfaction is how much people want their ${listed(wanted)}.`,
      reading.hasScores && ' Teams are stable if no group would rather leave to form its own.',
    ),
  );
}

/** The notes that the latest file of earlier teams brought. @type {string[]} */
let understood = [];

/** @param {Work | null | undefined} work */
const notesOf = (work) => work?.reading.notes.map((note) => note.text) ?? [];

/** @param {Work} work */
function earlierTeams(work) {
  /** @param {'earlier' | 'teams' | 'revise'} role @param {File} file */
  const add = async (role, file) => {
    const before = notesOf(state.desk?.work);
    if (!(await upload(role, file))) return;
    if (role !== 'earlier') return goTo('teams');
    understood = notesOf(state.desk?.work).filter((note) => !before.includes(note));
    redraw();
  };
  /** @param {'earlier' | 'teams' | 'revise'} role @param {string} title @param {string} help */
  const zone = (role, title, help) =>
    dropZone(
      { id: `${role}-file`, label: `${title}: add a table of people and their teams`, class: '' },
      (file) => add(role, file),
      h('span', {}, h('strong', {}, title), h('small', {}, help)),
      h('span', { class: 'button small' }, 'Add'),
    );
  return card(
    'From a table of earlier teams',
    zone('earlier', 'New teammates', 'Where possible, nobody meets again.'),
    zone('revise', 'Published teams', 'To revise them, moving as few as possible.'),
    zone('teams', 'Keep those teams', 'To lock them, and form the rest.'),
    understood.filter((note) => notesOf(work).includes(note)).map((note) => hint(note)),
  );
}
