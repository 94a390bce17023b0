// Marks teams as published, tells what has changed since, and starts afresh.
/** @import {Board, Revision, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { goTo } from '../core/steps.js';
import { act, answered } from '../core/store.js';
import { count } from '../core/words.js';
import { download } from '../export/downloads.js';
import { button } from '../parts/controls.js';
import { closeDialog, openDialog } from '../parts/dialog.js';
import { finding, some } from '../parts/finding.js';
import { icon } from '../parts/icons.js';

export function publish() {
  return answered(act('publish'), 'Marked as published. From now on tfp moves as few people as it can.');
}

/** Publishing the changes ends their list, so it is offered once more. @param {Revision} revision */
export function publishChanges({ changes }) {
  openDialog({
    title: 'Publish the changes',
    label: 'Publish',
    content: [
      h('div', {}, some(changes)),
      h('p', {}, 'These become the published teams, and a new list of changes begins. Download this one first.'),
    ],
    other: changesFile('quiet'),
    submit: publish,
  });
}

/** @param {Revision} revision */
export function whomToTell({ changes }) {
  return changes.length > 0 && finding('plain', 'Whom to tell', some(changes), changesFile('small'));
}

/** @param {Work} work @param {Board} board */
export function publishingButton({ revision }, board) {
  return revision
    ? button('Start afresh', () => startAfresh(board), { class: 'small' })
    : !board.allocation?.incomplete && button('Mark as published', publish, { class: 'small' });
}

/** @param {string} style */
function changesFile(style) {
  return button([icon('download'), 'List of changes'], () => download('changes-text', 'changes.txt'), { class: style });
}

/** @param {Board} board */
function startAfresh(board) {
  const teams = board.teams.filter(({ waiting }) => !waiting);
  const members = teams.flatMap((team) => team.members);
  const free = members.filter(({ locked }) => !locked).length;
  const unpublish = async () =>
    (await answered(act('unpublish'), 'The teams are no longer marked as published.')) && closeDialog();
  openDialog({
    title: 'Start afresh?',
    label: 'Form all teams anew',
    content: h(
      'ul',
      { class: 'bullets' },
      h('li', {}, `The ${count(teams.length, 'team is', 'teams are')} no longer marked as published.`),
      h(
        'li',
        {},
        `Up to ${count(free, 'person', 'people')} may end in another team, with no list of whom to tell.`,
        free < members.length && ' Whoever is locked stays.',
      ),
      h('li', {}, 'Undo brings all of it back.'),
    ),
    other: button('Only take the mark away', unpublish, { class: 'quiet' }),
    submit: async () => {
      const done = await act('afresh');
      if (done) goTo('teams');
      return done;
    },
  });
}
