"""The book and README builders, on a small book of their own."""

# mypy: allow-untyped-defs, allow-untyped-calls
import base64
import json
import os
import re
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

from tools import readme
from tools.book.build import build
from tools.book.render import MARKDOWN, text_of
from tools.book.signatures import definitions
from tools.browser import CHROMIUM, QUIET

PICTURE = b"\x89PNG not decoded by the builder"
FIGURE = {"output_type": "display_data", "data": {"image/png": base64.b64encode(PICTURE).decode(), "text/plain": "F"}}
ORDER = "book:\n  title: Test\n  chapters:\n    - index.ipynb\n    - part: Models\n      chapters: [part/one.ipynb]\n"


def prose(text):
    return {"cell_type": "markdown", "source": text}


def code(text, *outputs):
    shown = [{"output_type": "stream", "text": [o]} if isinstance(o, str) else o for o in outputs]
    return {"cell_type": "code", "source": text, "outputs": shown}


def write(path, *cells):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps({"cells": cells, "nbformat": 4}))


@pytest.fixture
def nbs(tmp_path):
    nbs = tmp_path / "nbs"
    links = "[`One`](part/one.ipynb#the-filter), [web](https://example.org/a.ipynb), [top](#home), `[x](y)`"
    write(
        nbs / "index.ipynb",
        prose(f"# Home\n\nNot empty. {links}"),
        code("print()", FIGURE, "done"),
        code("#| hide\nsecret"),
    )
    write(
        nbs / "part/one.ipynb",
        prose("# One\n\n## The filter\n\n$a_t*b_t*c \\log g$ costs \\$5 or `$x$`.\n$$f = A s\n+ B f \\tag{7}$$"),
        code("#| default_exp one"),
        code('#| export\ndef public(x: int) -> int:\n    "Doubles."\n    return buried\ndef _private(): ...'),
        code("#| exports\nshown_source = 1"),
        code("#| hide\nimport numpy as np\nimport unused\nsecret = 1", "secret"),
        code("#| echo: false\nunechoed", "<b>kept</b>"),
        code('#| code-fold: true\n#| code-summary: "Drawing"\n#| fig-cap: "A caption"\nnp.ones(public(2))', FIGURE),
        prose("### Solution"),
        prose("Multiply."),
        code("6 * 7", "forty-two"),
        prose("## The end\n\nThe EM algorithm."),
    )
    (nbs / "_quarto.yml").write_text(ORDER)
    return nbs


def test_pages(nbs):
    out = nbs.parent / "_book"
    assert build(nbs, out) == []
    home = (out / "index.html").read_text("utf-8")
    one = (out / "part/one.html").read_text("utf-8")
    assert 'href="part/one.html#the-filter"' in home and "https://example.org/a.ipynb" in home
    assert 'rel="next" href="part/one.html"' in home and 'rel="prev" href="../index.html"' in one
    assert (out / "index-1.png").read_bytes() == PICTURE
    assert one.count("<mspace") == 2
    assert one.count("<math") == 2 and "(7)" in one and "costs $5 or <code>$x$</code>" in one
    assert all(text in one for text in ["public", "Doubles.", "shown_source", "&lt;b&gt;kept"])
    assert not any(text in one for text in ["buried", "_private", "secret", "unechoed", "#|", "default_exp"])
    solution = one.split("<summary>Solution</summary>")[1].split("</details>")[0]
    assert "Multiply." in solution and "forty-two" in solution and "The end" not in solution
    drawing, after = one.split("<summary>Drawing</summary>")[1].split("</details>", 1)
    assert "ones" in drawing and after.startswith("<figure><img") and "<figcaption><p>A caption" in after
    assert "import numpy as np\nfrom gasnb.one import public" in text_of(one) and "unused" not in one
    assert 'href="../notebooks/part/one.ipynb"' in one
    assert json.loads((out / "notebooks/part/one.ipynb").read_text()) == json.loads(
        (nbs / "part/one.ipynb").read_text()
    )


@pytest.mark.skipif(CHROMIUM is None, reason="no chromium on PATH")
def test_search_works_from_disk_and_finds_whole_words(nbs):
    out = nbs.parent / "_book"
    build(nbs, out)
    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        page.goto((out / "index.html").as_uri())
        page.get_by_role("searchbox").fill("EM")
        hits = page.locator("#_found a")
        expect(hits.locator("b")).to_have_text(["One › The end"], timeout=60_000)
        expect(hits.locator("mark")).to_have_text("EM")
        hits.click()
        assert page.url == (out / "part/one.html").as_uri() + "#the-end"


