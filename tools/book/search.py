"""Index the rendered pages with Pagefind.

A browser lets a page that was opened from disk load scripts, but not fetch files. So each file of the index is wrapped
in a script, which book.js unwraps, and search needs no server.
"""

import base64
import json
import subprocess
import sys
import tempfile
from pathlib import Path

# Formulas, outputs, navigation, and the code of examples, which makes poor snippets. The internals keep their code.
UNSEARCHED = 'math, .output, .turn, .above, main:not([data-pagefind-filter$="Internals"]) .cell .code'
NEEDED = ("pagefind.js", "pagefind-entry.json", "*.pf_meta", "wasm.en.pagefind", "*/*.pf_*")


def write_index(out: Path) -> None:
    "Index the pages in `out`, and put the index in its folder `search`."
    with tempfile.TemporaryDirectory() as scratch:
        options = ["--site", str(out), "--output-path", scratch, "--exclude-selectors", UNSEARCHED, "--keep-index-url"]
        subprocess.run([sys.executable, "-m", "pagefind", "--silent", *options], check=True)
        for file in (file for pattern in NEEDED for file in Path(scratch).glob(pattern)):
            name = file.relative_to(scratch).as_posix()
            content = base64.b64encode(file.read_bytes()).decode()
            script = out / "search" / f"{name}.js"
            script.parent.mkdir(parents=True, exist_ok=True)
            script.write_text(f'searchFile({json.dumps(name)}, "{content}");\n', encoding="utf-8")
