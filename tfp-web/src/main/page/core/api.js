// Calls the server. Addresses are relative, so each carries the token that is in the page's own.

/** The server no longer answers this page: it has stopped, or was started again with a new token. */
export class Gone extends Error {}

/**
 * @param {string} action
 * @param {Record<string, string>} query
 * @param {object | Blob} body
 * @returns {Promise<unknown>}
 */
export async function post(action, query, body) {
  const response = await fetch(`api/${action}?${new URLSearchParams(query)}`, {
    method: 'POST',
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => null);
  if (!response || response.status === 403) throw new Gone();
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
