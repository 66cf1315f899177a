// PAGES, written above by the renderer, lists [address, title, words] for every chapter.
const top_of_book = new URL(".", document.currentScript.src);
const contents = document.getElementById("_contents");
const current = contents.querySelector("[aria-current]");
contents.scrollTop = current.offsetTop - contents.clientHeight / 2;

contents.querySelector("input").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/).filter(Boolean);
  const has = (text) => words.every((word) => text.toLowerCase().includes(word));
  const links = PAGES.filter((page) => words.length && has(page[2]))
    .sort((one, other) => has(other[1]) - has(one[1]))
    .map(([address, title]) =>
      Object.assign(document.createElement("a"), { href: new URL(address, top_of_book), textContent: title }));
  document.getElementById("_found").replaceChildren(...(words.length && !links.length ? ["No page matches."] : links));
  document.getElementById("_chapters").hidden = words.length > 0;
});
