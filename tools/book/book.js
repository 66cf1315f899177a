const topOfBook = new URL(".", document.currentScript.src);
const contents = document.getElementById("_contents");
const chapters = document.getElementById("_chapters");
const found = document.getElementById("_found");
contents.scrollTop = contents.querySelector("[aria-current]").offsetTop - contents.clientHeight / 2;

// The files of the index arrive as scripts that call searchFile: see search.py.
const waiting = new Map();
const loaded = new Map();

function searchFile(name, base64) {
  waiting.get(name)(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
}

function load(name) {
  if (!loaded.has(name)) {
    const src = new URL(`search/${name}.js`, topOfBook);
    loaded.set(name, new Promise((resolve, onerror) => {
      waiting.set(name, resolve);
      document.head.append(Object.assign(document.createElement("script"), { src, onerror }));
    }));
  }
  return loaded.get(name);
}

async function startPagefind() {
  const basePath = "/search/";
  window.fetch = async (address) => new Response(await load(address.split(basePath)[1].split("?")[0]));
  const code = new Blob([await load("pagefind.js")], { type: "text/javascript" });
  const pagefind = await import(URL.createObjectURL(code));
  await pagefind.options({ basePath, baseUrl: "/", noWorker: true, excerptLength: 22 });
  return pagefind;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The section of a page that answers best: one whose heading is the query, or else the one with most matches.
function bestSection(page, query) {
  const letters = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const named = page.sub_results.find((section) => letters(section.title).endsWith(letters(query)));
  const [busiest] = page.sub_results.toSorted((one, other) => other.locations.length - one.locations.length);
  return named ?? busiest ?? { title: page.meta.title, url: page.url, excerpt: page.excerpt };
}

async function hit(result, query) {
  const page = await result.data();
  const section = bestSection(page, query);
  const title = section.title === page.meta.title ? section.title : `${page.meta.title} › ${section.title}`;
  const href = new URL(`.${section.url}`, topOfBook);
  return element("a", { href }, element("b", {}, title), element("span", { innerHTML: section.excerpt }));
}

// Eight hits at a time, since each has a file of its own to load.
async function hits(results, query) {
  const links = await Promise.all(results.slice(0, 8).map((result) => hit(result, query)));
  const rest = results.slice(8);
  const onclick = async ({ target }) => target.replaceWith(...(await hits(rest, query)));
  return rest.length ? [...links, element("button", { onclick }, `${rest.length} more`)] : links;
}

async function layerOfHits(pagefind, layer, query) {
  // Pagefind takes a word for the start of longer ones, and "EM" is not the start of "empty". Quotes stop that.
  const isAbbreviation = /^(\w{1,3}|[A-Z]+)$/.test(query);
  const words = isAbbreviation ? `"${query}"` : query.replaceAll(".", " ");
  const { results } = await pagefind.search(words, { filters: { layer } });
  return results.length ? [element("h2", {}, layer), ...(await hits(results, query))] : [];
}

let started;
contents.querySelector("input").addEventListener("input", async ({ target }) => {
  const query = target.value.trim();
  chapters.hidden = query !== "";
  if (!query) return found.replaceChildren();
  const pagefind = await (started ??= startPagefind());
  const shown = [];
  for (const layer of ["Textbook", "Look-up", "Internals"]) shown.push(...(await layerOfHits(pagefind, layer, query)));
  if (query === target.value.trim()) found.replaceChildren(...(shown.length ? shown : ["No page matches."]));
});
