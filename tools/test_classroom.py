"""Every lab in a real browser, against Voila and JupyterLab on loopback. `GASNB_SHOTS=folder` keeps screenshots."""

# mypy: allow-untyped-defs, allow-untyped-calls, disable-error-code="import-untyped"
import os
import secrets
import shutil
import socket
import subprocess
import sysconfig
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from gasnb.classroom import LABS
from tools.browser import CHROMIUM, QUIET
from tools.notebooks import NBS

pytest.importorskip("voila", reason="the classroom needs Voila")
playwright = pytest.importorskip("playwright.sync_api", reason="driving a browser needs Playwright")
PATIENCE = 300  # seconds: a lab may have to compile its kernels first
expect = playwright.expect
expect.set_options(timeout=1000 * PATIENCE)

pytestmark = [pytest.mark.skipif(CHROMIUM is None, reason="no chromium on PATH"), pytest.mark.xdist_group("classroom")]


@contextmanager
def serving(command, folder, **environment):
    "Run a server in `folder` on a free port, and yield its address."
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    log = folder / "log"
    url = f"http://127.0.0.1:{port}/"
    script, *options = command
    command = [Path(sysconfig.get_path("scripts"), script), *options, "--port", str(port), "--no-browser"]
    with (
        log.open("w") as output,
        subprocess.Popen(command, cwd=folder, env=os.environ | environment, stdout=output, stderr=output) as server,
    ):
        try:
            deadline = time.monotonic() + PATIENCE
            while url not in log.read_text():  # also shows that it listens on loopback
                assert server.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.2)
            yield url
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@contextmanager
def offline_page(browser, url):
    outside = []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    with browser.new_page(viewport={"width": 1150, "height": 1400}) as page:
        page.set_default_timeout(1000 * PATIENCE)
        page.route(lambda url: urlsplit(url).hostname != "127.0.0.1", refuse)
        page.goto(url)
        yield page
    assert outside == [], "the classroom must work with no network"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with serving(["gasnb", "classroom"], tmp_path_factory.mktemp("voila")) as url:
        yield url


@pytest.fixture(scope="module")
def page(browser, address):
    with offline_page(browser, address) as page:
        yield page


def keep_screenshot(page, name):
    if folder := os.environ.get("GASNB_SHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"))


def open_tab(page, name):
    tab = page.get_by_role("tab", name=name)
    expect(tab).to_contain_text("chapter")
    tab.click()
    return page.locator(".gasnb-lab:visible")


def predict(lab):
    "Commit to the first answer on offer, and return it. Until then there must be nothing else to look at."
    lab.get_by_role("radio").first.check()
    prediction = lab.get_by_role("radio").first.locator("..").inner_text().strip()
    assert lab.locator("img, .gasnb-readout, .noUi-handle, select, input[type=checkbox]").count() == 0
    assert lab.locator(".gasnb-terms p:visible").count() >= 3
    lab.get_by_role("button", name="Commit to my prediction").click()
    expect(lab).to_contain_text(f"You predicted: {prediction}")
    expect(lab.locator("img")).not_to_have_js_property("naturalWidth", 0)
    return prediction


def changes_picture(lab, action):
    "The picture gets a new address only when its bytes change."
    picture = lab.locator("img")
    before = picture.get_attribute("src")
    action()
    expect(picture).not_to_have_attribute("src", before)
    expect(picture).not_to_have_js_property("naturalWidth", 0)


def download(page, lab):
    "The name and the text of the file of answers."
    lab.get_by_placeholder("Your name").fill("Zoë Student")
    lab.get_by_role("button", name="Save my answers").click()
    with page.expect_download() as started:
        lab.get_by_role("link", name="Download").click()
    return started.value.suggested_filename, started.value.path().read_text(encoding="utf-8")


@pytest.mark.parametrize("name", LABS)
def test_lab(page, name):
    lab = open_tab(page, name)
    lab.wait_for()
    keep_screenshot(page, f"{name} covered")
    predict(lab)
    keep_screenshot(page, name)

    sliders = lab.locator(".noUi-handle")
    boxes = lab.locator("input[type=checkbox]")
    assert sliders.count() + boxes.count() >= 3
    if sliders.count():
        at_its_end = sliders.first.get_attribute("aria-valuenow") == sliders.first.get_attribute("aria-valuemax")
        changes_picture(lab, lambda: sliders.first.press("ArrowLeft" if at_its_end else "ArrowRight"))
    if boxes.count():
        changes_picture(lab, boxes.last.click)

    verdicts = []
    reply = lab.locator(".gasnb-reply")
    for choice in lab.get_by_role("radio").all():
        choice.check()
        expect(reply).to_have_text("")
        lab.get_by_role("button", name="Check my answer").click()
        verdicts.append(reply.locator("b").first.inner_text())
    assert verdicts.count("Right.") == 1 and verdicts.count("Not yet.") == len(verdicts) - 1 >= 2


def test_one_file_holds_every_lab(browser, address):
    with offline_page(browser, address) as page:
        for name, final in [("2 Gap", "It ignores b"), ("1 Weights", "Still 1/6")]:
            lab = open_tab(page, name)
            predict(lab)
            lab.get_by_role("radio", name=final).check()
            lab.locator("textarea").fill(f"In {name}, 50% & √2 #1")
        file_name, text = download(page, lab)
        keep_screenshot(page, "saved")
    assert file_name == "zoë-student-labs.txt" and "Name: Zoë Student" in text
    weights, gap = text.split("\nLab ")[1:]
    assert (
        weights.startswith("1: Who moves") and "Still 1/6 [wrong]" in weights and "In 1 Weights, 50% & √2 #1" in weights
    )
    assert "First prediction:\n    It moves as far as b\nFinal answer:\n    It ignores b [right]" in gap


def test_run_all_in_jupyterlab(browser, tmp_path):
    pytest.importorskip("jupyterlab", reason="this test needs JupyterLab")
    shutil.copy(NBS / "classroom" / "gap.ipynb", tmp_path)
    token = secrets.token_hex()
    own_settings = {f"JUPYTERLAB_{kind}_DIR": str(tmp_path / kind) for kind in ("SETTINGS", "WORKSPACES")}
    command = ["jupyter-lab", "--ip=127.0.0.1", "--ServerApp.port_retries=0", "--allow-root", "--expose-app-in-browser"]
    command += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]  # or the server would go online
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    with (
        serving(command, tmp_path, JUPYTER_TOKEN=token, **own_settings) as url,
        offline_page(browser, f"{url}lab/tree/gap.ipynb?token={token}") as page,
    ):
        page.get_by_text("| Idle").wait_for()
        page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
        page.locator(".jp-Cell", has_text="lab = gap_lab()").evaluate("cell => cell.scrollIntoView()")
        lab = page.locator(".gasnb-lab")
        prediction = predict(lab)
        expect(lab).to_contain_text("120 – 280")  # the opening gap, though the notebook's tests have moved it
        changes_picture(lab, lambda: lab.locator(".noUi-handle").first.press("ArrowRight"))
        file_name, text = download(page, lab)
        keep_screenshot(page, "jupyterlab")
    assert file_name == "zoë-student-drag-a-gap.txt" and f"First prediction:\n    {prediction}" in text
