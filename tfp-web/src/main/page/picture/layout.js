// Puts each team on a ring of its own, and the rings on a grid. A larger class makes the picture longer, never denser.
/** @import {Team} from '../core/types.js' */

/**
 * @typedef {{name: string, team: number, x: number, y: number, angle: number, radial: boolean, unlucky: boolean}} Dot
 * @typedef {{name: string, x: number, y: number}} Cell
 */

/** In a larger team, names that lie flat would run into each other. */
const MOST_WITH_FLAT_NAMES = 8;
const ROOM_FOR_NAME = 104;
const ROOM_FOR_TITLE = 26;

/** @param {Team[]} teams @param {number} available the width on the screen */
export function layOut(teams, available) {
  const largest = Math.max(...teams.map((team) => team.members.length));
  const radial = largest > MOST_WITH_FLAT_NAMES;
  const smallest = radial ? Math.max(70, largest * 5.5) : 24 + largest * 6;
  const least = 2 * (smallest + ROOM_FOR_NAME) + 8;
  const fit = Math.max(1, Math.floor(available / least));
  const rows = Math.ceil(teams.length / fit);
  const columns = Math.ceil(teams.length / rows);
  const width = Math.max(least, available / columns);
  const radius = smallest + Math.min(smallest / 2, (width - least) / 5);
  const height = ROOM_FOR_TITLE + 2 * (radius + (radial ? ROOM_FOR_NAME + 10 : largest % 2 ? 30 : 18));
  /** @type {Cell[]} */
  const cells = [];
  /** @type {Dot[]} */
  const dots = [];
  teams.forEach(({ name, members }, team) => {
    const cell = { name, x: (team % columns) * width, y: Math.floor(team / columns) * height };
    cells.push(cell);
    members.forEach((member, place) => {
      // An even team is turned by half a step, so that no name lies at its widest point.
      const angle = (2 * Math.PI * (place - (members.length % 2 ? 0 : 0.5))) / members.length - Math.PI / 2;
      const x = cell.x + width / 2 + radius * Math.cos(angle);
      const y = cell.y + (height + ROOM_FOR_TITLE) / 2 - 6 + radius * Math.sin(angle);
      dots.push({ name: member.name, team, x, y, angle, radial, unlucky: member.made > 0 && member.met === 0 });
    });
  });
  return { cells, dots, cellWidth: width, cellHeight: height, width: columns * width, height: rows * height };
}
