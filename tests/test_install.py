"""The main job works outside the checkout, installed from a wheel and from a git URL.

Under `make test` nothing here uses the network: each throwaway environment borrows its dependencies from the one that
runs the tests. Under `make installs` each starts empty, and pip resolves them from its index.
To check something more, write a test that takes `installed` or `server`; it runs once for each way of installing.
"""

import json
import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest

from tests.support import free_port, wait_until_healthy

CHECKOUT = Path(__file__).resolve().parents[1]
EXAMPLE = CHECKOUT / "standards" / "examples" / "carbon-disulfide-2020.json"
FROM_INDEX = bool(os.environ.get("GREENDESIGN_TEST_FROM_INDEX"))
TIMEOUT = 900 if FROM_INDEX else 120

# Settings that could point a child at the checkout, its repository or the developer's own database.
ENVIRONMENT = {
    name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_", "GREENDESIGN_"))
} | {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1", "PYTHONUTF8": "1"}


def run(*command: str | Path, cwd: Path, env: dict[str, str] = ENVIRONMENT) -> str:
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", timeout=TIMEOUT)
    assert done.returncode == 0, f"{command} exited with {done.returncode}:\n{done.stdout}\n{done.stderr}"
    return done.stdout


@dataclass(frozen=True)
class Installation:
    """A virtual environment in a folder of its own, which is also where its commands run and keep their database."""

    home: Path

    @property
    def environment(self) -> dict[str, str]:
        return ENVIRONMENT | {"GREENDESIGN_DATABASE_URL": f"sqlite:///{self.home / 'greendesign.db'}"}

    def folder(self, name: str) -> Path:
        prefix = str(self.home / "venv")
        return Path(sysconfig.get_path(name, "venv", {"base": prefix, "platbase": prefix}))

    def run(self, program: str, *arguments: str | Path) -> str:
        return run(self.folder("scripts") / program, *arguments, cwd=self.home, env=self.environment)

    def install_from_index(self, target: str | Path) -> None:
        venv.create(self.home / "venv", symlinks=os.name != "nt", with_pip=True)
        self.run("python", "-m", "pip", "install", "--disable-pip-version-check", target)
        self.run("python", "-m", "pip", "check")

    def install_offline(self, target: str | Path) -> None:
        venv.create(self.home / "venv", symlinks=os.name != "nt")
        # Python does not read the .pth files of a folder that a .pth file names, so an editable install stays unseen.
        borrowed = "\n".join(site.getsitepackages())
        (self.folder("purelib") / "borrowed.pth").write_text(borrowed + "\n", encoding="utf-8")
        offline = ("--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir", "--disable-pip-version-check")
        self.run("python", "-m", "pip", "--isolated", "install", "--ignore-installed", *offline, target)

    @contextmanager
    def serve(self) -> Iterator[httpx.Client]:
        port = free_port()
        command = [self.folder("scripts") / "greendesign", "serve", "--host", "127.0.0.1", "--port", str(port)]
        log = self.home / f"serve-{port}.log"
        with (
            log.open("wb") as output,
            httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=TIMEOUT) as client,
            subprocess.Popen(command, cwd=self.home, env=self.environment, stdout=output, stderr=output) as process,
        ):
            try:
                wait_until_healthy(client, process)
                yield client
            finally:
                process.terminate()
                with suppress(subprocess.TimeoutExpired):
                    process.wait(10)
                process.kill()


def build_wheel(folder: Path) -> Path:
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder, cwd=CHECKOUT)
    (wheel,) = folder.glob("*.whl")
    return wheel


def build_git_url(folder: Path) -> str:
    """Commit the tracked files, as they stand in the work tree, to a new repository."""
    if not (shutil.which("git") and (CHECKOUT / ".git").exists()):
        pytest.skip("needs git and a git checkout")
    # The user's own git settings apply here: they may be what marks the checkout as safe to read.
    tracked = run("git", "ls-files", "-z", cwd=CHECKOUT, env=dict(os.environ))
    for name in tracked.split("\0"):
        if (CHECKOUT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(CHECKOUT / name, folder / name)
    run("git", "init", cwd=folder)
    run("git", "add", "--force", ".", cwd=folder)
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy", cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.fixture(
    scope="module",
    params=[
        # Grouped so that xdist builds each installation on one worker only.
        pytest.param(build_wheel, id="wheel", marks=pytest.mark.xdist_group("install-wheel")),
        pytest.param(build_git_url, id="git", marks=pytest.mark.xdist_group("install-git")),
    ],
)
def installed(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Installation:
    target = request.param(tmp_path_factory.mktemp("source"))
    installation = Installation(tmp_path_factory.mktemp("installed"))
    if FROM_INDEX:
        installation.install_from_index(target)
    else:
        installation.install_offline(target)
    return installation


@pytest.fixture(scope="module")
def server(installed: Installation) -> Iterator[httpx.Client]:
    with installed.serve() as client:
        yield client


def test_code_and_data_come_from_the_installed_copy(installed: Installation) -> None:
    script = "from app import cli; from app.runtime import paths; print(cli.__file__, paths.STANDARDS, paths.MIGRATIONS, sep='\\n')"
    for line in installed.run("python", "-c", script).splitlines():
        assert Path(line).exists()
        assert Path(line).is_relative_to(installed.folder("purelib"))


def test_the_command_line_judges_an_example_green(installed: Installation) -> None:
    result = json.loads(installed.run("greendesign", "assess", EXAMPLE, "--json"))
    assert result["verdict"] == "green"


def test_the_server_stores_an_assessment_and_reads_it_back(server: httpx.Client) -> None:
    assert server.get("/health").status_code == 200
    posted = server.post("/assess", content=EXAMPLE.read_bytes(), headers={"Content-Type": "application/json"})
    assert posted.status_code == 201, posted.text
    assert posted.json()["verdict"] == "green"
    assert server.get(posted.headers["Location"]).json() == posted.json()


def test_reports_templates_and_pages_need_nothing_from_the_checkout(
    installed: Installation, server: httpx.Client
) -> None:
    workbook = server.get("/standards/molten-salt/2021/template?filled=true").content
    location = server.post("/assess/file", files={"file": workbook}).headers["Location"]
    for kind, start in (("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!doctype")):
        assert server.get(f"{location}/report?format={kind}").content.startswith(start)
    assert "符合绿色设计产品要求" in server.get(f"/ui{location}").text
    assert [server.get(url).status_code for url in ("/", "/ui/style.css", "/docs")] == [200] * 3
    installed.run("greendesign", "assess", EXAMPLE, "--report", "out.pdf")
    assert (installed.home / "out.pdf").read_bytes().startswith(b"%PDF")
