// @ts-check
// Asks again for an icon file that has failed. If a deployment has replaced the file, the folder's index says where each icon is now.
// The build leaves out these comments and most white space, so that the script stays under 1 kB.
{
  /** @type {Set<string>} */
  const bad = new Set;
  // The number of tries, and the timer of the next.
  let n = 0, /** @type {unknown} */ t;

  // A part of a split sprite has the name of the whole, two dashes and a hash.
  const stem = (/** @type {string} */ f) => f.split(/--|\./)[0];

  // A browser remembers a failure for as long as the URL is the same, so each try has a number.
  const retry = (/** @type {Record<string, Promise<Record<string, string[]>>>} */ all = {}) => {
    t = 0;
    document.querySelectorAll("use,image").forEach(async e => {
      const [, dir, file, id] = /(.*\/)([^#]*)#?(.*)/.exec(`${e.getAttribute("href")}`) ?? [];
      if (bad.has(file)) {
        const ids = await (all[dir] ??= fetch(dir + "_index.json", { cache: "no-cache" }).then(r => r.json()).catch(() => ({})));
        const now = Object.keys(ids).find(f => stem(f) == stem(file) && ids[f].includes(id)) ?? file.split("?")[0];
        e.setAttribute("href", `${dir + now}?${n}#${id}`);
      }
    });
  };

  // Icons that are added later need the new URL too.
  const dom = new MutationObserver(() => t ||= setTimeout(retry));
  const fail = (/** @type {unknown} */ url) => {
    const file = /_icons\/(c\/)?([^#]+)/.exec(`${url}`)?.[2];
    if (file && !bad.has(file)) {
      bad.add(file);
      dom.observe(document, { subtree: true, childList: true });
      t ||= setTimeout(retry, Math.min(50 * n++ ** 2, 9e3));
    }
  };
  addEventListener("error", e => fail(/** @type {Partial<SVGUseElement>} */ (e.target).href?.baseVal), true);

  // These entries also tell of failures from before this script, and of a host that answers every address with its start page.
  new PerformanceObserver(l => l.getEntries().map((/** @type {any} */ e) => /^[45]|html/.test(e.responseStatus + e.contentType) && fail(e.name)))
    .observe({ type: "resource", buffered: true });
}
