// Step 5: every file that the command line can write, the saved work, and the equivalent command.
/** @import {Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { redraw } from '../core/store.js';
import { command } from '../parts/command.js';
import { button, callout, card, field, folded, heading, hint, row, select, toggle } from '../parts/controls.js';
import { icon } from '../parts/icons.js';
import { printChoice } from '../parts/printing.js';
import { publish, publishChanges } from '../revise/publishing.js';
import { deleteWork } from '../survey/classes.js';
import { hasLocks } from '../teams/verdict.js';
import { download, exporting, handoutTitle } from './downloads.js';

const WORK_FILE = 'work.tfp';

/** The flags with which `tfp evaluate` writes each form. @type {Record<string, string>} */
const FLAGS = {
  'handout-page': '--handout teams.html',
  'handout-workbook': '--handout teams.xlsx',
  'handout-csv': '--handout teams.csv',
  'handout-text': '--handout teams.txt',
  'changes-text': '--changes changes.txt',
  'changes-csv': '--changes changes.csv',
  canvas: '--canvas canvas.csv',
  moodle: '--moodle moodle.csv',
  report: '--report report.html',
  text: '--output result.txt',
  csv: '--format csv --output result.csv',
  json: '--format json --output result.json',
};

/** @param {Work} work */
export function exportStep(work) {
  const { board } = work;
  const blocked = !board || board.violations.length > 0;
  /** @param {string} label @param {string} form @param {string} name */
  const ofTeams = (label, form, name) => file(label, form, name, blocked);
  return h(
    'main',
    { class: 'narrow', key: 'export' },
    heading('Export', 'Each file holds the teams just as they are in step 3.'),
    blocked &&
      callout(
        'warn',
        board ? `These teams cannot be exported yet: ${board.violations[0]?.text}. ` : 'There are no teams yet. ',
        h('a', { href: '#teams' }, 'Go to the teams'),
      ),
    !blocked && publishing(work),
    h(
      'div',
      { class: 'pair' },
      card(
        'For the class',
        hint(
          work.reading.places.length > 0
            ? 'The teams, their places, and what each shares by your rules. No wishes, ranks or scores.'
            : 'The teams and what each shares by your rules, such as a free time. No wishes or scores.',
        ),
        field('Title', h('input', { ...bound('title'), placeholder: work.title || 'Teams' })),
        toggle('Names only', 'Leave out what teams share', exporting.namesOnly, setNamesOnly),
        row(
          ofTeams('Page to print', 'handout-page', 'teams.html'),
          ofTeams('Excel', 'handout-workbook', 'teams.xlsx'),
          ofTeams('Table', 'handout-csv', 'teams.csv'),
          ofTeams('Plain text', 'handout-text', 'teams.txt'),
        ),
      ),
      card(
        'For you alone',
        hint('These show people’s scores and wishes.'),
        row(
          ofTeams('Report', 'report', 'report.html'),
          ofTeams('CSV', 'csv', 'result.csv'),
          ofTeams('Text', 'text', 'result.txt'),
          ofTeams('JSON', 'json', 'result.json'),
        ),
        printChoice(),
      ),
    ),
    courseSystems(work, blocked),
    card(
      'Your work',
      h(
        'p',
        {},
        'Every change is saved on this computer as you make it. Download a copy to carry on elsewhere: it holds the survey, the rules, the teams and the locks.',
      ),
      row(
        file('Saved work', 'work', WORK_FILE, false),
        button('Delete from this computer', () => deleteWork(work.id, work.title || work.survey), {
          class: 'quiet danger',
        }),
      ),
      hint(`Saved in ${work.path}`),
    ),
    commands(work),
  );
}

/** @param {Work} work */
function publishing({ revision }) {
  if (!revision) {
    const mark = button('Mark as published', publish, { class: 'link' });
    return callout('info', 'Once the class knows its teams, tfp should move as few people as it can. ', mark);
  }
  return (
    revision.changes.length > 0 &&
    card(
      'Whom to tell',
      hint('Only what has changed since the teams were published. No wishes or scores.'),
      row(
        file('List of changes', 'changes-text', 'changes.txt', false),
        file('Table of changes', 'changes-csv', 'changes.csv', false),
        button('Publish the changes', () => publishChanges(revision), { class: 'primary' }),
      ),
    )
  );
}

