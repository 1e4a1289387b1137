// The browser's copies of the uploads, which outlast a restart of the server. Without them the user is asked for the file again.

const STORE = "uploads";

/** Another tab may still need a file that this one does not. */
const GRACE_MS = 7 * 24 * 3600 * 1000;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const outcomeOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/**
 * @template T
 * @param {(store: IDBObjectStore) => IDBRequest<T>} ask
 */
async function inStore(ask) {
  try {
    const opening = indexedDB.open("linewright");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await outcomeOf(opening);
    return await outcomeOf(ask(database.transaction(STORE, "readwrite").objectStore(STORE))).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/**
 * @param {string} id
 * @returns {Promise<File | undefined>}
 */
export const findBlob = (id) => inStore((store) => store.get(id));

/**
 * @param {string} id
 * @param {Blob} blob
 */
export const keepBlob = (id, blob) => inStore((store) => store.put(new File([blob], id), id));

/** @param {Set<string>} used */
export async function forgetBlobsBut(used) {
  for (const id of (await inStore((store) => store.getAllKeys())) ?? []) {
    if (!used.has(String(id)) && ((await findBlob(String(id)))?.lastModified ?? 0) < Date.now() - GRACE_MS) {
      await inStore((store) => store.delete(id));
    }
  }
}
