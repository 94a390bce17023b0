// Holds what the server last said, sends it actions in order, and keeps up with its runs.
/** @import {Choice, Desk, Work} from './types.js' */
import { Gone, post } from './api.js';

const WHILE_RUNNING_MS = 120;
// Edits go on beside a plan, and each look would hold one up.
const WHILE_PLANNING_MS = 400;
const WHILE_IDLE_MS = 4000;
const NOTICE_MS = 6000;

export const state = {
  /** @type {Desk | null} */
  desk: null,
  /** Why the latest action was refused. */
  problem: '',
  gone: false,
  /** How many actions and questions await an answer. */
  pending: 0,
};

/** @type {(() => void)[]} */
const listeners = [];
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let timer = 0;
let noticeTimer = 0;

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

export function redraw() {
  listeners.forEach((listener) => listener());
}

/** Tells a screen reader. @param {string} sentence */
export function say(sentence) {
  document.getElementById('spoken')?.replaceChildren(sentence);
}

/** Shows for a moment what was done. @param {string} notice @param {...string} more for a screen reader alone */
export function tell(notice, ...more) {
  const show = (/** @type {string} */ text) => document.getElementById('notice')?.replaceChildren(text);
  show(notice);
  say([notice, ...more].join(' '));
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => show(''), NOTICE_MS);
}

/** Tells what an action did, unless it was refused. @param {Promise<boolean>} action @param {string} notice */
export async function answered(action, notice) {
  const done = await action;
  if (done) tell(notice);
  return done;
}

/** @param {string} problem */
export function complain(problem) {
  state.problem = problem;
  redraw();
}

/**
 * Changes the work, and tells whether that was done.
 * @param {string} action
 * @param {object | Blob} [body]
 * @param {Record<string, string>} [query]
 * @returns {Promise<boolean>}
 */
export function act(action, body = {}, query = {}) {
  const work = state.desk?.work?.id ?? '';
  const done = waiting(queue.then(() => fetchDesk(action, { work, ...query }, body))).then((ok) => {
    if (ok) state.problem = '';
    redraw();
    return Boolean(ok);
  });
  queue = done;
  return done;
}

/** Resolves once every action so far has been answered. */
export function settled() {
  return queue;
}

/**
 * @param {Choice[]} add
 * @param {Choice[]} [remove]
 * @param {boolean} [mustRead] whether to take the change back if the class can then not be read
 */
export function changeSettings(add, remove = [], mustRead = true) {
  return act('settings', { add, remove, mustRead });
}

/** @param {string} role 'class', 'survey', 'teams', 'earlier' or a setting that takes a file @param {File} file */
export async function upload(role, file) {
  const most = state.desk?.mostFileBytes ?? 0;
  if (file.size > most) {
    complain(`${file.name} is over the limit of ${most / 2 ** 20} MB. Keep only the names and the answers.`);
    return false;
  }
  // Read first, or a folder or a locked file would look like a server that has stopped.
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) complain(`${file.name} cannot be read. Choose a file, and close it in other programs.`);
  return bytes ? act('upload', new Blob([bytes]), { role, name: file.name }) : false;
}

/** Asks something that changes nothing; null if it was refused. @param {string} question @param {object} [body] */
export async function ask(question, body = {}) {
  const answer = await waiting(post(question, { work: state.desk?.work?.id ?? '' }, body));
  if (answer === null) redraw();
  return answer;
}

/**
 * A getter for an answer that holds as long as its key does. It gives null until the answer has come.
 * @param {string} question
 * @returns {(key: string, body?: object) => unknown}
 */
export function remembered(question) {
  /** @type {{key: string, answer: unknown}} */
  let latest = { key: '', answer: null };
  return (key, body) => {
    if (key !== latest.key) {
      latest = { key, answer: null };
      const mine = latest;
      ask(question, body).then((answer) => {
        mine.answer = answer;
        redraw();
      });
    }
    return latest.answer;
  };
}

/** Opens the class that the address names, so that each tab keeps its own; or else the latest. */
export async function start() {
  const id = new URLSearchParams(location.search).get('class');
  if (id && (await act('open', { id }))) return;
  const { problem } = state;
  await refresh();
  // One that cannot be opened is not quietly replaced by another.
  if (id && state.desk) adopt({ ...state.desk, work: null });
  complain(problem);
}

export async function refresh() {
  const work = state.desk?.work?.id ?? '';
  try {
    await fetchDesk('state', { work }, {});
  } catch (error) {
    fail(error);
  }
  redraw();
}

export async function quit() {
  await queue;
  /** @param {Record<string, string>} query */
  const quits = async (query) => (await waiting(post('quit', query, {}).then(() => true))) ?? state.gone;
  if ((await quits({})) || (confirm(`${state.problem}\n\nQuit anyway?`) && (await quits({ anyway: 'true' })))) {
    state.gone = true;
    clearTimeout(timer);
  }
  redraw();
}

/** Whether teams are being formed, so that they may change under the pointer. @param {Work} work */
export function isSolving(work) {
  return work.job?.kind === 'solve';
}

/** @param {string} action @param {Record<string, string>} query @param {object | Blob} body */
async function fetchDesk(action, query, body) {
  const known = state.desk?.work?.reading;
  try {
    const desk = /** @type {Desk} */ (await post(action, { serial: String(known?.serial ?? 0), ...query }, body));
    // The server leaves out the reading that we have.
    if (desk.work && known?.serial === desk.work.serial) desk.work.reading = known;
    const looking = action === 'state' && state.desk !== null;
    // A look at one class must not take the tab back to it, if it has turned to another meanwhile.
    const stale = looking && query.work !== (state.desk?.work?.id ?? '');
    // In place of a class that was deleted, the server gives the latest, which is another tab's.
    if (looking && desk.work?.id !== query.work && !desk.work?.whyMoved) desk.work = null;
    const turned = action !== 'state' && desk.work?.id !== query.work;
    if (turned || (desk.order > (state.desk?.order ?? 0) && !stale)) adopt(desk);
    state.gone = false;
    return true;
  } finally {
    clearTimeout(timer);
    const job = state.gone ? null : state.desk?.work?.job;
    timer = setTimeout(refresh, !job ? WHILE_IDLE_MS : job.kind === 'plan' ? WHILE_PLANNING_MS : WHILE_RUNNING_MS);
  }
}

/** @param {Desk} desk */
function adopt(desk) {
  const search = desk.work ? `?class=${desk.work.id}` : '';
  if (search !== location.search) history.replaceState(null, '', location.pathname + search + location.hash);
  state.desk = desk;
}

/** @template T @param {Promise<T>} call @returns {Promise<T | null>} */
async function waiting(call) {
  document.body.classList.toggle('waiting', ++state.pending > 0);
  try {
    return await call;
  } catch (error) {
    fail(error);
    return null;
  } finally {
    document.body.classList.toggle('waiting', --state.pending > 0);
  }
}

/** @param {unknown} error */
function fail(error) {
  if (error instanceof Gone) state.gone = true;
  else state.problem = error instanceof Error ? error.message : String(error);
}