/** @param {string} label @param {string} form @param {string} name @param {boolean} disabled */
function file(label, form, name, disabled) {
  return button([icon(exporting.latest.form === form ? 'check' : 'download'), label], () => download(form, name), {
    disabled,
    title: name,
  });
}

/** @param {'loginColumn' | 'course' | 'title'} name */
function bound(name) {
  return {
    value: exporting[name],
    oninput: (/** @type {Event} */ event) => {
      exporting[name] = valueOf(event);
      redraw();
    },
  };
}

/** @param {boolean} on */
function setNamesOnly(on) {
  exporting.namesOnly = on;
  redraw();
}

/** @param {Work} work @param {boolean} blocked */
function courseSystems(work, blocked) {
  const headers = work.reading.attributes.map(({ header }) => header);
  if (!headers.includes(exporting.loginColumn)) exporting.loginColumn = '';
  const { form, notes } = exporting.latest;
  return card(
    'For your course system',
    field('Column with the logins', select(bound('loginColumn'), [['', 'Find it for me'], ...headers])),
    h(
      'ul',
      { class: 'lines' },
      h(
        'li',
        {},
        h(
          'div',
          {},
          h('strong', {}, 'Canvas'),
          hint('Under People, create a group set and choose Import. Then check that the groups are full.'),
        ),
        file('Canvas file', 'canvas', 'canvas.csv', blocked),
      ),
      h(
        'li',
        {},
        h(
          'div',
          {},
          h('strong', {}, 'Moodle'),
          hint(
            'For “Upload users”. It also enrols people, and resets the start and end dates of existing manual enrolments. It only adds members, so delete any old groups first.',
          ),
        ),
        row(
          h('input', {
            ...bound('course'),
            size: 16,
            placeholder: 'Course short name',
            'aria-label': 'Course short name',
          }),
          file('Moodle file', 'moodle', 'moodle.csv', blocked),
        ),
      ),
    ),
    (form === 'canvas' || form === 'moodle') && notes.map((note) => callout('warn', note)),
  );
}

/** @param {Work} work */
function commands(work) {
  const { loginColumn, course, namesOnly, latest } = exporting;
  const title = handoutTitle();
  const form = latest.form in FLAGS ? latest.form : 'report';
  const flags = [
    FLAGS[form],
    form.startsWith('handout') && title && `--title ${quoted(title)}`,
    form.startsWith('handout') && namesOnly && '--names-only',
    form === 'moodle' && `--moodle-course ${quoted(course)}`,
    (form === 'moodle' || form === 'canvas') && loginColumn && `--login-column ${quoted(loginColumn)}`,
  ];
  const locks = work.board && hasLocks(work.board);
  const noChoices = !work.tradeOffs?.points.length;
  return card(
    'On the command line',
    hint('To form teams from the same files:'),
    command(`tfp solve ${work.arguments}`),
    row(
      locks && file('The locks', 'locks', 'locks.json', false),
      work.revision && file('The published teams', 'published', 'published.json', false),
      work.files.places && file('The places', 'places', work.files.places.replace(/(\.\w+)?$/, '.csv'), false),
    ),
    hint('To export just these teams from the saved work:'),
    command(`tfp evaluate ${WORK_FILE} ${flags.filter(Boolean).join(' ')}`),
    folded(
      'The trade-offs, the instance and the model',
      noChoices && hint('To export the trade-offs, first find them in step 3.'),
      hint('A model cannot hold requests, such as a wish for everyone.'),
      row(
        ['report', 'text', 'csv', 'json'].map((kind) =>
          file(
            `Trade-offs: ${kind}`,
            `trade-offs-${kind}`,
            `trade-offs.${{ report: 'html', text: 'txt' }[kind] ?? kind}`,
            noChoices,
          ),
        ),
      ),
      row(
        file('Instance', 'instance', 'instance.json', false),
        ['sl', 'exp'].flatMap((model) =>
          ['lp', 'mps'].map((format) => file(`${model}.${format}`, `${model}-${format}`, `${model}.${format}`, false)),
        ),
      ),
    ),
  );
}

/** As the command line's own `Shell` quotes. The browser runs on the same computer. @param {string} argument */
function quoted(argument) {
  if (navigator.userAgent.includes('Windows')) {
    return `"${argument.replace(/(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`;
  }
  return /^[^"$`\\!]*$/.test(argument) ? `"${argument}"` : `'${argument.replaceAll("'", "'\\''")}'`;
}
