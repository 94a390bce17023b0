// Looks up what someone listed, and where they are.
/** @import {Board, Work} from '../core/types.js' */

/** Best first. @param {Work} work @param {string} person */
export function choicesOf({ reading }, person) {
  return reading.choices[reading.people.indexOf(person)] ?? [];
}

/** @param {Board} board @param {string} person */
export function teamOf(board, person) {
  return board.teams.find((team) => team.members.some(({ name }) => name === person));
}
