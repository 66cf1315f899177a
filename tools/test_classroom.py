"""Every lab in a real browser, against one Voila server on loopback. `GASNB_SHOTS=folder` keeps screenshots."""

# mypy: allow-untyped-defs, allow-untyped-calls, disable-error-code="import-untyped"
import os
import shutil
import socket
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest

from gasnb.classroom import LABS
from tools.notebooks import ROOT

pytest.importorskip("voila", reason="the classroom needs Voila")
playwright = pytest.importorskip("playwright.sync_api", reason="driving a browser needs Playwright")
CHROMIUM = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
PATIENCE = 300  # seconds: a lab may have to compile its kernels first

pytestmark = [pytest.mark.skipif(CHROMIUM is None, reason="no chromium on PATH"), pytest.mark.xdist_group("classroom")]


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    log, url = tmp_path_factory.mktemp("voila") / "log", f"http://127.0.0.1:{port}/"
    command = [sys.executable, "-m", "tools.classroom", "--port", str(port), "--no-browser"]
    with log.open("w") as output, subprocess.Popen(command, cwd=ROOT, stdout=output, stderr=output) as server:
        try:
            deadline = time.monotonic() + PATIENCE
            while url not in log.read_text():  # also shows that it listens on loopback
                assert server.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.2)
            yield url
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def page(address):
    outside = []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        page = browser.new_page(viewport={"width": 1150, "height": 1150})
        page.set_default_timeout(1000 * PATIENCE)
        page.route(lambda url: urlsplit(url).hostname != "127.0.0.1", refuse)
        page.goto(address)
        yield page
        browser.close()
    assert outside == [], "the classroom must work with no network"


def until_changed(page, picture, action):
    before = picture.get_attribute("src"), picture.screenshot()
    action()
    playwright.expect(picture).not_to_have_attribute("src", before[0], timeout=1000 * PATIENCE)
    page.wait_for_function("image => image.complete && image.naturalWidth > 0", arg=picture.element_handle())
    assert picture.screenshot() != before[1]


@pytest.mark.parametrize("name", LABS)
def test_lab(page, name):
    page.get_by_role("tab", name=name).click()
    lab = page.locator(".gasnb-lab:visible")
    picture = lab.locator("img")
    page.wait_for_function("image => image.complete && image.naturalWidth > 0", arg=picture.element_handle())

    sliders, boxes = lab.locator(".noUi-handle"), lab.locator("input[type=checkbox]")
    assert sliders.count() + boxes.count() >= 3
    if sliders.count():
        until_changed(page, picture, lambda: sliders.first.press("ArrowRight"))
    if boxes.count():
        until_changed(page, picture, boxes.last.click)

    verdicts, reply = [], lab.locator(".gasnb-reply")
    for choice in lab.locator("input[type=radio]").all():
        choice.check()
        playwright.expect(reply).to_have_text("", timeout=1000 * PATIENCE)
        lab.get_by_role("button", name="Check my answer").click()
        verdicts.append(reply.locator("b").first.inner_text())
    assert verdicts.count("Right.") == 1 and verdicts.count("Not yet.") == len(verdicts) - 1 >= 2
    if folder := os.environ.get("GASNB_SHOTS"):
        page.screenshot(path=os.path.join(folder, f"lab{name[0]}.png"))
