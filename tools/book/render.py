"""The offline renderer: stored notebooks to static pages that need no network."""

# mypy: disable-error-code="import-untyped"
import base64
import posixpath
import re
import shutil
from dataclasses import dataclass, field
from html import escape, unescape
from itertools import groupby
from pathlib import Path
from typing import Any

import pypandoc
from markdown_it import MarkdownIt
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from pygments.util import ClassNotFound

from gasnb.course.solutions import Cell, source
from tools.book.pages import DIRECTIVE, content, notebook_link, visible_cells
from tools.book.signatures import CODE
from tools.notebooks import directives

HERE = Path(__file__).parent
INTERNALS = "Internals: "  # how the names of the last layer's parts start
CURRENT = ' aria-current="page"'
MATHS = re.compile(
    CODE
    + r"|\\\$|\$\$(?P<display>.+?)\$\$|(?P<block>\\begin\{(?P<env>(?:align|equation|gather)\*?)\}.+?\\end\{(?P=env)\})"
    r"|\$(?P<inline>(?!\s)(?:\\.|(?!\n\n)[^$\\])+?(?<!\s))\$(?!\d)",
    re.DOTALL | re.MULTILINE,
)
SLOT = re.compile("\ue000(\\d+)\ue001")
# Chromium sets combining accents off-centre, so they become their free-standing twins.
ACCENTS = str.maketrans("\u0302\u0303\u0304\u0307\u0308", "\u02c6\u02dc\u00af\u02d9\u00a8")
# Chromium leaves no room round a function's name, so that the logarithm of g would read "logg".
FUNCTION = r'<mi mathvariant="normal">\w+</mi><mo>&#8289;</mo>'
THIN_SPACE = '<mspace width="0.17em"></mspace>'
TAG = re.compile(r"\\tag\*?\{((?:[^{}]|\{[^{}]*\})*)\}")


def highlighted(code: str, language: str = "python", _: str = "") -> str:
    try:
        body = highlight(code, get_lexer_by_name(language), HtmlFormatter(nowrap=True))
    except ClassNotFound:
        body = escape(code)
    return f'<pre class="code"><code>{body.rstrip()}</code></pre>'


MARKDOWN = MarkdownIt("commonmark", {"highlight": highlighted}).enable(["table", "strikethrough"])


def text_of(html: str) -> str:
    return unescape(re.sub(r"<annotation.*?</annotation>|<[^>]+>", "", html, flags=re.DOTALL)).strip()


def html_name(name: str) -> str:
    return re.sub(r"\.(ipynb|q?md)$", ".html", name)