DOCUMENTED = '''
from __future__ import annotations

def scale(values: Floats, /, by: float = 2.0, *more: int, sep: str = "=", **options: object) -> Floats:
    """Scale values if 0 <by, as `a<b` does.

    Args:
        values: The numbers, on two lines. The second looks like an
            entry: but is none.
        by: The factor.
        *more: Others.
        **options: The rest.

    Returns:
        Note: one item,
        on two lines.

    Raises:
        gasnb.InputError: If it must.

    Closing words.
    """

class Ruler:
    """Measures.

    Args:
        unit: Its unit.

    Attributes:
        length: How long it is.
    """

    length: float = 1.0
    _cache: dict

    def __init__(self, unit: str = "m") -> None: ...

    @cached_property
    def half(self) -> float:
        "Half of it."

    @overload
    def cut(self, at: int) -> "Ruler": ...
    def cut(
        self,
        at: float,
    ) -> "Ruler":
        """Cut it.

        Args:
            at: Where.

        Returns:
            A shorter one.
        """

    def _hidden(self): ...
'''


def texts(tag, html):
    "The words inside each element of one kind."
    return [" ".join(text_of(inner).split()) for inner in re.findall(f"<{tag}>(.*?)</{tag}>", html, re.DOTALL)]


def test_docstring_sections_become_lists():
    html = MARKDOWN.render(definitions(DOCUMENTED))
    assert texts("strong", html) == ["Args", "Returns", "Raises", "Args", "Attributes", "Args", "Returns"]
    assert texts("li", html) == [
        "values: The numbers, on two lines. The second looks like an entry: but is none.",
        "by: The factor.",
        "*more: Others.",
        "**options: The rest.",
        "Note: one item, on two lines.",
        "gasnb.InputError: If it must.",
        "unit: Its unit.",
        "length: How long it is.",
        "at: Where.",
        "A shorter one.",
    ]
    assert "<li><code>**options</code>:" in html and "<code>Note</code>" not in html
    assert "<p>Closing words.</p>" in html and "0 &lt;by, as <code>a&lt;b</code>" in html


def declarations(code):
    return re.findall(r"```python\n(.*?)\n```", definitions(code), re.DOTALL)


def test_signatures():
    assert declarations(DOCUMENTED) == [
        "scale(values: Floats, /, by: float = 2.0, *more: int, sep: str = '=', **options: object) -> Floats",
        "class Ruler(unit: str = 'm')\n    length: float = 1.0\n    half: float\n        # Half of it.",
        "Ruler.cut(at: float) -> Ruler",
    ]


def test_a_long_signature_has_a_line_for_each_parameter():
    parameters = ["data: PanelLike", "bounds: Mapping[str, tuple[float, float]] | None = None", "*", "seed: int = 0"]
    (shown,) = declarations(f"def fill({', '.join(parameters)}) -> Imputation: ...")
    assert shown.splitlines() == ["fill(", *(f"    {parameter}," for parameter in parameters), ") -> Imputation"]


def test_faults_are_reported(nbs):
    faults = "[a](gone.ipynb) [b](part/one.ipynb#gone) ![c](gone.png) [d](../nbs/_quarto.yml) $\\nosuch{x}$"
    write(
        nbs / "index.ipynb",
        prose(faults),
        code("#| hide\nburied = 1"),
        code("[late + buried for _ in ()]"),
        code("late = 1"),
    )
    write(nbs / "stray.ipynb", prose("# Stray"))
    (nbs / "_quarto.yml").write_text(ORDER + "    - absent.ipynb\n")
    problems = "\n".join(build(nbs, nbs.parent / "_book"))
    expected = ["link to gone.html", "anchor as part/one.html#gone", "link to gone.png", "link to ../nbs/_quarto.yml"]
    expected += ["cannot typeset \\nosuch", "stray.ipynb: is not in", "absent.ipynb: is in", "has no title"]
    expected += ["index.ipynb: uses buried, late, which it never shows"]
    assert [text for text in expected if text not in problems] == []


@pytest.mark.skipif(os.name != "posix", reason="the stand-in for Quarto is a script")
def test_quarto_is_given_processed_notebooks(nbs):
    "Checks our side only: the stand-in returns what it was given."
    quarto = nbs.parent / "quarto"
    quarto.write_text(f"#!{sys.executable}\nimport shutil\nshutil.copytree('part', '_book')\nopen('_quarto.yml')\n")
    quarto.chmod(0o700)
    assert build(nbs, nbs.parent / "_book", str(quarto)) == []
    staged = (nbs.parent / "_book/one.ipynb").read_text()
    assert staged.index("<summary>Solution") < staged.index("forty-two") < staged.index("</details>")
    assert "code-fold: true" in staged and "secret" not in staged and "#| export" not in staged


def test_readme(nbs):
    root = nbs.parent
    assert readme.update(root, write=False) == readme.update(root) == ["README.md", "nbs/readme_figures/1.png"]
    assert readme.update(root) == []
    text = (root / "README.md").read_text()
    assert "(nbs/part/one.ipynb#the-filter), [web](https://example.org/a.ipynb), [top](#home), `[x](y)`" in text
    assert "(nbs/readme_figures/1.png)\n\n```text\ndone\n```" in text and "secret" not in text
    write(nbs / "index.ipynb", prose("# Home"))
    readme.update(root)
    assert not (nbs / "readme_figures/1.png").exists()
