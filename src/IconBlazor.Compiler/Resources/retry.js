// @ts-check
// Asks again for an icon file that has failed. If a deployment has replaced the file, the folder's index says where each icon is now.
// The build leaves out these comments and most white space, so that the script stays under 1 kB.
{
  /** @type {Set<string>} */
  const bad = new Set();
  let tries = 0, /** @type {unknown} */ timer;

  // A part of a split sprite has the name of the whole, two dashes and a hash.
  const stem = (/** @type {string} */ file) => file.split(/--|\./)[0];

  const retry = (/** @type {Record<string, Promise<Record<string, string[]>>>} */ all = {}) => {
    timer = 0;
    document.querySelectorAll("use,image").forEach(async el => {
      const href = el.getAttribute("href") ?? "", [, dir, file, id = ""] = /(.*\/)([^#]*)#?(.+)?/.exec(href) ?? [];
      if (bad.has(file)) {
        const index = await (all[dir] ??= fetch(dir + "_index.json", { cache: "no-cache" }).then(r => r.json()).catch(() => ({})));
        const now = Object.keys(index).find(f => stem(f) == stem(file) && index[f].includes(id)) ?? file.split("?")[0] + "?" + tries;
        el.setAttribute("href", dir + now + (bad.has(now) ? "?" + tries : "") + (id && "#" + id));
      }
    });
  };

  // A browser remembers a failure for as long as the URL is the same, so icons that are added later need the new URL too.
  const watch = new MutationObserver(() => timer ||= setTimeout(retry));
  const fail = (/** @type {string | undefined} */ url) => {
    const file = url?.match(/_icons\/(c\/)?([^#]+svg[^#]*)/)?.[2];
    if (file && !bad.has(file)) {
      bad.add(file);
      watch.observe(document, { subtree: true, childList: true });
      timer ||= setTimeout(retry, Math.min(50 * tries++ ** 2, 9e3));
    }
  };
  addEventListener("error", e => fail(/** @type {Partial<SVGUseElement>} */ (e.target).href?.baseVal), true);

  // These entries also tell of failures from before this script, and of a host that answers every address with its start page.
  new PerformanceObserver(list => list.getEntries().forEach((/** @type {any} */ e) =>
    (e.responseStatus > 399 || e.responseStatus === 0 || /html/.test(e.contentType)) && fail(e.name))).observe({ type: "resource", buffered: true });
}