@dataclass
class Page:
    "One chapter on its way to HTML. Formulas wait in numbered slots, so that one pandoc run can convert them all."

    part: str
    name: str
    body: str = ""
    title: str = ""
    sections: list[tuple[str, str]] = field(default_factory=list)
    formulas: list[tuple[str, bool]] = field(default_factory=list)
    images: dict[str, bytes] = field(default_factory=dict)

    @property
    def layer(self) -> str:
        if self.part.startswith(INTERNALS):
            return "Internals"
        return "Textbook" if not self.part or self.part.startswith("Part ") else "Look-up"

    def link(self, target: str) -> str:
        return escape(posixpath.relpath(html_name(target), posixpath.dirname(self.name) or "."))

    def prose(self, text: str) -> str:
        def set_aside(match: re.Match[str]) -> str:
            if not (formula := match["display"] or match["block"] or match["inline"]):
                return match[0]
            self.formulas.append((formula, not match["inline"]))
            return f"\ue000{len(self.formulas) - 1}\ue001"

        html = MARKDOWN.render(MATHS.sub(set_aside, text))
        html = html.replace("<table>", '<div class="wide"><table>').replace("</table>", "</table></div>")
        return re.sub(r'(?<=href=")(?![a-z]+:)[^"#]+', lambda match: html_name(match[0]), html)

    def output(self, output: dict[str, Any], about: str) -> str:
        kinds = ("image/png", "image/jpeg", "image/svg+xml", "text/html", "text/markdown", "text/latex")
        kind, data = content(output, kinds)
        if kind.startswith("image/"):
            name = f"{Path(self.name).stem}-{len(self.images) + 1}.{kind[6:].removesuffix('+xml')}"
            self.images[name] = data.encode() if "svg" in kind else base64.b64decode(data)
            width = output.get("metadata", {}).get(kind, {}).get("width")
            size = f' width="{round(width * 1.25)}"' if width else ""
            return f'<img src="{escape(name)}" alt="{escape(about)}"{size}>'
        if kind == "text/plain":
            return f'<pre class="output">{escape(data)}</pre>' if data else ""
        return f'<div class="output wide">{data if kind == "text/html" else self.prose(data)}</div>'

    def cell(self, cell: Cell) -> str:
        if cell["cell_type"] == "markdown":
            return self.prose(source(cell))
        options = {name: value.strip("\"' ") for name, value in directives(cell).items()}
        code = "" if options.get("echo") == "false" else highlighted(DIRECTIVE.sub("", source(cell)))
        about = options.get("fig-alt") or options.get("fig-cap") or "The figure that this cell draws"
        if options.get("code-fold") == "true":
            summary = escape(options.get("code-summary", "Code"))
            code = f'<details class="folded-code"><summary>{summary}</summary>{code}</details>'
        outputs = "".join(self.output(output, about) for output in cell["outputs"])
        if "fig-cap" in options:
            outputs = f"<figure>{outputs}<figcaption>{self.prose(options['fig-cap'])}</figcaption></figure>"
        return f'<div class="cell">{code}{outputs}</div>'

    def name_headings(self) -> None:
        "Give headings the anchors that pandoc, and so Quarto, would."
        used: list[str] = []

        def anchored(match: re.Match[str]) -> str:
            text = text_of(match[2])
            slug = re.sub(r"^[\W\d_]+", "", "-".join(re.sub(r"[^\w\s.-]", "", text.lower()).split())) or "section"
            anchor = f"{slug}-{used.count(slug)}" if slug in used else slug
            used.append(slug)
            if match[1] == "1" and not self.title:
                self.title = text
            elif match[1] == "2":
                self.sections.append((anchor, text))
            return f'<h{match[1]} id="{anchor}">{match[2]}</h{match[1]}>'

        self.body = re.sub(r"<h([1-6])>(.*?)</h\1>", anchored, self.body, flags=re.DOTALL)


def _as_markdown(formula: str, display: bool) -> str:
    "pandoc drops `\\tag`. A single tag is set beside its formula later; several stay inside it as text."
    formula = TAG.sub("" if len(TAG.findall(formula)) == 1 else r"\\qquad\\text{(\1)}", formula)
    return ("$${}$$" if display else "${}$").format(" ".join(formula.split()))


def _with_room_for_functions(mathml: str) -> str:
    "The spaces go inside the function's own row, since a subscript or a fraction must keep exactly two children."
    with_room_before = re.sub(rf"(</m(?:i|n|sub|sup|frac)><mrow>)(?={FUNCTION})", rf"\1{THIN_SPACE}", mathml)
    return re.sub(rf"({FUNCTION})(?=</mrow><m(?:i|n|sub|sup|frac|over)\b)", rf"\1{THIN_SPACE}", with_room_before)


def typeset(pages: list[Page]) -> list[str]:
    "Replace every slot with MathML. Returns the formulas that could not be converted."
    formulas = [_as_markdown(*formula) for page in pages for formula in page.formulas]
    options = ["--mathml", "--wrap=none", "--quiet"]
    html = pypandoc.convert_text("\n\n***\n\n".join(formulas), "html", "markdown", options, verify_format=False)
    converted = iter(_with_room_for_functions(html).translate(ACCENTS).split("<hr />"))
    problems = []
    for page in pages:
        done = []
        for formula, display in page.formulas:
            maths = next(converted).strip().removeprefix("<p>").removesuffix("</p>")
            if not maths.startswith("<math"):
                problems.append(f"{page.name}: cannot typeset {' '.join(formula.split())}")
            tags = TAG.findall(formula)
            number = f'<span class="tag">({escape(tags[0].replace("$", ""))})</span>' if len(tags) == 1 else ""
            done.append(f'<span class="equation"><span>{maths}</span>{number}</span>' if display else maths)
        pieces = SLOT.split(page.body)
        pieces[1::2] = [done[int(slot)] for slot in pieces[1::2]]
        page.body = "".join(pieces)
    return problems


