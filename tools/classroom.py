"""Serve the classroom labs with Voila, to this computer only.

    python -m tools.classroom [--port 8866] [--no-browser]

Stop it with Ctrl-C.
"""

import argparse
import os
import tempfile
from importlib import import_module
from pathlib import Path

from tools.notebooks import ROOT

PAGE = "from gasnb.classroom import all_labs\n\nall_labs()"


def serve(port: int, browser: bool) -> None:
    "Voila serves files beside its notebook, so the notebook is written to an empty folder."
    try:
        nbformat, voila = import_module("nbformat"), import_module("voila.app")
    except ImportError:
        raise SystemExit("The classroom needs Voila: pip install -e '.[lab]'") from None
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    os.environ["GASNB_QUIET"] = "1"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell(PAGE)], metadata={"kernelspec": kernel, "title": "gasnb classroom"}
    )
    with tempfile.TemporaryDirectory() as folder:
        nbformat.write(notebook, path := Path(folder, "classroom.ipynb"))
        options = ["--Voila.ip=127.0.0.1", f"--port={port}", "--Voila.port_retries=0"]
        options += [f"--Voila.open_browser={browser}", "--MappingKernelManager.cull_idle_timeout=3600"]
        headers = {"Content-Security-Policy": "style-src 'self' 'unsafe-inline'"}  # Voila links to icons on the web
        voila.Voila.launch_instance([str(path), *options], tornado_settings={"headers": headers})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--port", type=int, default=8866)
    parser.add_argument("--no-browser", action="store_true", help="print the address without opening it")
    args = parser.parse_args()
    serve(args.port, not args.no_browser)


if __name__ == "__main__":
    main()
