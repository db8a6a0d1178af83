/** Calls to the Studio's server. Paths are relative, so each carries the secret in the page's address. */

/**
 * Sends a request: a GET, or with a body a POST. An error's message is the text of the server's status.
 * @param {string} path
 * @param {object} [body] a Blob, or else what to send as JSON
 * @param {AbortSignal} [signal] giving up also stops the server's work
 */
export async function send(path, body, signal) {
  const post = { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`api/${path}`, { ...(body && post), signal }).catch((cause) => {
    throw signal?.aborted ? cause : new Error('The Studio does not answer. Is it still running?', { cause });
  });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response;
}

/**
 * The same for an answer in JSON.
 * @param {string} path
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function call(path, body, signal) {
  return (await send(path, body, signal)).json();
}

/**
 * The warning that came with a picture or a file, or the empty text.
 * @param {Response} response
 */
export function warningOf(response) {
  return decodeURIComponent(response.headers.get('Studio-Warning') ?? '');
}
