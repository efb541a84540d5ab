"""The README's commands and the manual's examples work as printed. `.ci/run` itself runs `make test`."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support import ROOT, environment, free_port, wait_until_healthy

PAGES = [ROOT / "README.md", ROOT / "README.zh.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.skipif(not all(map(shutil.which, ("make", "curl", "bash"))), reason="needs make, curl and bash")
def test_make_run_serves_and_each_command_prints_what_the_readme_shows(sqlite_url, tmp_path):
    assert [line.split("#")[0].split() for line in blocks("README.md", "sh")[0].splitlines()] == [
        ["make", "run"],
        ["make", "test"],
    ]
    port, here = free_port(), Path(sys.executable).parent
    settings = environment(database_url=sqlite_url) | {
        "PATH": f"{here}{os.pathsep}{os.environ['PATH']}",
        "no_proxy": "127.0.0.1",
        "MAKEFLAGS": "",
    }
    (tmp_path / "standards").symlink_to(ROOT / "standards")
    # In the environment that runs the tests, which is taken to be set up.
    command = [
        "make",
        "run",
        f"PORT={port}",
        f"VENV={os.path.relpath(here.parent, ROOT)}",
        f"--old-file={os.path.relpath(here.parent, ROOT)}/.project",
    ]
    with subprocess.Popen(command, cwd=ROOT, env=settings, stderr=subprocess.DEVNULL, start_new_session=True) as server:
        try:
            wait_until_healthy(httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False), server)
            steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", "".join(blocks("README.md", "console")), re.MULTILINE)
            assert len(steps) == 3
            for typed, shown in steps:
                assert (
                    subprocess.check_output(
                        ["bash", "-o", "pipefail", "-c", typed.replace(":8000", f":{port}")],
                        cwd=tmp_path,
                        env=settings,
                        encoding="utf-8",
                    )
                    == shown
                )
        finally:
            os.killpg(server.pid, signal.SIGTERM)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_the_harness_and_the_data_set_in_the_manual_work():
    scope = {}
    exec(blocks("docs/integrating.md", "python")[0], scope)
    dataset = json.loads(blocks("docs/life-cycle.md", "json")[0])
    assert scope["client"].put(f"/datasets/{dataset['id']}", json=dataset).json()["notices"] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target in re.findall(r'(?:]\(|src=")(?!http)([^)"]+)', page.read_text("utf-8")):
        name, _, anchor = target.partition("#")
        linked = page.parent / name if name else page
        assert linked.exists(), target
        if anchor:
            assert anchor in [
                title.lower().replace(" ", "-")
                for title in re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
            ], target
