// Requests to `ratecheck serve`. validator/serve/routes.cpp is the other side.

const STOPPED = "ratecheck does not answer. If it was stopped, start it and open its new address.";

/**
 * @param {string} path
 * @param {Record<string, string>} more
 */
function withToken(path, more = {}) {
  const token = new URLSearchParams(location.search).get("token") ?? "";
  return `${path}?${new URLSearchParams({ ...more, token })}`;
}

/**
 * @param {string} path
 * @param {RequestInit} options
 * @param {Record<string, string>} query
 */
async function ask(path, options = {}, query = {}) {
  const response = await fetch(withToken(path, query), options).catch(() => {
    throw new Error(STOPPED);
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/**
 * @param {string} path
 * @param {RequestInit} options
 */
async function askForJson(path, options = {}) {
  return (await ask(path, options)).json();
}

/**
 * @param {string} path
 * @param {unknown} value
 * @param {boolean} keepalive Whether the request is to outlive the tab.
 */
function put(path, value, keepalive = false) {
  const headers = { "Content-Type": "application/json" };
  return askForJson(path, { method: "PUT", headers, body: JSON.stringify(value), keepalive });
}

/**
 * Only XMLHttpRequest tells how much has been sent.
 * @param {DroppedFile[]} files
 * @param {number | null} earlier The filing of which this is a resubmission.
 * @param {(share: number) => void} onProgress
 * @returns {Promise<FilingStatus>}
 */
function upload(files, earlier, onProgress) {
  const form = new FormData();
  for (const { path, file } of files) {
    form.append("path", path);
    form.append("file", file, "file");
  }
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(
      "POST",
      withToken(earlier === null ? "/filings" : `/filings/${earlier}/resubmission`),
    );
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onerror = () => reject(new Error(`A file could not be opened, or ${STOPPED}`));
    request.onload = () => {
      if (request.status === 200) resolve(JSON.parse(request.responseText));
      else reject(new Error(request.responseText));
    };
    request.send(form);
  });
}

export const server = {
  upload,
  /** @type {() => Promise<Desk>} */
  desk: () => askForJson("/filings"),
  /** @type {() => Promise<FilingStatus>} */
  openSample: () => askForJson("/sample", { method: "POST" }),
  /** @type {(id: number) => Promise<FilingStatus>} */
  status: (id) => askForJson(`/filings/${id}`),
  /** @type {(id: number) => Promise<unknown>} */
  close: (id) => ask(`/filings/${id}`, { method: "DELETE" }),
  /** @type {(id: number) => Promise<Review>} */
  review: (id) => askForJson(`/filings/${id}/review`),
  /** @type {(id: number, page: number) => Promise<FiledPage>} */
  page: (id, page) => askForJson(`/filings/${id}/pages/${page}`),
  /** @type {(id: number, page: number) => Promise<Blob>} */
  picture: async (id, page) => (await ask(`/filings/${id}/pages/${page}/picture`)).blob(),
  /** @type {(id: number, figure: number) => Promise<Lineage>} */
  lineage: (id, figure) => askForJson(`/filings/${id}/figures/${figure}`),
  /** @type {(id: number) => Promise<Changes>} */
  changes: (id) => askForJson(`/filings/${id}/changes`),
  /** @type {(id: number) => Promise<AssumptionChoice[]>} */
  choices: (id) => askForJson(`/filings/${id}/choices`),
  /** @type {(id: number, assumptions: Assumption[]) => Promise<unknown>} */
  assume: (id, assumptions) => put(`/filings/${id}/assumptions`, assumptions),
  /** @type {(id: number, finding: string, text: string, time: number, isLast: boolean) => Promise<FilingStatus>} */
  answer: (id, finding, text, time, isLast) =>
    put(`/filings/${id}/answers/${finding}`, { text, typed_at: time }, isLast),
  /** @type {(id: number, workbook: File) => Promise<number>} */
  loadAnswers: async (id, workbook) => {
    const headers = { "Content-Type": "application/octet-stream" };
    const options = { method: "POST", headers, body: workbook };
    return (await ask(`/filings/${id}/answers`, options, { name: workbook.name })).json();
  },
  /** @type {(id: number, name: string) => Promise<Blob>} */
  download: async (id, name) => (await ask(`/filings/${id}/downloads/${name}`)).blob(),
};
