// Which step is on show. It is kept in the address, so that a reload and the Back button work.
/** @import {Work} from './types.js' */

export const STEPS = [
  { id: 'class', title: 'Class' },
  { id: 'rules', title: 'Rules' },
  { id: 'teams', title: 'Teams' },
  { id: 'picture', title: 'Picture' },
  { id: 'export', title: 'Export' },
];

/** @param {Work | null} work */
export function currentStep(work) {
  const wanted = location.hash.slice(1);
  if (!work || wanted === 'classes') return 'classes';
  if (work.reading.question) return 'class';
  return STEPS.some((step) => step.id === wanted) ? wanted : work.board ? 'teams' : 'class';
}

/** @param {string} step */
export function goTo(step) {
  location.hash = step;
}
