// Says when the rules cannot all hold.
/** @import {RuleCheck, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act, remembered } from '../core/store.js';
import { capital } from '../core/words.js';
import { button, callout, row } from '../parts/controls.js';
import { setSizes } from './sizes.js';

const checkAt = remembered('check');

/** Null until the rules are known to conflict. @param {Work} work */
export function conflictOf(work) {
  const locks = work.board?.teams.map(({ members, place }) =>
    members.filter(({ locked }) => locked).map(({ name }) => [name, place]),
  );
  const key = JSON.stringify([work.serial, locks?.filter((team) => team.length > 0) ?? [], work.noTeams?.status]);
  const check = /** @type {RuleCheck | null} */ (checkAt(key));
  return check?.rules.length ? check : null;
}

/** @param {Work} work @param {RuleCheck} conflict */
export function conflictNotice(work, { rules, locks, sizes }) {
  const everyone = work.reading.people;
  return callout(
    'bad',
    h('strong', {}, rules.length === 1 ? 'No teams of these sizes can keep this rule' : 'These rules cannot all hold'),
    h(
      'ul',
      { class: 'bullets' },
      rules.map((rule) => h('li', {}, capital(rule))),
    ),
    row(
      sizes &&
        button(`Allow teams of ${sizes.replace('..', ' to ')}`, () =>
          setSizes(work, { setting: 'team-size', value: sizes }),
        ),
      locks && button('Unlock everyone', () => act('lock', { people: everyone, locked: false })),
    ),
  );
}