def _part_of_contents(part: str, members: list[Page], current: Page) -> str:
    links = "".join(
        f'<a href="{current.link(page.name)}"{CURRENT * (page is current)}>{escape(page.title)}</a>' for page in members
    )
    if not part:
        return links
    is_open = part == current.part or members[0].layer == current.layer == "Textbook"
    return f"<details{' open' * is_open}><summary>{escape(part.removeprefix(INTERNALS))}</summary>{links}</details>"


def _sidebar(current: Page, pages: list[Page]) -> str:
    "The contents, layer by layer. The internals stay folded away, except for a reader who is among them."
    layers = []
    for layer, in_layer in groupby(pages, key=lambda page: page.layer):
        by_part = groupby(in_layer, key=lambda page: page.part)
        parts = "\n".join(_part_of_contents(part, list(members), current) for part, members in by_part)
        is_open = layer != "Internals" or layer == current.layer
        layers.append(f'<details class="layer"{" open" * is_open}><summary>{layer}</summary>{parts}</details>')
    return "\n".join(layers)


def _document(number: int, pages: list[Page], book: dict[str, Any]) -> str:
    page = pages[number]
    title = escape(book["title"])
    turns = "".join(
        f'<a rel="{rel}" href="{page.link(pages[other].name)}"><small>{word}</small>{escape(pages[other].title)}</a>'
        for rel, word, other in [("prev", "Previous", number - 1), ("next", "Next", number + 1)]
        if 0 <= other < len(pages)
    )
    sections = "".join(f'<a href="#{anchor}">{escape(text)}</a>' for anchor, text in page.sections)
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(page.title)} · {title}</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="{page.link("book.css")}"><script defer src="{page.link("book.js")}"></script>
</head><body>
<a class="to-contents" href="#_contents">Contents</a>
<main data-pagefind-body data-pagefind-filter="layer:{page.layer}">
<p class="above"><span class="part">{escape(page.part)}</span>{notebook_link(page.name)}</p>{page.body}
<nav class="turn" aria-label="Turn the page">{turns}</nav></main>
<nav id="_contents" aria-label="Contents"><a class="brand" href="{page.link(pages[0].name)}">{title}</a>
<p>{escape(book.get("subtitle", ""))}</p><input type="search" placeholder="Search" aria-label="Search the book">
<div id="_found"></div><div id="_chapters">{_sidebar(page, pages)}</div></nav>
<nav class="sections" aria-label="On this page">{"<p>On this page</p>" if sections else ""}{sections}</nav>
</body></html>
"""


def render(nbs: Path, out: Path, book: dict[str, Any], chapters: list[tuple[str, str]]) -> list[str]:
    "Write the pages into `out`. Returns what was wrong with them."
    pages = [Page(part, name) for part, name in chapters]
    for page in pages:
        page.body = "\n".join(map(page.cell, visible_cells(nbs / page.name)))
    problems = typeset(pages)
    for page in pages:
        page.name_headings()
        problems += [] if page.title else [f"{page.name}: has no title"]
    for number, page in enumerate(pages):
        path = out / html_name(page.name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(_document(number, pages, book), encoding="utf-8")
        for name, image in page.images.items():
            path.with_name(name).write_bytes(image)
        for target in re.findall(r'(?:href|src)="([^":#]+)"', page.body):  # pictures and files that the prose links
            asset = (nbs / page.name).parent.joinpath(target).resolve()
            if asset.is_file() and asset.is_relative_to(nbs.resolve()):
                copy = out / asset.relative_to(nbs.resolve())
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(asset, copy)
    colours = HtmlFormatter(style="friendly").get_token_style_defs(".code")
    (out / "book.css").write_text("\n".join([*colours, (HERE / "book.css").read_text("utf-8")]), encoding="utf-8")
    shutil.copyfile(HERE / "book.js", out / "book.js")
    return problems
