// @ts-check
// Asks again for a sprite or an image that has failed. If a deployment has replaced the file, the folder's index says where each icon is now.
// The minified script must stay under 1 kB.

/** The names of the files that have failed. @type {Set<string>} */
const failed = new Set();
let tries = 0;

/** @type {unknown} */
let timer;

/** A part of a split sprite has the name of the whole, two dashes and a hash. */
const stemOf = (/** @type {string} */ file) => file.split(/--|\./)[0];

const retry = () => {
  /** For each folder, the ids of the icons in each of its files. @type {Record<string, Promise<Record<string, string[]>>>} */
  const indexes = {};
  timer = 0;
  document.querySelectorAll("use,image").forEach(async icon => {
    const [, folder, file, id] = /(.*\/)([^#]*)#?(.*)/.exec(/** @type {string} */ (icon.getAttribute("href"))) ?? [];
    if (failed.has(file)) {
      const index = await (indexes[folder] ??= fetch(folder + "_index.json", { cache: "no-cache" }).then(response => response.json()).catch(() => ({})));
      const current = Object.keys(index).find(other => stemOf(other) == stemOf(file) && index[other].includes(id)) ?? file.split("?")[0];

      // A browser remembers a failure for as long as the URL is the same, so each try has a number.
      icon.setAttribute("href", `${folder + current}?${tries}#${id}`);
    }
  });
};

// Icons that are added or lazily loaded later need the new URL too.
const changes = new MutationObserver(() => timer ||= setTimeout(retry));

const onFailure = (/** @type {unknown} */ url) => {
  const file = /_icons\/(c\/)?([^#]+)/.exec(/** @type {string} */ (url))?.[2];
  if (file && !failed.has(file)) {
    failed.add(file);
    changes.observe(document, { subtree: true, childList: true, attributeFilter: ["data-ib-href"] });
    timer ||= setTimeout(retry, Math.min(50 * tries++ ** 2, 9e3));
  }
};

addEventListener("error", event => onFailure(/** @type {Partial<SVGUseElement>} */ (event.target).href?.baseVal), true);

// Firefox has no error event for a sprite. These entries also tell of failures from before this script, and of a host that answers
// every address with its start page. The status is 0 after a network failure, but also for any file of another origin.
const hasFailed = (/** @type {any} */ entry) =>
  /^[45]|html/.test(entry.responseStatus + entry.contentType) || entry.responseStatus === 0 && entry.name.startsWith(origin);

new PerformanceObserver(list => list.getEntries().map(entry => hasFailed(entry) && onFailure(entry.name))).observe({ type: "resource", buffered: true });

export {};
